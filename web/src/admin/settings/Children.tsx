import { Link } from "wouter";
import { graphql, usePaged } from "../../api/index.ts";
import type { CommunityKind } from "../../gql/graphql.ts";
import { Avatar, Badge, Card, Empty, LinkButton, PagedRows, Row } from "../../ui/index.ts";
import { adminPath, usePlace } from "../place.ts";

export const childKinds: Partial<Record<CommunityKind, { noun: string; title: string }>> = {
  HUB: { noun: "challenge", title: "Challenges" },
  CHALLENGE: { noun: "opportunity", title: "Opportunities" },
};

const childrenQuery = graphql(`
  query AdminChildren($id: ID!, $after: String) {
    community(id: $id) {
      children(after: $after) {
        nodes { id displayName description private archived authorization { myPrivileges } }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function Children() {
  const place = usePlace();
  const list = usePaged(childrenQuery, { id: place.id }, (data) => data.community?.children);
  const kind = childKinds[place.kind];
  if (!kind) return null;
  const create = place.can("CREATE") && (
    <LinkButton variant="primary" icon="plus" href={`/new/${kind.noun}?parent=${place.id}`}>
      New {kind.noun}
    </LinkButton>
  );
  return (
    <Card title={kind.title} lead="Each has its own members, rules and settings." actions={create}>
      <PagedRows
        unbroken
        list={list}
        empty={<Empty title={`No ${kind.title.toLowerCase()} yet`} />}
      >
        {(child) => (
          <Row
            key={child.id}
            before={<Avatar square name={child.displayName} />}
            title={<Link href={`/c/${child.id}`}>{child.displayName}</Link>}
            detail={<span className="clamp">{child.description}</span>}
          >
            {child.private && <Badge>Private</Badge>}
            {child.archived && <Badge tone="warn">Archived</Badge>}
            {child.authorization.myPrivileges.includes("UPDATE") && (
              <LinkButton small href={adminPath(child.id)}>
                Manage<span className="visually-hidden"> {child.displayName}</span>
              </LinkButton>
            )}
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}
