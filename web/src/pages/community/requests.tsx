// What a community's page says of requests that its one button does not cover.

import { useQuery } from "urql";
import { graphql } from "../../api/index.ts";
import { signOutTo } from "../../api/session.ts";
import type { DenialFragment, InvitedFragment } from "../../gql/graphql.ts";
import { signInPath, type Viewer } from "../../shell/viewer.tsx";
import { Button, formatDate, Notice } from "../../ui/index.ts";
import type { Actor } from "./actors.ts";
import type { Place } from "./place.ts";
import { owedQuery } from "./rules.tsx";
import { AcceptInvitation } from "./waysIn.tsx";

graphql(`fragment Denial on Application { reason closedAt }`);

const representedQuery = graphql(`
  query RepresentedInvitations($id: ID!) {
    community(id: $id) { representedInvitations { ...Invited contributor { id displayName } } }
  }
`);

/** The invitations to the viewer's organizations and bots, but for the one being acted for. */
export function RepresentedInvitations({ place, except }: { place: Place; except?: Actor }) {
  const [{ data }] = useQuery({ query: representedQuery, variables: { id: place.id } });
  return data?.community?.representedInvitations.map(
    ({ contributor, ...invitation }) =>
      contributor &&
      contributor.id !== except?.id && (
        <Invited key={invitation.id} place={place} actor={contributor} invitation={invitation} />
      ),
  );
}

function Invited(props: { place: Place; actor: Actor; invitation: InvitedFragment }) {
  const { place, actor, invitation } = props;
  const [{ data }] = useQuery({
    query: owedQuery,
    variables: { id: place.id, contributorID: actor.id },
  });
  const rules = data?.community?.rulesToAccept;
  const accept = rules && (
    <AcceptInvitation
      name={place.displayName}
      rules={rules}
      actor={actor}
      invitation={invitation}
    />
  );
  return (
    <Notice action={accept}>
      {invitation.invitedBy?.displayName ?? "An admin"} invites <b>{actor.displayName}</b> to join
      as {invitation.role.name}. You can answer for it.
    </Notice>
  );
}

const waysOn = {
  COMMUNITY_JOIN: "You can now join without applying.",
  COMMUNITY_APPLY: "You can apply again.",
};

export function Denial(props: { denial: DenialFragment; actor?: Actor; privileges: string[] }) {
  const { denial, actor, privileges } = props;
  const [, wayOn] = Object.entries(waysOn).find(([way]) => privileges.includes(way)) ?? [];
  return (
    <Notice tone="warn">
      <p>
        {actor ? `The application for ${actor.displayName}` : "Your application"} was declined
        {denial.closedAt && ` on ${formatDate(denial.closedAt)}`}.{" "}
        {wayOn ?? "Getting in now takes an invitation from one of its admins."}
      </p>
      {denial.reason && <p className="prose">The reason given: “{denial.reason}”</p>}
    </Notice>
  );
}

/**
 * For someone who followed an invitation and does not find it. It reads the same whether or not
 * there is one, and so tells a stranger nothing.
 */
export function OtherAddress({ me }: { me: Viewer }) {
  return (
    <div className="stack tight">
      <p>
        An invitation shows only to the address that it was sent to.{" "}
        {me.email ? (
          <>
            You are signed in as <b>{me.email}</b>, which has none waiting here.
          </>
        ) : (
          "Your account has no verified address."
        )}{" "}
        Sign in with the address that got the mail, or ask whoever invited you to send a new one.
      </p>
      <div>
        <Button small onClick={() => signOutTo(signInPath())}>
          Sign in with another address
        </Button>
      </div>
    </div>
  );
}
