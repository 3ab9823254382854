import { createContext, use } from "react";
import { actingAsAdmin } from "../api/client.ts";
import { graphql } from "../api/index.ts";
import type { AdminPlaceQuery, AuthorizationPrivilege } from "../gql/graphql.ts";

export const placeQuery = graphql(`
  query AdminPlace($id: ID!) {
    community(id: $id) {
      ...AdminLevel
      description
      private
      archived
      archivedAt
      discoverability
      externalID
      roles { id name position }
      parent { ...AdminLevel archived parent { ...AdminLevel } }
    }
  }
  fragment AdminLevel on Community {
    id
    kind
    displayName
    authorization { myPrivileges }
    myMembership { roles { position } }
  }
`);

export const ownerPosition = 100;

/** Adds to a community what every admin page asks about it. */
export function toPlace(community: NonNullable<AdminPlaceQuery["community"]>) {
  const path = [community, community.parent, community.parent?.parent].filter((level) => !!level);
  const positions = path.flatMap((level) => level.myMembership?.roles ?? []).map((r) => r.position);
  return {
    ...community,
    roles: community.roles ?? [],
    root: path.at(-1) ?? community,
    /** "hub", "challenge" and so on, for use in a sentence. */
    noun: community.kind.toLowerCase(),
    /** That of the viewer's highest role here or above. */
    position: actingAsAdmin ? ownerPosition : Math.max(0, ...positions),
    can: (privilege: AuthorizationPrivilege) =>
      community.authorization.myPrivileges.includes(privilege),
  };
}

export type Place = ReturnType<typeof toPlace>;

export const PlaceContext = createContext<Place | null>(null);

/** The community being managed. */
export function usePlace(): Place {
  const place = use(PlaceContext);
  if (!place) throw new Error("An admin page was drawn outside CommunityAdmin.");
  return place;
}

export const adminPath = (id: string, page = "") => `/c/${id}/admin${page && `/${page}`}`;
