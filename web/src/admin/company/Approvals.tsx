import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Button, Card, ConfirmButton, Empty, NotFound, Page, Paged } from "../../ui/index.ts";
import { ActAsAdmin } from "../parts/ActAsAdmin.tsx";
import { protocolNames } from "./connection.ts";
import { SettingsFacts } from "./SettingsFacts.tsx";

const approvalsQuery = graphql(`
  query SsoApprovals($after: String) {
    ssoApprovals(after: $after) {
      nodes { ...AdminSso organization { displayName nameID } } totalCount pageInfo { hasNextPage endCursor }
    }
  }
`);
const review = graphql(`
  mutation ReviewSso($id: ID!, $revision: Int!, $approve: Boolean!) {
    reviewSso(id: $id, revision: $revision, approve: $approve) { id }
  }
`);

const title = "Companies’ sign-in";

/** The connections that wait for a platform admin. */
export default function Approvals() {
  if (!useViewer()?.isPlatformAdmin) return <NotFound />;
  if (!actingAsAdmin)
    return (
      <ActAsAdmin
        title={title}
        lead="Only an acting platform admin approves a company’s provider."
      />
    );
  return (
    <Page
      title={title}
      lead="Whoever holds a provider’s key can sign in as the people at its domains. Check with the company that each is really its own."
    >
      <Waiting />
    </Page>
  );
}

function Waiting() {
  const list = usePaged(approvalsQuery, {}, (data) => data.ssoApprovals);
  return (
    <Paged
      list={list}
      empty={
        <Card>
          <Empty icon="check" title="Nothing waits for approval" />
        </Card>
      }
    >
      {(connections) =>
        connections.map(({ id, revision, name, protocol, organization, live, draft }) => (
          <Card
            key={id}
            title={`${organization.displayName} (${organization.nameID})`}
            lead={`${name}, by ${protocolNames[protocol]}`}
            actions={
              <>
                <Button onClick={() => mutate(review, { id, revision, approve: false })}>
                  Decline
                </Button>
                <Approve id={id} revision={revision} key={revision} />
              </>
            }
          >
            {draft && <SettingsFacts settings={draft} />}
            {live && <h3>In place of</h3>}
            {live && <SettingsFacts settings={live} />}
          </Card>
        ))
      }
    </Paged>
  );
}

/** Its key is the revision, so that a change of the settings meanwhile closes its dialog. */
function Approve({ id, revision }: { id: string; revision: number }) {
  return (
    <ConfirmButton
      variant="primary"
      label="Approve"
      title="Approve these settings?"
      onConfirm={() => mutate(review, { id, revision, approve: true })}
    >
      People at these domains sign in by them from now on.
    </ConfirmButton>
  );
}
