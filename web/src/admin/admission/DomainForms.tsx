import { graphql, mutate } from "../../api/index.ts";
import type { AdminDomainFragment as Domain } from "../../gql/graphql.ts";
import { Checkbox, dotted, EditForm, Form, TextField, type Values } from "../../ui/index.ts";
import { LinesField, linesOf, RoleSelect, useRoleName } from "../parts/fields.tsx";
import { NewOrExisting } from "../parts/NewOrExisting.tsx";
import { usePlace } from "../place.ts";
import { askAbout } from "./save.tsx";

const saveDomain = graphql(`
  mutation AdminSaveDomain($input: DomainAccessInput!, $replaces: DomainAccessInput, $onlyNew: Boolean) {
    addDomainAccess(input: $input, replaces: $replaces, onlyNew: $onlyNew) { id }
  }
`);

const labels = {
  autoRoleID: "Role",
  allowSubdomains: "Include its subdomains",
  autoJoin: "Add its people automatically",
  allowedPaths: "Admit only",
  deniedPaths: "Refuse",
};

const optionsOf = (values: Values) => ({
  autoRoleID: values.text("autoRoleID") || null,
  allowSubdomains: values.checked("allowSubdomains"),
  autoJoin: values.checked("autoJoin"),
  allowedPaths: linesOf(values, "allowedPaths"),
  deniedPaths: linesOf(values, "deniedPaths"),
});

export function AddDomain({ among, close }: { among: Domain[]; close: () => void }) {
  const { id: communityID } = usePlace();
  return (
    <NewOrExisting
      among={among}
      nameOf={({ domain }) => domain}
      edit={(domain) => <EditDomain domain={domain} close={close} />}
      add={(orEdit) => (
        <Form
          submit="Add domain"
          onCancel={close}
          onSubmit={async (values) => {
            const input = { communityID, domain: values.text("domain"), ...optionsOf(values) };
            await mutate(saveDomain, { input, onlyNew: true }).catch(orEdit);
            close();
          }}
        >
          <TextField
            label="Domain"
            name="domain"
            placeholder="oak.example"
            required
            autoCapitalize="none"
          />
          <OptionFields />
        </Form>
      )}
    />
  );
}

export function EditDomain({ domain, close }: { domain: Domain; close: () => void }) {
  const { id: communityID } = usePlace();
  const roleName = useRoleName();
  const { autoRole, allowSubdomains, autoJoin, allowedPaths, deniedPaths } = domain;
  const saved = {
    autoRoleID: autoRole?.id ?? null,
    allowSubdomains,
    autoJoin,
    allowedPaths,
    deniedPaths,
  };
  const inWords = (options: typeof saved) =>
    dotted([
      roleName(options.autoRoleID),
      options.allowSubdomains && "with subdomains",
      options.autoJoin && "set to add its people",
      options.allowedPaths.length > 0 && `only ${options.allowedPaths.join(", ")}`,
      options.deniedPaths.length > 0 && `not ${options.deniedPaths.join(", ")}`,
    ]);
  return (
    <EditForm
      name="domain"
      submit="Save"
      onCancel={close}
      saved={saved}
      read={optionsOf}
      parts={{ ...labels, autoRoleID: { label: labels.autoRoleID, show: roleName } }}
      onSave={async (changes, replaces) => {
        const shift = {
          who: domain.domain,
          now: inWords(saved),
          after: inWords({ ...saved, ...changes }),
        };
        await askAbout({ shifts: [shift] });
        // A domain is saved whole.
        const whole = { communityID, domain: domain.domain, ...saved };
        await mutate(saveDomain, {
          input: { ...whole, ...changes },
          replaces: { ...whole, ...replaces },
        });
        close();
      }}
    >
      {(shown) => <OptionFields {...shown} />}
    </EditForm>
  );
}

function OptionFields(shown: Partial<ReturnType<typeof optionsOf>>) {
  return (
    <>
      <RoleSelect
        label={labels.autoRoleID}
        name="autoRoleID"
        none="The default role"
        saved={shown.autoRoleID}
      />
      <Checkbox
        label={labels.allowSubdomains}
        name="allowSubdomains"
        defaultChecked={shown.allowSubdomains}
      />
      <Checkbox
        label={labels.autoJoin}
        name="autoJoin"
        hint="Except those who have left, or have rules to accept first."
        defaultChecked={shown.autoJoin}
      />
      <div className="columns">
        <LinesField
          label={labels.allowedPaths}
          name="allowedPaths"
          hint="Patterns for the part before the @, such as staff-*"
          saved={shown.allowedPaths}
        />
        <LinesField
          label={labels.deniedPaths}
          name="deniedPaths"
          hint="These are refused even with a link."
          saved={shown.deniedPaths}
        />
      </div>
    </>
  );
}
