import type { AuthorizationPrivilege, CommunityPageQuery } from "../../gql/graphql.ts";

/** A community, with a test for each of the viewer's privileges there. */
export type Place = NonNullable<CommunityPageQuery["community"]> & {
  can: (privilege: AuthorizationPrivilege) => boolean;
};
