import { useQuery } from "urql";
import { graphql } from "../../api/index.ts";
import type { CommunityKind } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";

const actorsQuery = graphql(`
  query Actors {
    myOrganizations(first: 100) { nodes { id displayName } }
    me { bots { nodes { user { id displayName } } } }
  }
`);

export interface Actor {
  id: string;
  displayName: string;
}

/** The viewer's organizations and bots, as far as they can be members of that kind of community. */
export function useActors(kind: CommunityKind): Actor[] {
  const [{ data }] = useQuery({ query: actorsQuery, pause: !useViewer() });
  const organizations = kind === "ORGANIZATION" ? [] : (data?.myOrganizations.nodes ?? []);
  return [...organizations, ...(data?.me?.bots?.nodes.map((bot) => bot.user) ?? [])];
}
