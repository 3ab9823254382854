import { graphql, usePaged } from "../../api/index.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Card, Empty, LinkButton, Paged } from "../../ui/index.ts";
import { Tiles } from "../CommunityTile.tsx";
import { Posts } from "./Posts.tsx";
import type { Place } from "./place.ts";
import { Topics } from "./Topics.tsx";

const childrenQuery = graphql(`
  query Children($id: ID!, $after: String) {
    community(id: $id) { children(first: 12, after: $after) {
      nodes { ...Tile } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const below: Partial<Record<Place["kind"], { one: string; title: string }>> = {
  HUB: { one: "challenge", title: "Challenges" },
  CHALLENGE: { one: "opportunity", title: "Opportunities" },
};

export function Overview({ place, inside }: { place: Place; inside: boolean }) {
  const me = useViewer();
  const kind = below[place.kind];
  const member = ["MEMBER", "RESTRICTED"].includes(place.myMembershipStatus);
  return (
    <>
      {kind && <Children place={place} {...kind} />}
      {inside ? (
        <div className={member ? "with-aside" : undefined}>
          <Posts place={place} />
          {member && <Topics place={place} />}
        </div>
      ) : (
        <Card>
          {place.can("READ") && !me ? (
            <Empty icon="chat" title="Sign in to see posts and members" />
          ) : (
            <Empty icon="lock" title="The rest is for members">
              Posts, people and resources appear here once you are in.
            </Empty>
          )}
        </Card>
      )}
    </>
  );
}

function Children({ place, one, title }: { place: Place; one: string; title: string }) {
  const list = usePaged(childrenQuery, { id: place.id }, (data) => data.community?.children);
  if (!list.totalCount && !list.problem && !place.can("CREATE")) return null;
  return (
    <section className="stack">
      <header className="spread">
        <h2>{title}</h2>
        {place.can("CREATE") && (
          <LinkButton small icon="plus" href={`/new/${one}?parent=${place.id}`}>
            New {one}
          </LinkButton>
        )}
      </header>
      <Paged list={list} empty={<p className="hint">There are none yet.</p>}>
        {(communities) => <Tiles communities={communities} />}
      </Paged>
    </section>
  );
}
