import { graphql, mutate, usePaged } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook, WebhookDeliveryStatus } from "../gql/graphql.ts";
import {
  Badge,
  Button,
  count,
  Empty,
  PagedRows,
  Row,
  type Tone,
  toast,
  When,
} from "../ui/index.ts";

const deliveriesQuery = graphql(`
  query Deliveries($id: ID!, $after: String) {
    webhook(id: $id) {
      deliveries(first: 20, after: $after) {
        nodes { id eventType isTest status attempts problem createdAt nextAttemptAt }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const replay = graphql(
  `mutation ReplayDelivery($id: ID!) { replayWebhookDelivery(id: $id) { id } }`,
);
const sendNow = graphql(
  `mutation SendDeliveryNow($id: ID!) { sendWebhookDeliveryNow(id: $id) { status } }`,
);
const testWebhook = graphql(`mutation TestWebhook($id: ID!) { testWebhook(id: $id) { id } }`);

const badges: Record<WebhookDeliveryStatus, { tone: Tone; label: string }> = {
  PENDING: { tone: "info", label: "Waiting" },
  DELIVERED: { tone: "good", label: "Delivered" },
  FAILED: { tone: "bad", label: "Failed" },
  SKIPPED: { tone: "neutral", label: "Skipped" },
};

interface Props {
  webhook: Webhook;
  eventName: (type: string) => string;
}

/** A webhook's log, in which a test's answer shows too. */
export function Deliveries({ webhook: { id, state, paused }, eventName }: Props) {
  const list = usePaged(deliveriesQuery, { id }, (data) => data.webhook?.deliveries);
  return (
    <div className="stack">
      {(!paused || state === "PAUSED_BY_HAND") && (
        <div className="spread">
          <p className="hint grow">A test is signed like an event, and is tried once.</p>
          <Button small onClick={() => mutate(testWebhook, { id })}>
            Send a test
          </Button>
        </div>
      )}
      <PagedRows list={list} empty={<Empty icon="clock" title="No recent deliveries" />}>
        {({ id, eventType, isTest, status, attempts, problem, ...times }) => (
          <Row
            key={id}
            title={isTest ? "Test" : eventName(eventType)}
            detail={
              <>
                Queued <When at={times.createdAt} /> · {count(attempts, "attempt")}
                {times.nextAttemptAt && !paused && (
                  <>
                    {" · next "}
                    <When at={times.nextAttemptAt} />
                  </>
                )}
                {problem && <p>{problem}</p>}
              </>
            }
          >
            <Badge tone={badges[status].tone}>{badges[status].label}</Badge>
            {!paused && !isTest && <Send id={id} waits={status === "PENDING"} />}
          </Row>
        )}
      </PagedRows>
    </div>
  );
}

function Send({ id, waits }: { id: string; waits: boolean }) {
  async function now() {
    const { status } = (await mutate(sendNow, { id })).sendWebhookDeliveryNow;
    toast(status === "PENDING" ? "It is on its way." : "It was no longer waiting.");
  }
  async function again() {
    await mutate(replay, { id });
    toast("It is on its way again.");
  }
  return (
    <Button small onClick={waits ? now : again}>
      {waits ? "Send now" : "Send again"}
    </Button>
  );
}
