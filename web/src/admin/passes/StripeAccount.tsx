import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import {
  Badge,
  Card,
  ConfirmButton,
  Copyable,
  DialogButton,
  Form,
  Loaded,
  Notice,
  TextField,
  When,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const accountQuery = graphql(`
  query AdminStripeAccount($id: ID!) {
    community(id: $id) { stripeAccount { name live webhookURL heardAt failingSince problem } }
  }
`);
const connect = graphql(`
  mutation AdminConnectStripe($input: ConnectStripeInput!) { connectStripe(input: $input) { name } }
`);
const disconnect = graphql(`
  mutation AdminDisconnectStripe($id: ID!) { disconnectStripe(communityID: $id) }
`);

export function StripeAccount() {
  const { id, noun } = usePlace();
  const [result] = useQuery({ query: accountQuery, variables: { id } });
  const account = result.data?.community?.stripeAccount;
  const actions = result.data && (
    <>
      <DialogButton label={account ? "Replace the key" : "Connect Stripe"}>
        {(close) => <Connect onClose={close} />}
      </DialogButton>
      {account && (
        <ConfirmButton
          label="Disconnect"
          title="Disconnect Stripe?"
          onConfirm={() => mutate(disconnect, { id })}
        >
          Its key is forgotten. Every paid type of pass must have been deleted first.
        </ConfirmButton>
      )}
    </>
  );
  return (
    <Card
      title="Stripe"
      lead={`Members pay into your own account, which serves all of this ${noun}.`}
      actions={actions}
    >
      <Loaded result={result}>
        {() =>
          account && (
            <>
              <p className="cluster">
                <strong>{account.name}</strong>
                <Badge tone={account.live ? "good" : "warn"}>
                  {account.live ? "Live" : "Test mode: no real money"}
                </Badge>
                <span className="hint">
                  {account.heardAt ? (
                    <>
                      Last heard from <When at={account.heardAt} />, to the hour.
                    </>
                  ) : (
                    "No event has come from it yet."
                  )}
                </span>
              </p>
              {account.failingSince && (
                <Notice tone="bad">
                  Calls to Stripe began to fail <When at={account.failingSince} />.{" "}
                  {account.problem}
                </Notice>
              )}
              <p className="hint">Stripe sends its events to this address.</p>
              <Copyable label="the address" value={account.webhookURL} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

function Connect({ onClose }: { onClose: () => void }) {
  const { id } = usePlace();
  return (
    <Form
      submit="Connect"
      onCancel={onClose}
      onSubmit={({ text }) =>
        mutate(connect, {
          input: {
            communityID: id,
            apiKey: text("apiKey"),
            webhookSecret: text("webhookSecret") || null,
          },
        }).then(onClose)
      }
    >
      <TextField
        type="password"
        label="Secret or restricted key"
        name="apiKey"
        hint="From API keys in Stripe's dashboard. Begin with one of test mode. It is never shown again."
        autoComplete="off"
        required
      />
      <TextField
        type="password"
        label="Signing secret (optional)"
        name="webhookSecret"
        hint={
          <>
            Leave it empty to have a webhook made for you. If Stripe cannot reach this server, give
            that of{" "}
            <code>
              stripe listen --forward-to {location.origin}/webhooks/stripe/{id}
            </code>
          </>
        }
        autoComplete="off"
      />
    </Form>
  );
}
