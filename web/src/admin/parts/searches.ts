// What a Picker can search.

import { actingAsAdmin } from "../../api/client.ts";
import { ask, graphql } from "../../api/index.ts";
import type { Search } from "./Picker.tsx";

const organizationsQuery = graphql(`
  query AdminFindOrganizations($search: String!) {
    organizations(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`);
const groupsQuery = graphql(`
  query AdminFindGroups($search: String!) {
    groups(search: $search, first: 8) { nodes { id displayName: name detail: type } }
  }
`);
const membersQuery = graphql(`
  query AdminFindMembers($id: ID!, $search: String!) {
    community(id: $id) {
      members(search: $search, first: 8) {
        nodes { contributor { id displayName detail: nameID } }
      }
    }
  }
`);
const usersQuery = graphql(`
  query AdminFindUsers($search: String!) {
    users(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`);
const userQuery = graphql(`
  query AdminFindUser($id: ID!) { user(id: $id) { id displayName detail: nameID } }
`);

/** Only an acting platform admin may search all users. Anyone else needs a whole username. */
export const findUsers: Search = async (search) => {
  if (actingAsAdmin) return (await ask(usersQuery, { search })).users?.nodes ?? [];
  const id = search.replace(/^@/, "").toLowerCase();
  if (!/^[a-z0-9-]{2,63}$/.test(id)) return [];
  const { user } = await ask(userQuery, { id });
  return user ? [user] : [];
};

export const findOrganizations: Search = async (search) =>
  (await ask(organizationsQuery, { search })).organizations.nodes;

export const findGroups: Search = async (search) =>
  (await ask(groupsQuery, { search })).groups.nodes;

/** Runs several searches at once, and lists their finds in order. False entries are left out. */
export const findAny =
  (...searches: (Search | false)[]): Search =>
  async (search) =>
    (await Promise.all(searches.map((find) => (find ? find(search) : [])))).flat();

/** Searches the members of the given communities. */
export const findMembers =
  (...ids: string[]): Search =>
  async (search) => {
    const pages = await Promise.all(
      [...new Set(ids)].map((id) => ask(membersQuery, { id, search })),
    );
    const members = pages.flatMap((page) => page.community?.members?.nodes ?? []);
    return members.map(({ contributor }) => contributor);
  };
