import { Link } from "wouter";
import { graphql } from "../api/index.ts";
import type { TileFragment } from "../gql/graphql.ts";
import { Avatar, Badge, Icon, words } from "../ui/index.ts";

graphql(`
  fragment Tile on Community {
    id kind displayName description private archived myMembershipStatus
    authorization { myPrivileges }
  }
`);

/** Communities as cards, each of which says where the viewer stands. */
export function Tiles({ communities }: { communities: TileFragment[] }) {
  return (
    <ul className="tiles">
      {communities.map((community) => (
        <li key={community.id} className="card tile">
          <div className="tile-head">
            <Avatar square name={community.displayName} />
            <div>
              <Link href={`/c/${community.id}`}>{community.displayName}</Link>
              <div className="hint">{words(community.kind)}</div>
            </div>
          </div>
          <p className="hint">{community.description}</p>
          <div className="cluster">
            <WayIn community={community} />
            <Traits community={community} />
          </div>
        </li>
      ))}
    </ul>
  );
}

export function Traits({ community }: { community: Pick<TileFragment, "private" | "archived"> }) {
  return (
    <>
      {community.private && (
        <Badge>
          <Icon name="lock" />
          Private
        </Badge>
      )}
      {community.archived && <Badge tone="warn">Archived</Badge>}
    </>
  );
}

const tones = {
  MEMBER: "good",
  RESTRICTED: "warn",
  BANNED: "bad",
  INVITATION_PENDING: "info",
  APPLICATION_PENDING: "warn",
} as const;

function WayIn({ community }: { community: TileFragment }) {
  const status = community.myMembershipStatus;
  const privileges = community.authorization.myPrivileges;
  if (status !== "NOT_MEMBER") return <Badge tone={tones[status]}>{words(status)}</Badge>;
  if (privileges.includes("COMMUNITY_JOIN")) return <Badge tone="info">You can join</Badge>;
  if (privileges.includes("COMMUNITY_APPLY")) return <Badge>You can apply</Badge>;
  return null;
}
