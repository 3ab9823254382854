import { useState } from "react";
import { graphql, mutate, type PagedList } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook } from "../gql/graphql.ts";
import {
  Badge,
  Card,
  ConfirmButton,
  Dialog,
  DialogButton,
  Empty,
  PagedRows,
  Row,
  Secret,
  toast,
} from "../ui/index.ts";
import { Deliveries } from "./Deliveries.tsx";
import { NewWebhook } from "./NewWebhook.tsx";

graphql(`
  fragment ListedWebhook on Webhook {
    id url eventTypes paused deliveries(status: FAILED, first: 1) { totalCount }
  }
`);
const rotateSecret = graphql(`
  mutation RotateWebhookSecret($id: ID!) { rotateWebhookSecret(id: $id) { secret } }
`);
const deleteWebhook = graphql(`mutation DeleteWebhook($id: ID!) { deleteWebhook(id: $id) }`);

interface Props<Type> {
  lead: string;
  list: PagedList<Webhook>;
  /** The types of event that a new one may ask for. */
  eventTypes: Type[];
  eventName: (type: string) => string;
  /** Makes one, for every event if `eventTypes` is null. */
  create: (url: string, eventTypes: Type[] | null) => Promise<{ made: { secret: string } }>;
}

/** The webhooks of a community or of a bot, and all that can be done with them. */
export function WebhookCard<Type extends string>(props: Props<Type>) {
  const { lead, list, eventTypes, eventName, create } = props;
  const [secret, setSecret] = useState<string>();
  const forget = () => setSecret(undefined);
  return (
    <Card
      title="Webhooks"
      lead={lead}
      actions={
        <DialogButton wide variant="primary" icon="plus" label="New webhook">
          {(close) => (
            <NewWebhook<Type>
              events={eventTypes.map((type) => [type, eventName(type)])}
              onCancel={close}
              onCreate={async (url, chosen) => {
                const { made } = await create(url, chosen);
                close();
                setSecret(made.secret);
              }}
            />
          )}
        </DialogButton>
      }
    >
      <PagedRows list={list} empty={<Empty icon="bell" title="No webhooks yet" />}>
        {(webhook) => (
          <WebhookRow
            key={webhook.id}
            webhook={webhook}
            eventName={eventName}
            onSecret={setSecret}
          />
        )}
      </PagedRows>
      {secret && (
        <Dialog title="Signing secret" onClose={forget}>
          <Secret label="the secret" value={secret} onDone={forget}>
            The receiver checks each delivery with it, as Standard Webhooks describes.
          </Secret>
        </Dialog>
      )}
    </Card>
  );
}

function WebhookRow(props: {
  webhook: Webhook;
  eventName: (type: string) => string;
  onSecret: (secret: string) => void;
}) {
  const { webhook, eventName, onSecret } = props;
  const { id, url, eventTypes, paused, deliveries } = webhook;
  return (
    <Row
      title={
        <>
          <code className="prose">{url}</code>{" "}
          {paused ? <Badge tone="warn">Paused</Badge> : <Badge tone="good">Active</Badge>}{" "}
          {deliveries.totalCount > 0 && <Badge tone="bad">{deliveries.totalCount} failed</Badge>}
        </>
      }
      detail={
        paused
          ? "Whoever made it may no longer change settings here. Make a new one."
          : eventTypes.map(eventName).join(", ") || "Every event"
      }
    >
      <DialogButton small wide label="Deliveries" about={`to ${url}`}>
        {() => <Deliveries id={id} eventName={eventName} />}
      </DialogButton>
      <ConfirmButton
        small
        label="New secret"
        about={`for ${url}`}
        onConfirm={async () =>
          onSecret((await mutate(rotateSecret, { id })).rotateWebhookSecret.secret)
        }
      >
        The present secret goes on working for 24 hours, and then stops.
      </ConfirmButton>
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
        Nothing more is sent to <code className="prose">{url}</code>, and its log goes too.
      </ConfirmButton>
    </Row>
  );
}
