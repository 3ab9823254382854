import { useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import type {
  AdminLinkLimitsFragment as Limits,
  AdminTemplateFragment as Template,
} from "../../gql/graphql.ts";
import {
  duration,
  EditForm,
  Form,
  Options,
  Select,
  TextArea,
  TextField,
  toast,
  type Values,
} from "../../ui/index.ts";
import { earlierEnd } from "../parts/ends.ts";
import {
  DaysField,
  daysPart,
  numberOf,
  RoleSelect,
  secondsOf,
  useRoleName,
} from "../parts/fields.tsx";
import { NewOrExisting } from "../parts/NewOrExisting.tsx";
import { usePlace } from "../place.ts";
import { type NewLink, NewLinks } from "./NewLinks.tsx";

const createLinks = graphql(`
  mutation AdminCreateLinks($input: CreateInviteLinkInput!, $count: Int!) {
    createInviteLinks(input: $input, count: $count) { url link { label expiresAt } }
  }
`);
const saveTemplate = graphql(`
  mutation AdminSaveTemplate(
    $input: InviteLinkTemplateInput!, $replaces: InviteLinkTemplateInput, $onlyNew: Boolean
  ) {
    saveInviteLinkTemplate(input: $input, replaces: $replaces, onlyNew: $onlyNew) { id }
  }
`);

const labels = {
  roleID: "Role",
  maxUses: "People who may use it",
  validSeconds: "Days the link works",
  membershipSeconds: "Days the membership lasts",
  note: "Note",
};

type Terms = ReturnType<typeof termsOf>;

const termsIn = ({ role, maxUses, validSeconds, membershipSeconds, note }: Template): Terms => ({
  roleID: role?.id ?? null,
  maxUses,
  validSeconds,
  membershipSeconds,
  note,
});

function TermFields({ terms, limits }: { terms?: Terms; limits: Limits }) {
  const { maxUses, maxDurationSeconds, allowedRoles } = limits;
  return (
    <>
      <div className="columns">
        <RoleSelect
          label={labels.roleID}
          name="roleID"
          none="The default role"
          only={allowedRoles.length > 0 ? allowedRoles : undefined}
          saved={terms?.roleID}
        />
        <TextField
          type="number"
          label={labels.maxUses}
          name="maxUses"
          placeholder={maxUses ? `At most ${maxUses}` : "Any number"}
          min={1}
          max={maxUses ?? 1_000_000}
          defaultValue={terms ? (terms.maxUses ?? "") : 1}
        />
      </div>
      <div className="columns">
        <DaysField
          label={labels.validSeconds}
          name="validSeconds"
          data-field="expiresAt"
          placeholder={maxDurationSeconds ? `At most ${duration(maxDurationSeconds)}` : "No limit"}
          seconds={terms?.validSeconds}
        />
        <DaysField
          label={labels.membershipSeconds}
          name="membershipSeconds"
          placeholder="No limit"
          seconds={terms?.membershipSeconds}
        />
      </div>
      <TextArea
        label={labels.note}
        name="note"
        hint="Shown to whoever opens the link."
        rows={2}
        maxLength={2000}
        defaultValue={terms?.note ?? ""}
      />
    </>
  );
}

const termsOf = (values: Values) => ({
  roleID: values.text("roleID") || null,
  maxUses: numberOf(values, "maxUses"),
  validSeconds: secondsOf(values, "validSeconds"),
  membershipSeconds: secondsOf(values, "membershipSeconds"),
  note: values.text("note") || null,
});

/** A minute is left off a link's time, lest a clock that runs ahead take it over the limit. */
const clockSkew = 60;

export function NewLinkForm(props: { templates: Template[]; limits: Limits; close: () => void }) {
  const { templates, limits, close } = props;
  const { id: communityID } = usePlace();
  const [template, setTemplate] = useState<Template>();
  const [links, setLinks] = useState<NewLink[]>();
  if (links) return <NewLinks links={links} close={close} />;

  async function create(values: Values) {
    const { validSeconds, ...terms } = termsOf(values);
    const spare = validSeconds === limits.maxDurationSeconds ? clockSkew : 0;
    const expiresAt =
      validSeconds === null
        ? null
        : new Date(Date.now() + (validSeconds - spare) * 1000).toISOString();
    const data = await mutate(createLinks, {
      input: { ...terms, communityID, expiresAt },
      count: Number(values.text("count")),
    });
    const cut = earlierEnd(expiresAt, data.createInviteLinks[0]?.link.expiresAt);
    if (cut) toast(`Created.${cut} So does the role that it gives.`);
    // Newest first, as they are listed.
    setLinks(
      data.createInviteLinks.toReversed().map(({ url, link }) => ({ url, label: link.label })),
    );
  }

  return (
    <Form submit="Create" onCancel={close} onSubmit={create}>
      {templates.length > 0 && (
        <Select
          label="Start from a template"
          onChange={({ target }) => setTemplate(templates.find(({ id }) => id === target.value))}
        >
          <option value="">None</option>
          <Options of={templates.map(({ id, name }) => [id, name])} />
        </Select>
      )}
      <TermFields key={template?.id} terms={template && termsIn(template)} limits={limits} />
      <TextField
        type="number"
        label="Number of links"
        name="count"
        hint="Make a batch to give each person their own."
        required
        min={1}
        max={1000}
        defaultValue={1}
      />
    </Form>
  );
}

interface TemplateProps {
  limits: Limits;
  close: () => void;
}

export function AddTemplate({ among, limits, close }: TemplateProps & { among: Template[] }) {
  const { id: communityID } = usePlace();
  return (
    <NewOrExisting
      among={among}
      nameOf={({ name }) => `A template called “${name}”`}
      edit={(template) => <EditTemplate template={template} limits={limits} close={close} />}
      add={(orEdit) => (
        <Form
          submit="Save template"
          onCancel={close}
          onSubmit={async (values) => {
            const input = { ...termsOf(values), communityID, name: values.text("name") };
            await mutate(saveTemplate, { input, onlyNew: true }).catch(orEdit);
            toast("The template is saved.");
            close();
          }}
        >
          <TextField label="Name" name="name" required maxLength={200} />
          <TermFields limits={limits} />
        </Form>
      )}
    />
  );
}

export function EditTemplate({ template, limits, close }: TemplateProps & { template: Template }) {
  const { id: communityID } = usePlace();
  const roleName = useRoleName();
  const saved = termsIn(template);
  return (
    <EditForm
      name="template"
      submit="Save template"
      onCancel={close}
      saved={saved}
      read={termsOf}
      parts={{
        ...labels,
        roleID: { label: labels.roleID, show: roleName },
        validSeconds: daysPart(labels.validSeconds),
        membershipSeconds: daysPart(labels.membershipSeconds),
      }}
      onSave={async (changes, replaces) => {
        // A template is saved whole.
        const whole = { communityID, name: template.name, ...saved };
        await mutate(saveTemplate, {
          input: { ...whole, ...changes },
          replaces: { ...whole, ...replaces },
        });
        toast("The template is saved.");
        close();
      }}
    >
      {(shown) => <TermFields terms={shown} limits={limits} />}
    </EditForm>
  );
}
