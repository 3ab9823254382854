import { useState } from "react";
import { graphql, usePaged } from "../api/index.ts";
import { useViewer } from "../shell/viewer.tsx";
import { Empty, LinkButton, NotFound, Page, Paged, SearchBox, Tabs } from "../ui/index.ts";
import { Tiles } from "./CommunityTile.tsx";

const hubsQuery = graphql(`
  query FindHubs($search: String, $after: String) {
    found: hubs(search: $search, first: 24, after: $after) {
      nodes { community { ...Tile } } totalCount pageInfo { hasNextPage endCursor }
    }
  }
`);

const groupsQuery = graphql(`
  query FindGroups($search: String, $after: String) {
    found: groups(search: $search, first: 24, after: $after) {
      nodes { community { ...Tile } } totalCount pageInfo { hasNextPage endCursor }
    }
  }
`);

const organizationsQuery = graphql(`
  query FindOrganizations($search: String, $after: String) {
    found: organizations(search: $search, first: 24, after: $after) {
      nodes { community { ...Tile } } totalCount pageInfo { hasNextPage endCursor }
    }
  }
`);

const sorts = [
  { one: "hub", many: "hubs", query: hubsQuery },
  { one: "group", many: "groups", query: groupsQuery },
  { one: "organization", many: "organizations", query: organizationsQuery },
];

export function Explore({ kind = "hubs" }: { kind?: string }) {
  const me = useViewer();
  const sort = sorts.find(({ many }) => many === kind);
  if (!sort) return <NotFound />;
  const creates = !!me && (sort.one !== "hub" || me.canCreateHub);
  return (
    <Page
      title={me ? "Explore" : "Find your people"}
      lead="Hubs gather people around challenges. Groups are for teams, and organizations for workplaces."
      actions={
        creates && (
          <LinkButton icon="plus" href={`/new/${sort.one}`}>
            New {sort.one}
          </LinkButton>
        )
      }
    >
      <Tabs
        label="Kinds of community"
        tabs={[
          { href: location.pathname === "/" ? "/" : "/explore", label: "Hubs" },
          { href: "/explore/groups", label: "Groups" },
          { href: "/explore/organizations", label: "Organizations" },
        ]}
      />
      <Results key={kind} {...sort} creates={creates} />
      {me?.isPlatformAdmin && !creates && (
        <p className="hint">
          To create a hub, choose <b>Act as platform admin</b> in your account's menu.
        </p>
      )}
    </Page>
  );
}

function Results({ many, query, creates }: (typeof sorts)[number] & { creates: boolean }) {
  const [search, setSearch] = useState("");
  const list = usePaged(query, { search }, (data) => data.found);
  return (
    <>
      <SearchBox label={`Search ${many}`} onSearch={setSearch} />
      <Paged
        list={list}
        empty={
          <Empty icon="search" title={search ? `No ${many} match “${search}”` : `No ${many} yet`}>
            {search
              ? "Try a shorter part of the name."
              : creates && "The first one could be yours."}
          </Empty>
        }
      >
        {(nodes) => <Tiles communities={nodes.map((node) => node.community)} />}
      </Paged>
    </>
  );
}
