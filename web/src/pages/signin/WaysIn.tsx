import { useRef, useState } from "react";
import { useQuery } from "urql";
import { setActingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, Problem } from "../../api/index.ts";
import { leaveFor } from "../../api/session.ts";
import type { SignInOptionsQuery } from "../../gql/graphql.ts";
import { Button, Card, Empty, Form, Loaded, Notice, TextField } from "../../ui/index.ts";
import { companyPath } from "./company.ts";
import { DemoPeople } from "./DemoPeople.tsx";
import { proofPage } from "./keptProof.ts";

export const optionsQuery = graphql(`
  query SignInOptions { signInOptions { provider mail demo invitedOnly companies } }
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

const providerPath = (returnTo: string) =>
  `/auth/oidc/start?return=${encodeURIComponent(returnTo)}`;

/** Each way of signing in that this server offers. */
export function WaysIn(props: Props) {
  const { returnTo, noMail } = props;
  const [result] = useQuery({ query: optionsQuery });
  return (
    <Loaded result={result}>
      {({ signInOptions: options, signInOptions: { provider, mail, demo, companies } }) => (
        <>
          {companies && <ByAddress {...props} options={options} />}
          {provider && (
            <a
              className={`button ${companies ? "plain" : "primary"}`}
              href={providerPath(returnTo)}
              onClick={() => setActingAsAdmin(false)}
            >
              Continue with {provider}
            </a>
          )}
          {!companies && mail && !noMail && <ByAddress {...props} options={options} />}
          {demo && <DemoPeople returnTo={returnTo} />}
          {!provider && !mail && !demo && !companies && (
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

/** Asks for an address, and goes on to its company's provider, or else mails a link. */
function ByAddress({
  returnTo,
  newAddress,
  noMail,
  options,
}: Props & { options: SignInOptionsQuery["signInOptions"] }) {
  const { provider, demo, invitedOnly, companies } = options;
  const mail = options.mail && !noMail;
  const [sentTo, setSentTo] = useState<string>();
  const field = useRef<HTMLInputElement>(null);

  async function mailLink(email: string) {
    if (email.toLowerCase() === newAddress?.toLowerCase()) {
      throw new Problem("That is the new address. Give the one that the account has now.");
    }
    await mutate(requestLink, { email, returnTo });
    setSentTo(email);
  }

  async function goOn(email: string) {
    const company = companies && (await companyPath(email, returnTo));
    if (company) return leaveFor(company);
    if (mail) return mailLink(email);
    if (provider) return leaveFor(providerPath(returnTo));
    throw new Problem("That address is at no company that signs in here.");
  }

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
          submit={companies ? "Next" : "Email me a link"}
          onSubmit={({ text }) => goOn(text("email"))}
          actions={
            companies &&
            mail && (
              <Button
                onClick={() =>
                  field.current?.reportValidity() && mailLink(field.current.value.trim())
                }
              >
                Email me a link
              </Button>
            )
          }
        >
          {/* Not type="email", which refuses addresses that Kith accepts. */}
          <TextField
            ref={field}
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
