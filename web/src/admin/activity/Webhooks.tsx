import { useState } from "react";
import { graphql, mutate, Problem, usePaged } from "../../api/index.ts";
import {
  Badge,
  Card,
  Checkbox,
  ConfirmButton,
  Dialog,
  DialogButton,
  Empty,
  Form,
  PagedRows,
  Row,
  Secret,
  TextField,
  Ticks,
  toast,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { Deliveries } from "./Deliveries.tsx";
import { eventName, useEventTypes } from "./events.ts";

const webhooksQuery = graphql(`
  query AdminWebhooks($id: ID!, $after: String) {
    community(id: $id) {
      webhooks(after: $after) {
        nodes { id url eventTypes paused deliveries(status: FAILED, first: 1) { totalCount } }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const createWebhook = graphql(`
  mutation AdminCreateWebhook($id: ID!, $url: String!, $eventTypes: [String!]) {
    createWebhook(communityID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);
const rotateSecret = graphql(`
  mutation AdminRotateSecret($id: ID!) { rotateWebhookSecret(id: $id) { secret } }
`);
const deleteWebhook = graphql(`mutation AdminDeleteWebhook($id: ID!) { deleteWebhook(id: $id) }`);

export function Webhooks() {
  const { id } = usePlace();
  const list = usePaged(webhooksQuery, { id }, (data) => data.community?.webhooks);
  const [secret, setSecret] = useState<string>();
  const forget = () => setSecret(undefined);
  return (
    <Card
      title="Webhooks"
      lead="Tell another system what happens here and below, as it happens."
      actions={
        <DialogButton wide variant="primary" icon="plus" label="New webhook">
          {(close) => <NewWebhook close={close} onSecret={setSecret} />}
        </DialogButton>
      }
    >
      <PagedRows list={list} empty={<Empty icon="bell" title="No webhooks yet" />}>
        {({ id, url, eventTypes, paused, deliveries }) => (
          <Row
            key={id}
            title={
              <>
                <code className="prose">{url}</code>{" "}
                {paused ? <Badge tone="warn">Paused</Badge> : <Badge tone="good">Active</Badge>}{" "}
                {deliveries.totalCount > 0 && (
                  <Badge tone="bad">{deliveries.totalCount} failed</Badge>
                )}
              </>
            }
            detail={
              paused
                ? "Whoever made it may no longer change settings here. Make a new one."
                : eventTypes.map(eventName).join(", ") || "Every event"
            }
          >
            <DialogButton small wide label="Deliveries">
              {() => <Deliveries id={id} />}
            </DialogButton>
            <ConfirmButton
              small
              label="New secret"
              onConfirm={async () =>
                setSecret((await mutate(rotateSecret, { id })).rotateWebhookSecret.secret)
              }
            >
              The present secret goes on working for 24 hours, and then stops.
            </ConfirmButton>
            <ConfirmButton
              small
              label="Delete"
              title="Delete this webhook?"
              onConfirm={async () => {
                await mutate(deleteWebhook, { id });
                toast("The webhook is deleted.");
              }}
            >
              Nothing more is sent to <code className="prose">{url}</code>, and its log goes too.
            </ConfirmButton>
          </Row>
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

function NewWebhook({ close, onSecret }: { close: () => void; onSecret: (s: string) => void }) {
  const { id } = usePlace();
  const types = useEventTypes();
  const [all, setAll] = useState(true);
  return (
    <Form
      submit="Create webhook"
      onCancel={close}
      onSubmit={async (values) => {
        const eventTypes = all ? null : values.all("eventTypes");
        if (eventTypes?.length === 0) throw new Problem("Choose at least one kind of event.");
        const data = await mutate(createWebhook, { id, url: values.text("url"), eventTypes });
        close();
        onSecret(data.createWebhook.secret);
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
      {!all && (
        <Ticks
          label="Events to send"
          name="eventTypes"
          of={types.map((type) => [type, eventName(type)])}
        />
      )}
    </Form>
  );
}
