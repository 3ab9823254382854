import { graphql, mutate } from "../../api/index.ts";
import { Badge, Card, ConfirmButton, DialogButton, few, Notice, When } from "../../ui/index.ts";
import { type Connection, protocolNames, startPath } from "./connection.ts";
import { Draft } from "./Draft.tsx";
import { SettingsFacts } from "./SettingsFacts.tsx";
import { SettingsForm } from "./SettingsForm.tsx";
import { Setup } from "./Setup.tsx";

const enforce = graphql(`
  mutation AdminEnforceSso($id: ID!, $enforced: Boolean!) { enforceSso(id: $id, enforced: $enforced) { id } }
`);
const remove = graphql(`mutation AdminDeleteSso($id: ID!) { deleteSso(id: $id) }`);

interface Props {
  connection: Connection;
  /** Whether this server lets people sign in by a mailed link. */
  mail: boolean;
}

export function ConnectionCard({ connection, mail }: Props) {
  const { id, name, protocol, live, draft, enforced, idleDomains } = connection;
  const isNew = !live && !draft;
  return (
    <Card
      title={name}
      lead={protocolNames[protocol]}
      actions={
        <>
          <Badge tone={live ? "good" : "neutral"}>
            {live ? (enforced ? "On, and required" : "On") : "Not on yet"}
          </Badge>
          <DialogButton
            small
            wide
            variant={isNew ? "primary" : "plain"}
            label={isNew ? "Enter the settings" : "Change the settings"}
            title={`Settings of ${name}`}
          >
            {(close) => <SettingsForm connection={connection} onClose={close} />}
          </DialogButton>
          <ConfirmButton small label="Remove" about={name} onConfirm={() => mutate(remove, { id })}>
            Everyone who signed in through it is signed out, perhaps you too, and stays a member. If
            you add it again, each of them must confirm their account anew.
            {!mail && " This server mails no links, so whoever has no other way in is locked out."}
          </ConfirmButton>
        </>
      }
    >
      {idleDomains.length > 0 && (
        <Notice tone="bad">
          Nobody at {few(idleDomains)} can sign in through it. Prove the domain again. If another
          connection has had it meanwhile, also save, test and switch on these settings again.
        </Notice>
      )}
      {live && <SettingsFacts settings={live} />}
      {live && <Enforcement connection={connection} mail={mail} />}
      {draft && <Draft connection={connection} draft={draft} mail={mail} />}
      <details open={isNew}>
        <summary>What to give your provider, and how</summary>
        <Setup connection={connection} />
      </details>
    </Card>
  );
}

function Enforcement({ connection: { id, enforced, workedAt }, mail }: Props) {
  const set = (enforced: boolean) => mutate(enforce, { id, enforced });
  if (enforced) {
    return (
      <Notice
        action={
          <ConfirmButton
            small
            label="Stop requiring it"
            title="Allow mailed links again?"
            onConfirm={() => set(false)}
          >
            Anyone who can read a mailbox at these domains can then sign in without your provider.
          </ConfirmButton>
        }
      >
        {mail
          ? "Mailed links are off for these domains. If the provider fails, an Owner can still press “Email me a link” on the sign-in page, and gets an hour to mend it."
          : "This server mails no links. If the provider fails and no Owner has another way in, ask the people who run it."}
      </Notice>
    );
  }
  if (!workedAt) {
    return (
      <Notice
        action={
          <a className="button plain small" href={startPath(id)}>
            Sign in through it
          </a>
        }
      >
        Once someone has signed in through it, you can require that of everyone at these domains.
      </Notice>
    );
  }
  return (
    <Notice
      action={
        <ConfirmButton
          small
          label="Require it"
          title="Require this sign-in?"
          onConfirm={() => set(true)}
        >
          Mailed links stop for these domains, and everyone who signed in by one is signed out, you
          included. It does not end API tokens, nor bind platform admins or this server’s own
          provider.
        </ConfirmButton>
      }
    >
      It first signed someone in <When at={workedAt} />. People can still sign in as they did
      before.
    </Notice>
  );
}
