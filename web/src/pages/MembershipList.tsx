import { Link } from "wouter";
import { graphql, usePaged } from "../api/index.ts";
import { Avatar, Badge, Empty, formatDate, PagedRows, Row, words } from "../ui/index.ts";
import { Leave } from "./community/Leave.tsx";

const membershipsQuery = graphql(`
  query UserMemberships($id: ID!, $contributorID: ID, $leavable: Boolean!, $after: String) {
    user(id: $id) { memberships(first: 30, after: $after) {
      nodes {
        id joinedAt expiresAt roles { id name }
        community {
          id kind displayName parent { displayName }
          authorization(contributorID: $contributorID) @include(if: $leavable) { myPrivileges }
        }
      }
      totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

/** A user's memberships. `leavable` is for the viewer's own, and their bots'. */
export function MembershipList({
  userID,
  leavable = false,
}: {
  userID: string;
  leavable?: boolean;
}) {
  const variables = { id: userID, contributorID: userID, leavable };
  const list = usePaged(membershipsQuery, variables, (data) => data.user?.memberships);
  return (
    <PagedRows list={list} empty={<Empty icon="people" title="No memberships to show" />}>
      {({ id, community, roles, joinedAt, expiresAt }) => (
        <Row
          key={id}
          before={<Avatar square name={community.displayName} />}
          title={<Link href={`/c/${community.id}`}>{community.displayName}</Link>}
          detail={
            <>
              {words(community.kind)}
              {community.parent && ` in ${community.parent.displayName}`} · since{" "}
              {formatDate(joinedAt)}
            </>
          }
        >
          {roles.map((role) => (
            <Badge key={role.id}>{role.name}</Badge>
          ))}
          {expiresAt && <Badge tone="warn">Ends {formatDate(expiresAt)}</Badge>}
          {community.authorization?.myPrivileges.includes("COMMUNITY_LEAVE") && (
            <Leave community={community} contributorID={userID} />
          )}
        </Row>
      )}
    </PagedRows>
  );
}
