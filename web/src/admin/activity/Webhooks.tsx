import { graphql, mutate, usePaged } from "../../api/index.ts";
import { WebhookCard } from "../../webhooks/WebhookCard.tsx";
import { usePlace } from "../place.ts";
import { eventName, useEventTypes } from "./events.ts";

const webhooksQuery = graphql(`
  query AdminWebhooks($id: ID!, $after: String) {
    community(id: $id) {
      webhooks(after: $after) {
        nodes { ...ListedWebhook }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const createWebhook = graphql(`
  mutation AdminCreateWebhook($id: ID!, $url: String!, $eventTypes: [String!]) {
    made: createWebhook(communityID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);

export function Webhooks() {
  const { id } = usePlace();
  const list = usePaged(webhooksQuery, { id }, (data) => data.community?.webhooks);
  const types = useEventTypes();
  return (
    <WebhookCard
      lead="Tell another system what happens here and below, as it happens."
      list={list}
      eventTypes={types}
      eventName={eventName}
      create={(url, eventTypes) => mutate(createWebhook, { id, url, eventTypes })}
    />
  );
}
