import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate } from "../../api/index.ts";
import type { AdminDomainFragment as Domain } from "../../gql/graphql.ts";
import {
  Badge,
  Card,
  Checkbox,
  ConfirmButton,
  Copyable,
  count,
  DialogButton,
  dotted,
  EditForm,
  Empty,
  Form,
  Row,
  reasonsOfEntry,
  timesOfEntry,
  toast,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { AddDomain, EditDomain } from "./DomainForms.tsx";
import { useSave } from "./save.tsx";
import type { Settings } from "./settings.ts";

const verifyDomain = graphql(`
  mutation AdminVerifyDomain($id: ID!, $domain: String!) {
    verifyDomain(communityID: $id, domain: $domain) { id }
  }
`);
const removeDomain = graphql(`
  mutation AdminRemoveDomain($id: ID!, $domain: String!) {
    removeDomainAccess(communityID: $id, domain: $domain)
  }
`);

export function Domains({ settings }: { settings: Settings }) {
  return (
    <>
      <Card
        title="Domains"
        lead="An address at one of these is a way in. “Who gets in” says whether it is enough."
        actions={
          <DialogButton variant="primary" icon="plus" label="Add a domain">
            {(close) => <AddDomain among={settings.domains} close={close} />}
          </DialogButton>
        }
      >
        {settings.domains.length === 0 ? (
          <Empty icon="compass" title="No domains yet">
            Add your company's or school's, and prove it with one DNS record.
          </Empty>
        ) : (
          <ul className="rows">
            {settings.domains.map((domain) => (
              <DomainRow key={domain.id} saved={domain} />
            ))}
          </ul>
        )}
      </Card>
      <DomainSettings saved={settings.domainSettings} />
    </>
  );
}

const labels = {
  enabled: "Admit by domain",
  requireVerification: "A domain counts only once it is proven",
  allowEmailOverride: "Being on the email list counts as a domain match",
};

function DomainSettings({ saved }: { saved: Settings["domainSettings"] }) {
  const save = useSave();
  return (
    <Card title="Domain settings">
      <EditForm
        name="domains"
        submit="Save"
        saved={saved}
        read={({ checked }) => ({
          enabled: checked("enabled"),
          requireVerification: checked("requireVerification"),
          allowEmailOverride: checked("allowEmailOverride"),
        })}
        parts={labels}
        onSave={(changes, replaces) => save({ domains: changes }, { domains: replaces })}
      >
        {(shown) => (
          <>
            <Checkbox
              role="switch"
              label={labels.enabled}
              name="enabled"
              defaultChecked={shown.enabled}
            />
            <Checkbox
              label={labels.requireVerification}
              name="requireVerification"
              hint="Adding people automatically always needs the proof, and so does a shared domain such as nhs.uk."
              defaultChecked={shown.requireVerification}
            />
            <Checkbox
              label={labels.allowEmailOverride}
              name="allowEmailOverride"
              hint="Even for an address that a domain refuses."
              defaultChecked={shown.allowEmailOverride}
            />
          </>
        )}
      </EditForm>
    </Card>
  );
}

function autoJoinWords(entry: NonNullable<Domain["autoJoinEntry"]>): string {
  const does =
    entry.outcome === "JOINS"
      ? `Its people are added automatically, as ${entry.role?.name}${timesOfEntry(entry)}.`
      : "Nobody is added automatically.";
  return `${does} ${reasonsOfEntry(entry)}`;
}

function DomainRow({ saved }: { saved: Domain }) {
  const { id, kind } = usePlace();
  const { domain, verified, proof } = saved;
  const facts = [
    count(saved.memberCount, "member"),
    saved.autoRole && `names the role ${saved.autoRole.name}`,
    saved.allowSubdomains && "with subdomains",
    saved.allowedPaths.length + saved.deniedPaths.length > 0 && "some addresses only",
  ];
  return (
    <>
      <Row
        title={
          <>
            {domain}{" "}
            <Badge tone={verified ? "good" : "warn"}>
              {verified ? (proof === "ATTESTED" ? "Attested" : "Proven") : "Needs proof"}
            </Badge>
          </>
        }
        detail={
          <>
            {dotted(facts)}
            {saved.autoJoinEntry && <p>{autoJoinWords(saved.autoJoinEntry)}</p>}
          </>
        }
      >
        <DialogButton small label="Edit" about={domain} title={domain}>
          {(close) => <EditDomain domain={saved} close={close} />}
        </DialogButton>
        <ConfirmButton
          small
          label="Remove"
          about={domain}
          onConfirm={() => mutate(removeDomain, { id, domain })}
        >
          Nobody new gets in by it. Those who have joined stay members.
          {kind === "ORGANIZATION" &&
            verified &&
            " The company’s own sign-in stops for it, and its directory can only invite people there."}
        </ConfirmButton>
      </Row>
      {!verified && <Proof {...saved} />}
    </>
  );
}

function Proof({ domain, recordName, recordValue }: Domain) {
  const { id } = usePlace();
  return (
    <li className="proof">
      <Form
        submit={actingAsAdmin ? "Attest as platform admin" : "Check the record"}
        onSubmit={async () => {
          await mutate(verifyDomain, { id, domain });
          toast(`${domain} is proven.`);
        }}
      >
        <p>
          To prove that it is yours, add this <strong>TXT</strong> record to its DNS and leave it
          there. A new record can take an hour to be seen.
        </p>
        <dl className="record">
          <dt>Name</dt>
          <dd>
            <Copyable label="the record's name" value={recordName} />
          </dd>
          <dt>Value</dt>
          <dd>
            <Copyable label="the record's value" value={recordValue} />
          </dd>
        </dl>
      </Form>
    </li>
  );
}
