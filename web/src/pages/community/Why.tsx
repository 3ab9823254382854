import { useQuery } from "urql";
import { Link } from "wouter";
import { graphql } from "../../api/index.ts";
import type { AuthorizationPrivilege } from "../../gql/graphql.ts";
import { Badge, DialogButton, Icon, Loaded, words } from "../../ui/index.ts";
import type { Place } from "./place.ts";

const explainQuery = graphql(`
  query Why($id: ID!, $action: String!) {
    explainPermission(input: { communityID: $id, action: $action }) { allowed reasons { text } }
  }
`);

const doing = {
  COMMUNITY_JOIN: "join directly",
  COMMUNITY_APPLY: "apply",
  READ: "see what is inside",
  SEND_MESSAGES: "post",
} satisfies Partial<Record<AuthorizationPrivilege, string>>;

const waiting: Partial<Record<Place["myMembershipStatus"], string>> = {
  INVITATION_PENDING:
    "You have a personal invitation, which lets you in whatever the settings below say.",
  APPLICATION_PENDING: "Your application is with the admins. Their answer will come to your feed.",
};

/** The server's reasons for the button that the viewer sees. */
export function Why({ place }: { place: Place }) {
  const status = place.myMembershipStatus;
  const member = status === "MEMBER" || status === "RESTRICTED";
  const asked = member
    ? (["READ", "SEND_MESSAGES"] as const)
    : (["COMMUNITY_JOIN", "COMMUNITY_APPLY"] as const);
  const held = place.authorization.myPrivileges.filter(
    (privilege) => privilege !== "COMMUNITY_JOIN" && privilege !== "COMMUNITY_APPLY",
  );
  return (
    <DialogButton variant="quiet" label="Why?" title={`You and ${place.displayName}`}>
      {() => (
        <>
          {waiting[status] && <p>{waiting[status]}</p>}
          {asked.map((action) => (
            <Answer key={action} id={place.id} action={action} />
          ))}
          {member && (
            <>
              <h3>All that you may do here</h3>
              <p className="cluster">
                {held.map((privilege) => (
                  <Badge key={privilege}>{words(privilege)}</Badge>
                ))}
              </p>
              <p className="hint">
                To leave, go to <Link href="/settings/memberships">your memberships</Link>.
              </p>
            </>
          )}
        </>
      )}
    </DialogButton>
  );
}

function Answer({ id, action }: { id: string; action: keyof typeof doing }) {
  const [result] = useQuery({ query: explainQuery, variables: { id, action } });
  return (
    <Loaded result={result}>
      {({ explainPermission: { allowed, reasons } }) => (
        <div className={`answer ${allowed ? "good" : "neutral"}`}>
          <Icon name={allowed ? "check" : "close"} />
          <div className="stack tight">
            <h3>
              You {allowed ? "can" : "cannot"} {doing[action]}
            </h3>
            {[...new Set(reasons.map((reason) => reason.text))].map((text) => (
              <p key={text} className="hint">
                {text}
              </p>
            ))}
          </div>
        </div>
      )}
    </Loaded>
  );
}
