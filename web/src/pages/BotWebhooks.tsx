import { useQuery } from "urql";
import { graphql, mutate, usePaged } from "../api/index.ts";
import type { BotEventType } from "../gql/graphql.ts";
import { Loaded, words } from "../ui/index.ts";
import { WebhookCard } from "../webhooks/WebhookCard.tsx";

const managedQuery = graphql(`query ManagedBot($id: ID!) { bot(id: $id) { id } }`);
const webhooksQuery = graphql(`
  query BotWebhooks($id: ID!, $after: String) {
    bot(id: $id) { webhooks(after: $after) {
      nodes { ...ListedWebhook } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);
const createWebhook = graphql(`
  mutation CreateBotWebhook($id: ID!, $url: String!, $eventTypes: [BotEventType!]) {
    made: createBotWebhook(botID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);

const eventNames: Record<BotEventType, string> = {
  SPAWN: "Added or switched on",
  DESPAWN: "Removed or switched off",
  MESSAGE: "Someone posted",
  MEMBER_ENTERS: "Someone joined",
  MEMBER_EXITS: "Someone left",
  MEMBERSHIP_RULES_ACTION: "Its rules took effect",
};

/** A bot's webhooks, for its owner and acting platform admins. Anyone else sees nothing. */
export function BotWebhooks({ id }: { id: string }) {
  const [result] = useQuery({ query: managedQuery, variables: { id } });
  return <Loaded result={result}>{({ bot }) => bot && <Webhooks id={id} />}</Loaded>;
}

function Webhooks({ id }: { id: string }) {
  const list = usePaged(webhooksQuery, { id }, (data) => data.bot?.webhooks);
  return (
    <WebhookCard
      lead="Send this bot’s events to its program, as they happen."
      list={list}
      eventTypes={Object.keys(eventNames) as BotEventType[]}
      eventName={(type) => eventNames[type as BotEventType] ?? words(type)}
      create={(url, eventTypes) => mutate(createWebhook, { id, url, eventTypes })}
    />
  );
}
