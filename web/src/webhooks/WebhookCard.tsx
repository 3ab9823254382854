import { useEffect, useState } from "react";
import { type PagedList, refresh } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook } from "../gql/graphql.ts";
import { Card, Dialog, DialogButton, Empty, PagedRows, Secret } from "../ui/index.ts";
import { NewWebhook } from "./forms.tsx";
import { WebhookRow } from "./WebhookRow.tsx";

interface Props<Type> {
  lead: string;
  list: PagedList<Webhook>;
  /** The types of event that a webhook may ask for. */
  eventTypes: Type[];
  eventName: (type: string) => string;
  /** Makes one, for every event if `eventTypes` is empty. */
  create: (url: string, eventTypes: Type[]) => Promise<{ made: { secret: string } }>;
}

/** The webhooks of a community or of a bot, and all that can be done with them. */
export function WebhookCard<Type extends string>(props: Props<Type>) {
  const { lead, list, eventTypes, eventName, create } = props;
  const events = { types: eventTypes, name: eventName };
  const [secret, setSecret] = useState<string>();
  const forget = () => setSecret(undefined);
  // No event tells of an attempt, so the card and its open log ask again.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || refresh(), 5000);
    return () => clearInterval(timer);
  }, []);
  return (
    <Card
      title="Webhooks"
      lead={lead}
      actions={
        <DialogButton wide variant="primary" icon="plus" label="New webhook">
          {(close) => (
            <NewWebhook
              events={events}
              onCancel={close}
              onCreate={async ({ url, eventTypes: chosen }) => {
                const { made } = await create(url, chosen as Type[]);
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
          <WebhookRow key={webhook.id} webhook={webhook} events={events} onSecret={setSecret} />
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
