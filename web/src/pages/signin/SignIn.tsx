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
  ["no_connection", "That company’s sign-in is not on, or is not yours to test."],
  [
    "wrong_domain",
    "Your company’s provider did not vouch for an address of the company’s. Its admins can see why.",
  ],
  ["platform_admin", "A platform admin does not sign in through a company. Use another way."],
  [
    "moved",
    "Your account no longer has an address at that company. Sign in with the one that it has now.",
  ],
  [
    "someone_else",
    "Your company’s provider named another person than you are here. Sign out first.",
  ],
  [
    "still_at_provider",
    "You are signed out here, but your provider could not be asked. Sign out there too.",
  ],
]);

/** These ask for one more step, and nothing has gone wrong. */
const nextSteps = new Map([
  [
    "confirm_by_mail",
    "You already have an account here. To confirm that your company may sign you in to it, open the link that has been mailed to its address, in this browser.",
  ],
  [
    "confirm_signed_in",
    "You already have an account here. Sign in to it as before. Then, to confirm that your company may sign you in, do that from your settings.",
  ],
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
        <Notice tone={nextSteps.has(error) ? "info" : "bad"}>
          {nextSteps.get(error) ?? failures.get(error) ?? "Signing in did not work. Try again."}
        </Notice>
      )}
      <WaysIn returnTo={returnTo} />
    </Page>
  );
}
