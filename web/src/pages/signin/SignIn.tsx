import { useQuery } from "urql";
import { Redirect } from "wouter";
import { exactSearch, onThisSite } from "../../api/session.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Notice, Page } from "../../ui/index.ts";
import { proofPage } from "./keptProof.ts";
import { optionsQuery, WaysIn } from "./WaysIn.tsx";

// Only a code travels in the URL, so that nobody can put words of their own on this page.
const failures = new Map([
  ["no_provider", "This server has no sign-in provider."],
  ["unavailable", "The sign-in provider cannot be reached. Try again in a moment."],
  ["expired", "That took too long, or was begun in another browser. Try again."],
  ["denied", "The provider did not let you in, or you cancelled."],
  [
    "not_invited",
    "You have no account here, and this server makes one only for those who are invited.",
  ],
  ["suspended", "Your account is suspended. Ask the people who run this server."],
  ["no_account", "That person has no account here. Sign in as the one who asked for the address."],
]);

export function SignIn() {
  const me = useViewer();
  const [{ data }] = useQuery({ query: optionsQuery });
  const search = exactSearch();
  const returnTo = onThisSite(search.get("return"));
  const error = search.get("error");
  if (me && !error) return <Redirect replace to={returnTo} />;

  const lead =
    returnTo === proofPage
      ? "To confirm a new address, sign in to the account that asked for it."
      : data &&
        (data.signInOptions.invitedOnly
          ? "New here? You need an invitation."
          : "New here? Signing in makes your account.");
  return (
    <Page narrow title="Sign in" lead={lead}>
      {error && (
        <Notice tone="bad">{failures.get(error) ?? "Signing in did not work. Try again."}</Notice>
      )}
      <WaysIn returnTo={returnTo} />
    </Page>
  );
}
