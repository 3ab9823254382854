import { useState } from "react";
import { useQuery } from "urql";
import { Redirect, useSearchParams } from "wouter";
import { setActingAsAdmin } from "../../api/client.ts";
import { graphql, mutate } from "../../api/index.ts";
import { onThisSite } from "../../api/session.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Button, Card, Empty, Form, Loaded, Notice, Page, TextField } from "../../ui/index.ts";
import { DemoPeople } from "./DemoPeople.tsx";

const optionsQuery = graphql(`
  query SignInOptions { signInOptions { provider mail demo } }
`);

const requestLink = graphql(`
  mutation RequestSignInLink($email: String!, $returnTo: String) {
    requestSignInLink(email: $email, returnTo: $returnTo)
  }
`);

// Only a code travels in the URL, so that nobody can put words of their own on this page.
const failures = new Map([
  ["no_provider", "This server has no sign-in provider."],
  ["unavailable", "The sign-in provider cannot be reached. Try again in a moment."],
  ["expired", "That took too long, or was begun in another browser. Try again."],
  ["denied", "The provider did not let you in, or you cancelled."],
]);

export function SignIn() {
  const me = useViewer();
  const [search] = useSearchParams();
  const [result] = useQuery({ query: optionsQuery });
  const returnTo = onThisSite(search.get("return"));
  const error = search.get("error");
  if (me && !error) return <Redirect replace to={returnTo} />;

  return (
    <Page narrow title="Sign in" lead="New here? Signing in makes your account.">
      {error && (
        <Notice tone="bad">{failures.get(error) ?? "Signing in did not work. Try again."}</Notice>
      )}
      <Loaded result={result}>
        {({ signInOptions: { provider, mail, demo } }) => (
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
            {mail && <ByMail returnTo={returnTo} demo={demo} />}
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
    </Page>
  );
}

function ByMail({ returnTo, demo }: { returnTo: string; demo: boolean }) {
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
            A link is on its way to <b>{sentTo}</b>. It works once, for 15 minutes.{" "}
            {demo && <a href="/demo/inbox">Open the demo’s inbox</a>}
          </Empty>
        )}
      </div>
      {!sentTo && (
        <Form
          submit="Email me a link"
          onSubmit={async (values) => {
            await mutate(requestLink, { email: values.text("email"), returnTo });
            setSentTo(values.text("email"));
          }}
        >
          {/* Not type="email", which refuses addresses that Kith accepts. */}
          <TextField
            label="Email address"
            name="email"
            inputMode="email"
            autoComplete="email"
            autoCapitalize="none"
            hint="If you were invited, use the address that the invitation came to."
            required
          />
        </Form>
      )}
    </Card>
  );
}
