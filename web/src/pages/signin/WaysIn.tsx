import { useState } from "react";
import { useQuery } from "urql";
import { setActingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, Problem } from "../../api/index.ts";
import { Button, Card, Empty, Form, Loaded, Notice, TextField } from "../../ui/index.ts";
import { DemoPeople } from "./DemoPeople.tsx";
import { proofPage } from "./keptProof.ts";

export const optionsQuery = graphql(`
  query SignInOptions { signInOptions { provider mail demo invitedOnly } }
`);

const requestLink = graphql(`
  mutation RequestSignInLink($email: String!, $returnTo: String) {
    requestSignInLink(email: $email, returnTo: $returnTo)
  }
`);

interface Props {
  returnTo: string;
  /** An address that is still to be confirmed, and so signs nobody in. */
  newAddress?: string;
  noMail?: boolean;
}

/** Each way of signing in that this server offers. */
export function WaysIn({ returnTo, newAddress, noMail }: Props) {
  const [result] = useQuery({ query: optionsQuery });
  return (
    <Loaded result={result}>
      {({ signInOptions: { provider, mail, demo, invitedOnly } }) => (
        <>
          {provider && (
            <a
              className="button primary"
              href={`/auth/oidc/start?return=${encodeURIComponent(returnTo)}`}
              onClick={() => setActingAsAdmin(false)}
            >
              Continue with {provider}
            </a>
          )}
          {mail && !noMail && (
            <ByMail
              returnTo={returnTo}
              newAddress={newAddress}
              demo={demo}
              invitedOnly={invitedOnly}
            />
          )}
          {demo && <DemoPeople returnTo={returnTo} />}
          {!provider && !mail && !demo && (
            <Notice tone="warn">
              This server has no way to sign in yet. Whoever runs it can add one with{" "}
              <code>--smtp</code> or <code>--oidc-issuer</code>. Until then, a token from{" "}
              <code>kith token</code> works in the <a href="/playground">playground</a>.
            </Notice>
          )}
        </>
      )}
    </Loaded>
  );
}

function ByMail({
  returnTo,
  newAddress,
  demo,
  invitedOnly,
}: Props & { demo: boolean; invitedOnly: boolean }) {
  const [sentTo, setSentTo] = useState<string>();
  return (
    <Card>
      <div role="status" hidden={!sentTo}>
        {sentTo && (
          <Empty
            icon="mail"
            title="Check your mail"
            action={<Button onClick={() => setSentTo(undefined)}>Use another address</Button>}
          >
            A link is on its way to <b>{sentTo}</b>
            {invitedOnly && ", if that address has an account or an invitation"}. It works once, for
            15 minutes. {demo && <a href="/demo/inbox">Open the demo’s inbox</a>}
          </Empty>
        )}
      </div>
      {!sentTo && (
        <Form
          submit="Email me a link"
          onSubmit={async (values) => {
            const email = values.text("email");
            if (email.toLowerCase() === newAddress?.toLowerCase()) {
              throw new Problem("That is the new address. Give the one that the account has now.");
            }
            await mutate(requestLink, { email, returnTo });
            setSentTo(email);
          }}
        >
          {/* Not type="email", which refuses addresses that Kith accepts. */}
          <TextField
            label="Email address"
            name="email"
            inputMode="email"
            autoComplete="email"
            autoCapitalize="none"
            hint={
              returnTo === proofPage
                ? "The one that your account has now, not the new one."
                : "If you were invited, use the address that the invitation came to."
            }
            required
          />
        </Form>
      )}
    </Card>
  );
}
