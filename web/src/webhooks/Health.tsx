import { graphql, mutate } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook, WebhookState } from "../gql/graphql.ts";
import { Badge, Button, ConfirmButton, count, type Tone, toast, When } from "../ui/index.ts";

const adopt = graphql(`mutation AdoptWebhook($id: ID!) { adoptWebhook(id: $id) { id paused } }`);
const resume = graphql(`mutation ResumeWebhook($id: ID!) { resumeWebhook(id: $id) { id } }`);
const replayMissed = graphql(`
  mutation ReplayMissedDeliveries($id: ID!) { sent: replayMissedWebhookDeliveries(id: $id) }
`);
const sendWaiting = graphql(`
  mutation SendWaitingDeliveries($id: ID!) { sent: sendWaitingWebhookDeliveries(id: $id) }
`);

const badges: Record<WebhookState, { tone: Tone; label: string }> = {
  ACTIVE: { tone: "good", label: "Active" },
  FAILING: { tone: "bad", label: "Failing" },
  PAUSED_BY_HAND: { tone: "warn", label: "Paused" },
  STOPPED: { tone: "bad", label: "Stopped" },
  PAUSED: { tone: "warn", label: "Paused" },
};

export function HealthBadges({ state, waitingCount, missedCount }: Webhook) {
  const { tone, label } = badges[state];
  return (
    <>
      <Badge tone={tone}>{label}</Badge>{" "}
      {waitingCount > 0 && <Badge tone="info">{waitingCount.toLocaleString()} waiting</Badge>}{" "}
      {missedCount > 0 && <Badge tone="bad">{missedCount.toLocaleString()} missed</Badge>}
    </>
  );
}

/** Says what is wrong with a webhook, if anything. */
export function Trouble({ state, pausedAt, failingSince, failureReason, createdBy }: Webhook) {
  if (state === "PAUSED") {
    const maker = createdBy?.displayName ?? "whoever made it";
    return <p>Nothing is sent, because {maker} may no longer manage it.</p>;
  }
  if (state === "STOPPED") return <p>Nothing is sent, because its receiver answered 410 Gone.</p>;
  return (
    <>
      {pausedAt && (
        <p>
          It was paused <When at={pausedAt} />. Events wait until it is resumed.
        </p>
      )}
      {failingSince && (
        <p>
          Its receiver began to fail <When at={failingSince} />. {failureReason}
        </p>
      )}
    </>
  );
}

/** The next steps that get a webhook its events, if it needs any. */
export function Remedies(webhook: Webhook) {
  const { id, url, state, paused, waitingCount, missedCount } = webhook;
  if (state === "PAUSED") return <Adopt {...webhook} />;
  if (paused) {
    return (
      <Button
        small
        variant="primary"
        aria-label={`Resume ${url}`}
        onClick={async () => {
          await mutate(resume, { id });
          toast("The webhook sends again.");
        }}
      >
        Resume
      </Button>
    );
  }
  return (
    <>
      {waitingCount > 0 && (
        <Button
          small
          variant="primary"
          aria-label={`Send all now to ${url}`}
          onClick={async () => tellSent(await mutate(sendWaiting, { id }))}
        >
          Send all now
        </Button>
      )}
      {missedCount > 0 && (
        <Button
          small
          aria-label={`Send missed events to ${url}`}
          onClick={async () => tellSent(await mutate(replayMissed, { id }))}
        >
          Send missed events
        </Button>
      )}
    </>
  );
}

function tellSent({ sent }: { sent: number }) {
  toast(
    sent ? `${count(sent, "event is", "events are")} on the way.` : "Nothing was left to send.",
  );
}

function Adopt({ id, url }: Webhook) {
  return (
    <ConfirmButton
      small
      variant="primary"
      label="Adopt"
      about={url}
      title="Adopt this webhook?"
      onConfirm={async () => {
        const { paused } = (await mutate(adopt, { id })).adoptWebhook;
        toast(`The webhook is yours, and sends ${paused ? "once you resume it" : "again"}.`);
      }}
    >
      Events go to <code className="prose">{url}</code> again, in your name. Whoever made it chose
      that address and may still know its secret, so adopt it only if you trust the receiver.
    </ConfirmButton>
  );
}
