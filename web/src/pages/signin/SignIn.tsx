import { Redirect, useSearchParams } from "wouter";
import { onThisSite } from "../../api/session.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Notice, Page } from "../../ui/index.ts";
import { proofPage } from "./keptProof.ts";
import { WaysIn } from "./WaysIn.tsx";

// Only a code travels in the URL, so that nobody can put words of their own on this page.
const failures = new Map([
  ["no_provider", "This server has no sign-in provider."],
  ["unavailable", "The sign-in provider cannot be reached. Try again in a moment."],
  ["expired", "That took too long, or was begun in another browser. Try again."],
  ["denied", "The provider did not let you in, or you cancelled."],
  ["no_account", "That person has no account here. Sign in as the one who asked for the address."],
]);

export function SignIn() {
  const me = useViewer();
  const [search] = useSearchParams();
  const returnTo = onThisSite(search.get("return"));
  const error = search.get("error");
  if (me && !error) return <Redirect replace to={returnTo} />;

  const lead =
    returnTo === proofPage
      ? "To confirm a new address, sign in to the account that asked for it."
      : "New here? Signing in makes your account.";
  return (
    <Page narrow title="Sign in" lead={lead}>
      {error && (
        <Notice tone="bad">{failures.get(error) ?? "Signing in did not work. Try again."}</Notice>
      )}
      <WaysIn returnTo={returnTo} />
    </Page>
  );
}
