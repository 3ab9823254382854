import { useQuery } from "urql";
import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { NotFound, Page } from "../../ui/index.ts";
import { WebhookCard } from "../../webhooks/WebhookCard.tsx";
import { eventName } from "../activity/events.ts";
import { ActAsAdmin } from "../parts/ActAsAdmin.tsx";
import { Accounts } from "./Accounts.tsx";

const accountsQuery = graphql(`
  query InstallationServices($after: String) {
    serviceAccounts(after: $after) { nodes { ...ListedService } totalCount pageInfo { hasNextPage endCursor } }
  }
`);

const typesQuery = graphql(`query InstallationEventTypes { installationEventTypes }`);

const webhooksQuery = graphql(`
  query ServiceWebhooks($id: ID!, $after: String) {
    node(id: $id) { __typename ... on ServiceAccount { webhooks(after: $after) {
      nodes { ...ListedWebhook } totalCount pageInfo { hasNextPage endCursor }
    } } }
  }
`);

const createWebhook = graphql(`
  mutation CreateServiceWebhook($id: ID!, $url: String!, $eventTypes: [String!]) {
    made: createServiceWebhook(serviceID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);

/** The installation's service accounts, for an acting platform admin. */
export default function InstallationServices() {
  if (!useViewer()?.isPlatformAdmin) return <NotFound />;
  if (!actingAsAdmin) {
    return (
      <ActAsAdmin
        title="Service accounts"
        lead="Only an acting platform admin sees to those of the whole server."
      />
    );
  }
  return (
    <Page
      title="Service accounts"
      lead="One for a single community is made by its Owner, under Manage."
    >
      <Services />
    </Page>
  );
}

function Services() {
  const list = usePaged(accountsQuery, {}, (data) => data.serviceAccounts);
  return (
    <Accounts
      list={list}
      more={({ id, name, scopes }) => scopes.includes("EVENTS") && <Webhooks id={id} name={name} />}
    />
  );
}

function Webhooks({ id, name }: { id: string; name: string }) {
  const list = usePaged(webhooksQuery, { id }, ({ node }) =>
    node?.__typename === "ServiceAccount" ? node.webhooks : null,
  );
  const [{ data }] = useQuery({ query: typesQuery });
  return (
    <WebhookCard
      lead={`Tell ${name} what happens in every community, and to accounts.`}
      list={list}
      eventTypes={data?.installationEventTypes ?? []}
      eventName={eventName}
      create={(url, eventTypes) => mutate(createWebhook, { id, url, eventTypes })}
    />
  );
}
