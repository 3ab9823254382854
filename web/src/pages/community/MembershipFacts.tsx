import { graphql } from "../../api/index.ts";
import type { MembershipRoute, OwnMembershipFragment } from "../../gql/graphql.ts";
import { Badge, formatDate, When } from "../../ui/index.ts";

graphql(`
  fragment OwnMembership on Membership {
    route joinedAt expiresAt renewsAt restrictsAt restricted external botStatus { reason }
    heldRoles { expiresAt byPass role { id name } }
  }
`);

const came: Record<MembershipRoute, string> = {
  CREATED: "Founded it",
  JOINED: "Joined",
  APPLICATION: "Joined by application",
  INVITATION: "Joined by invitation",
  ASSIGNED: "Added by an admin",
  EMAIL_LIST: "Joined through the email list",
  DOMAIN: "Joined through an email domain",
  INVITE: "Joined with an invite link",
  IMPORTED: "Joined",
  PASS: "Joined with a pass",
  DIRECTORY: "Added by the company’s directory",
  SSO: "Joined through the company’s sign-in",
};

/** One's own roles, route and coming expiry. */
export function MembershipFacts({ membership }: { membership: OwnMembershipFragment }) {
  const { heldRoles, route, joinedAt, expiresAt, restrictsAt, restricted, external } = membership;
  return (
    <p className="cluster hint">
      <span>
        {heldRoles.length > 1 ? "Roles: " : "Role: "}
        {heldRoles
          .map(
            ({ role, expiresAt, byPass }) =>
              role.name + (expiresAt && !byPass ? ` (until ${formatDate(expiresAt)})` : ""),
          )
          .join(", ")}
        {` · ${came[route]} `}
        <When at={joinedAt} />
      </span>
      {external && <Badge>External</Badge>}
      {restrictsAt && !restricted && (
        <Badge tone="warn">Read-only from {formatDate(restrictsAt)}</Badge>
      )}
      {expiresAt && !membership.renewsAt && <Badge tone="warn">Ends {formatDate(expiresAt)}</Badge>}
      {membership.botStatus?.reason && (
        <span>
          <Badge tone="warn">Switched off</Badge> {membership.botStatus.reason}
        </span>
      )}
    </p>
  );
}
