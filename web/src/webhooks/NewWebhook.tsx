import { useState } from "react";
import { Problem } from "../api/index.ts";
import { Checkbox, Form, type Option, TextField, Ticks } from "../ui/index.ts";

interface Props<Type> {
  events: Option[];
  /** `eventTypes` is null for every event. */
  onCreate: (url: string, eventTypes: Type[] | null) => Promise<void>;
  onCancel: () => void;
}

export function NewWebhook<Type extends string>({ events, onCreate, onCancel }: Props<Type>) {
  const [all, setAll] = useState(true);
  return (
    <Form
      submit="Create webhook"
      onCancel={onCancel}
      onSubmit={(values) => {
        const eventTypes = all ? null : (values.all("eventTypes") as Type[]);
        if (eventTypes?.length === 0) throw new Problem("Choose at least one kind of event.");
        return onCreate(values.text("url"), eventTypes);
      }}
    >
      <TextField
        type="url"
        label="URL"
        name="url"
        placeholder="https://"
        required
        maxLength={2000}
      />
      <Checkbox
        role="switch"
        label="Send every event"
        checked={all}
        onChange={() => setAll(!all)}
      />
      {!all && <Ticks label="Events to send" name="eventTypes" of={events} />}
    </Form>
  );
}
