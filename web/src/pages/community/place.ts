import { graphql } from "../../api/index.ts";
import type { AuthorizationPrivilege, CommunityPageQuery } from "../../gql/graphql.ts";

export const communityQuery = graphql(`
  query CommunityPage($id: ID!) {
    community(id: $id) {
      ...Tile
      myTopics
      passTypes { source closed }
      rules { ...OwedRules }
      group { type owner { id displayName } }
      parent { id displayName parent { id displayName } }
    }
  }
`);

/** Adds to a community a test for each of the viewer's privileges there. */
export function toPlace(community: NonNullable<CommunityPageQuery["community"]>) {
  const can = (privilege: AuthorizationPrivilege) =>
    community.authorization.myPrivileges.includes(privilege);
  return { ...community, can };
}

export type Place = ReturnType<typeof toPlace>;
