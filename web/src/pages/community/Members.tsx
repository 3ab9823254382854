import { useState } from "react";
import { Link } from "wouter";
import { graphql, usePaged } from "../../api/index.ts";
import {
  Avatar,
  Badge,
  Card,
  count,
  Empty,
  PagedRows,
  Row,
  SearchBox,
  When,
} from "../../ui/index.ts";

const membersQuery = graphql(`
  query Members($id: ID!, $search: String, $after: String) {
    community(id: $id) { members(search: $search, first: 30, after: $after) {
      nodes {
        id joinedAt external roles { id name }
        contributor { __typename id displayName ... on User { isBot } }
      }
      totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

export function Members({ id }: { id: string }) {
  const [search, setSearch] = useState("");
  const list = usePaged(membersQuery, { id, search }, (data) => data.community?.members);
  return (
    <Card
      title={list.nodes ? count(list.totalCount, "member") : "Members"}
      actions={<SearchBox label="Search members" onSearch={setSearch} />}
    >
      <PagedRows
        list={list}
        empty={<Empty icon="people" title={search ? "Nobody by that name" : "No members yet"} />}
      >
        {({ id, contributor: who, roles, joinedAt, external }) => {
          const user = who.__typename === "User";
          return (
            <Row
              key={id}
              before={<Avatar square={!user} name={who.displayName} />}
              title={<Link href={`/${user ? "u" : "c"}/${who.id}`}>{who.displayName}</Link>}
              detail={
                <>
                  Joined <When at={joinedAt} />
                </>
              }
            >
              {!user && <Badge tone="info">Organization</Badge>}
              {user && who.isBot && <Badge tone="info">Bot</Badge>}
              {external && <Badge tone="warn">External</Badge>}
              {roles.map((role) => (
                <Badge key={role.id}>{role.name}</Badge>
              ))}
            </Row>
          );
        }}
      </PagedRows>
    </Card>
  );
}
