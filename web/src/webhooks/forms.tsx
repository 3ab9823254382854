import { useState } from "react";
import { graphql, mutate, Problem } from "../api/index.ts";
import type { ListedWebhookFragment as Webhook } from "../gql/graphql.ts";
import {
  askFirst,
  Checkbox,
  EditForm,
  Form,
  type Option,
  TextField,
  Ticks,
  toast,
  type Values,
} from "../ui/index.ts";

const updateWebhook = graphql(`
  mutation UpdateWebhook($input: UpdateWebhookInput!, $replaces: UpdateWebhookInput) {
    updateWebhook(input: $input, replaces: $replaces) { id }
  }
`);

interface Settings {
  url: string;
  /** Empty for every event. */
  eventTypes: string[];
}

/** The events that a webhook may ask for, and what each is called. */
export interface Events {
  types: string[];
  name: (type: string) => string;
}

export const listEvents = (types: string[], { name }: Events) =>
  types.map(name).join(", ") || "Every event";

export function NewWebhook(props: {
  events: Events;
  onCreate: (settings: Settings) => Promise<void>;
  onCancel: () => void;
}) {
  const { events, onCreate, onCancel } = props;
  return (
    <Form submit="Create webhook" onCancel={onCancel} onSubmit={(values) => onCreate(read(values))}>
      <Fields events={events} url="" eventTypes={[]} />
    </Form>
  );
}

export function EditWebhook(props: { webhook: Webhook; events: Events; onClose: () => void }) {
  const { webhook, events, onClose } = props;
  const { id, url, eventTypes } = webhook;
  return (
    <EditForm<Settings>
      name="webhook"
      submit="Save"
      saved={{ url, eventTypes }}
      read={read}
      parts={{
        url: "URL",
        eventTypes: { label: "Events to send", show: (types) => listEvents(types, events) },
      }}
      onCancel={onClose}
      onSave={async (changes, replaces) => {
        if (changes.url) await askAboutMove(url, changes.url);
        await mutate(updateWebhook, { input: { id, ...changes }, replaces: { id, ...replaces } });
        toast("The webhook is saved.");
        onClose();
      }}
    >
      {(shown) => <Fields events={events} {...shown} />}
    </EditForm>
  );
}

function askAboutMove(from: string, to: string) {
  return askFirst({
    title: "Send to the new URL?",
    confirm: "Change the URL",
    body: (
      <p>
        Nothing more goes to <code className="prose">{from}</code>. New events, and deliveries that
        wait, go to <code className="prose">{to}</code> with the same secret. The webhook becomes
        yours, and sends for as long as you may manage it.
      </p>
    ),
  });
}

function read({ text, all }: Values): Settings {
  const url = text("url");
  if (all("every").length > 0) return { url, eventTypes: [] };
  const eventTypes = all("eventTypes").toSorted();
  if (eventTypes.length === 0) throw new Problem("Choose at least one kind of event.");
  return { url, eventTypes };
}

function Fields({ events, url, eventTypes }: Settings & { events: Events }) {
  const [every, setEvery] = useState(eventTypes.length === 0);
  const choices = events.types.map((type): Option => [type, events.name(type)]);
  return (
    <>
      <TextField
        type="url"
        label="URL"
        name="url"
        defaultValue={url}
        placeholder="https://"
        required
        maxLength={2000}
      />
      <Checkbox
        role="switch"
        label="Send every event"
        name="every"
        checked={every}
        onChange={() => setEvery(!every)}
      />
      {!every && <Ticks label="Events to send" name="eventTypes" of={choices} saved={eventTypes} />}
    </>
  );
}
