import { graphql, mutate } from "../../api/index.ts";
import { askFirst, Button, ConfirmButton, Notice, When } from "../../ui/index.ts";
import { type Connection, type Settings, startPath } from "./connection.ts";
import { SettingsFacts } from "./SettingsFacts.tsx";

const activate = graphql(`
  mutation AdminActivateSso($id: ID!, $revision: Int!) { activateSso(id: $id, revision: $revision) { id } }
`);
const discard = graphql(`
  mutation AdminDiscardSsoDraft($id: ID!, $revision: Int!) { discardSsoDraft(id: $id, revision: $revision) { id } }
`);

interface Props {
  connection: Connection;
  draft: Settings;
  mail: boolean;
}

/** Settings that nobody signs in by yet, and the next step on their way. */
export function Draft({ connection, draft, mail }: Props) {
  const { id, revision, live, test, submittedAt, needsApproval, asksPeopleAgain } = connection;
  const passed = !!test && !test.problem;
  const goOn = needsApproval ? "Ask for approval" : "Switch on";

  async function switchOn() {
    if (asksPeopleAgain) {
      await askFirst({
        title: "Everyone will confirm again",
        confirm: goOn,
        body: (
          <p>
            These settings trust another provider, client or key. At their next sign-in, each person
            must confirm their account once more: where they are signed in, or by mail.{" "}
            {mail
              ? "If the provider or the client is another, whoever came by the former is signed out."
              : "This server mails no links, so whoever is not signed in by then may be locked out."}
          </p>
        ),
      });
    }
    await mutate(activate, { id, revision });
  }

  return (
    <section className="stack draft" aria-label="Settings that are not in use yet">
      <h3>{live ? "New settings, not in use yet" : "Settings, not in use yet"}</h3>
      <SettingsFacts settings={draft} />
      <Progress connection={connection} />
      <div className="cluster">
        <a
          className={`button ${passed ? "plain" : "primary"}`}
          href={startPath(id, { test: "true" })}
        >
          Test
        </a>
        {passed && !submittedAt && (
          <Button variant="primary" onClick={switchOn}>
            {goOn}
          </Button>
        )}
        <ConfirmButton
          label="Discard"
          title="Discard these settings?"
          onConfirm={() => mutate(discard, { id, revision })}
        >
          {live ? "Those in use stay as they are." : "You can enter others."}
        </ConfirmButton>
      </div>
    </section>
  );
}

function Progress({ connection: { test, submittedAt, declined } }: { connection: Connection }) {
  if (!test) {
    return (
      <p className="hint">The test sends you to your provider and back. It signs nobody in here.</p>
    );
  }
  if (test.problem) {
    return (
      <Notice tone="bad">
        The test failed <When at={test.at} />. {test.problem}
      </Notice>
    );
  }
  if (submittedAt) {
    return (
      <Notice>
        A platform admin was asked <When at={submittedAt} />. They are in use from the moment that
        one approves.
      </Notice>
    );
  }
  if (declined)
    return (
      <Notice tone="warn">
        A platform admin has declined them. Ask the people who run this server why.
      </Notice>
    );
  return (
    <Notice tone="good">
      The test passed <When at={test.at} />.
    </Notice>
  );
}
