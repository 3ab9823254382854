import { useState } from "react";
import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { StandingQuery } from "../../gql/graphql.ts";
import { signInPath, useViewer } from "../../shell/viewer.tsx";
import {
  ConfirmButton,
  Icon,
  type IconName,
  LinkButton,
  Loaded,
  Loading,
  Select,
  type Tone,
} from "../../ui/index.ts";
import { type Actor, useActors } from "./actors.ts";
import { useReturnFromStripe } from "./fromStripe.ts";
import { Leave } from "./Leave.tsx";
import { MembershipFacts } from "./MembershipFacts.tsx";
import { isOffered, Passes } from "./Passes.tsx";
import type { Place } from "./place.ts";
import { Denial, OtherAddress, RepresentedInvitations } from "./requests.tsx";
import { NewRules } from "./rules.tsx";
import { Why } from "./Why.tsx";
import { AcceptInvitation, Apply, cancelRequest, Join } from "./waysIn.tsx";

const standingQuery = graphql(`
  query Standing($id: ID!, $as: ID) {
    community(id: $id) {
      status: myMembershipStatus(contributorID: $as)
      authorization(contributorID: $as) { myPrivileges }
      membership: myMembership(contributorID: $as) { ...OwnMembership }
      request: myRequest(contributorID: $as) { __typename id ...Invited }
      denial: myDeniedApplication(contributorID: $as) { ...Denial }
      rulesToAccept(contributorID: $as) { ...OwedRules }
      applicationForm { id text required }
    }
  }
`);

/** The one right button, for the viewer or for an organization or bot that they act for. */
export function Standing({ place }: { place: Place }) {
  const me = useViewer();
  const actors = useActors(place.kind);
  const { paidFor, checking } = useReturnFromStripe(place.id, me !== null);
  const [chosen, setChosen] = useState(paidFor);
  if (checking) return <Loading />;
  if (!me) {
    return (
      <>
        <div>
          <LinkButton variant="primary" href={signInPath()}>
            Sign in to join
          </LinkButton>
        </div>
        {place.passTypes.length > 0 && <Passes place={place} />}
      </>
    );
  }
  const actor = actors.find(({ id }) => id === chosen);
  return (
    <>
      <div className="standing">
        <StandingOf key={actor?.id} place={place} actor={actor} />
        {actors.length > 0 && (
          <Select
            hideLabel
            label="Act for"
            value={actor?.id ?? ""}
            onChange={(e) => setChosen(e.target.value)}
          >
            <option value="">For yourself</option>
            {actors.map(({ id, displayName }) => (
              <option key={id} value={id}>
                For {displayName}
              </option>
            ))}
          </Select>
        )}
      </div>
      <RepresentedInvitations place={place} except={actor} />
    </>
  );
}

function StandingOf({ place, actor }: { place: Place; actor?: Actor }) {
  const me = useViewer();
  const [result] = useQuery({ query: standingQuery, variables: { id: place.id, as: actor?.id } });
  return (
    <div className="stack tight grow">
      <Loaded result={result}>
        {({ community: standing }) =>
          standing && (
            <>
              <div className="cluster">
                <RightButton place={place} actor={actor} standing={standing} />
                {!actor && <Why place={place} />}
                {actor && standing.membership && (
                  <Leave community={place} contributorID={actor.id} />
                )}
              </div>
              {standing.denial && standing.status === "NOT_MEMBER" && (
                <Denial
                  denial={standing.denial}
                  actor={actor}
                  privileges={standing.authorization.myPrivileges}
                />
              )}
              {standing.membership && <MembershipFacts membership={standing.membership} />}
              {(place.passTypes.length > 0 || actor) && (
                <Passes
                  place={place}
                  actor={actor}
                  rules={standing.rulesToAccept}
                  member={!!standing.membership}
                />
              )}
              {me && !actor && standing.status === "NOT_MEMBER" && (
                <details>
                  <summary>Looking for an invitation?</summary>
                  <OtherAddress me={me} />
                </details>
              )}
              {standing.membership && standing.rulesToAccept.length > 0 && (
                <NewRules rules={standing.rulesToAccept} actor={actor} />
              )}
            </>
          )
        }
      </Loaded>
    </div>
  );
}

interface ButtonProps {
  place: Place;
  actor?: Actor;
  standing: NonNullable<StandingQuery["community"]>;
}

function RightButton({ place, actor, standing }: ButtonProps) {
  const { status, request, authorization } = standing;
  const way = { name: place.displayName, rules: standing.rulesToAccept, actor };

  if (status === "MEMBER") return <State tone="good" icon="check" label="Member" />;
  if (status === "RESTRICTED") return <State tone="warn" icon="lock" label="Read-only" />;
  if (status === "BANNED") return <State tone="bad" icon="lock" label="Banned" />;
  if (request?.__typename === "Invitation")
    return <AcceptInvitation {...way} invitation={request} />;
  // Before Pending: whoever may join need not wait for an answer.
  if (authorization.myPrivileges.includes("COMMUNITY_JOIN"))
    return <Join {...way} communityID={place.id} />;
  if (request) {
    return (
      <>
        <State tone="warn" icon="clock" label="Pending" />
        <ConfirmButton
          variant="quiet"
          label="Withdraw"
          title="Withdraw the application?"
          onConfirm={() => mutate(cancelRequest, { id: request.id })}
        >
          The admins will no longer be asked to decide on it.
        </ConfirmButton>
      </>
    );
  }
  if (authorization.myPrivileges.includes("COMMUNITY_APPLY")) {
    return <Apply {...way} communityID={place.id} questions={standing.applicationForm} />;
  }
  const wayIn = place.passTypes.some(isOffered) ? "With a pass" : "By invitation only";
  return <State tone="neutral" icon="lock" label={place.archived ? "Closed" : wayIn} />;
}

/** Takes the button's place when there is nothing to press. */
function State({ tone, icon, label }: { tone: Tone; icon: IconName; label: string }) {
  return (
    <span className={`state ${tone}`} role="status" aria-label={label}>
      <Icon name={icon} />
      {label}
    </span>
  );
}
