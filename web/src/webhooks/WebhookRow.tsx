import { graphql, mutate } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook } from "../gql/graphql.ts";
import { Button, ConfirmButton, count, DialogButton, Row, toast } from "../ui/index.ts";
import { Deliveries } from "./Deliveries.tsx";
import { EditWebhook, type Events, listEvents } from "./forms.tsx";
import { HealthBadges, Remedies, Trouble } from "./Health.tsx";

graphql(`
  fragment ListedWebhook on Webhook {
    id url eventTypes paused state pausedAt failingSince failureReason missedCount waitingCount
    createdBy { id displayName }
  }
`);
const pauseWebhook = graphql(`mutation PauseWebhook($id: ID!) { pauseWebhook(id: $id) { id } }`);
const rotateSecret = graphql(`
  mutation RotateWebhookSecret($id: ID!) { rotateWebhookSecret(id: $id) { secret } }
`);
const deleteWebhook = graphql(`mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) }`);

interface Props {
  webhook: Webhook;
  events: Events;
  onSecret: (secret: string) => void;
}

/** One webhook: how it is doing, and all that can be done with it. */
export function WebhookRow({ webhook, events, onSecret }: Props) {
  const { id, url, eventTypes, paused } = webhook;
  return (
    <Row
      title={
        <>
          <code className="prose">{url}</code> <HealthBadges {...webhook} />
        </>
      }
      detail={
        <>
          {listEvents(eventTypes, events)}
          <Trouble {...webhook} />
        </>
      }
    >
      <Remedies {...webhook} />
      <DialogButton small wide label="Deliveries" about={`to ${url}`}>
        {() => <Deliveries webhook={webhook} eventName={events.name} />}
      </DialogButton>
      <DialogButton small wide label="Edit" about={url} title="Edit webhook">
        {(close) => <EditWebhook webhook={webhook} events={events} onClose={close} />}
      </DialogButton>
      {!paused && (
        <Button
          small
          aria-label={`Pause ${url}`}
          onClick={async () => {
            await mutate(pauseWebhook, { id });
            toast("The webhook is paused. Events wait until you resume it.");
          }}
        >
          Pause
        </Button>
      )}
      <ConfirmButton
        small
        label="New secret"
        about={`for ${url}`}
        onConfirm={async () =>
          onSecret((await mutate(rotateSecret, { id })).rotateWebhookSecret.secret)
        }
      >
        The present secret goes on working for 24 hours, and then stops. Any earlier one stops now.
      </ConfirmButton>
      <Delete {...webhook} />
    </Row>
  );
}

function Delete({ id, url, waitingCount, missedCount }: Webhook) {
  const unsent = waitingCount + missedCount;
  return (
    <ConfirmButton
      small
      label="Delete"
      about={url}
      title="Delete this webhook?"
      onConfirm={async () => {
        await mutate(deleteWebhook, { id });
        toast("The webhook is deleted.");
      }}
    >
      Nothing more is sent to <code className="prose">{url}</code>, and its secret and its log go
      too.{" "}
      {unsent > 0 && (
        <b>{count(unsent, "event has", "events have")} not arrived, and never will. </b>
      )}
      This cannot be undone.
    </ConfirmButton>
  );
}
