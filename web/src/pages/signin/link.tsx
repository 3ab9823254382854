import { useLocationProperty } from "wouter/use-browser-location";
import { graphql } from "../../api/index.ts";
import { post } from "../../api/session.ts";
import type { SignInLinkQuery } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Empty, LinkButton } from "../../ui/index.ts";

export const linkQuery = graphql(`
  query SignInLink($code: String!) {
    signInLink(code: $code) { email purpose provider account { nameID emailHint isViewer } }
  }
`);

export type MailedLink = NonNullable<SignInLinkQuery["signInLink"]>;

/** Spends a mailed link, and returns the path at which to go on. */
export async function spendLink(code: string): Promise<string> {
  const response = await post("/auth/confirm", { code });
  return (await response.json()).returnTo;
}

/** The code of the mailed link that led here. */
export const useLinkCode = () => useLocationProperty(() => location.hash.slice(1));

/** The account that asked for an address, as far as that address's reader may know it. */
export function AccountName({ nameID, emailHint }: { nameID: string; emailHint?: string | null }) {
  return (
    <>
      the account <b>@{nameID}</b>
      {emailHint && (
        <>
          , which now has <b>{emailHint}</b>
        </>
      )}
    </>
  );
}

export function DeadLink() {
  const me = useViewer();
  return (
    <Empty
      icon="clock"
      title="This link no longer works"
      action={
        <LinkButton variant="primary" href={me ? "/" : "/sign-in"}>
          {me ? "Go home" : "Get a new link"}
        </LinkButton>
      }
    >
      It has been used, or it has expired.
      {!me && " If it was for a new address, sign in with your old one and ask again."}
    </Empty>
  );
}
