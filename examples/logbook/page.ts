import { gql, type TypedDocumentNode } from "@apollo/client";
import { client } from "./apollo.ts";
import { crew, users } from "./product.ts";

type Card = { displayName: string; authorization: { myPrivileges: string[] } };

const doorQuery: TypedDocumentNode<{ community: Card }, { crew: string }> = gql`
  query Door($crew: ID!) { community(id: $crew) { id displayName authorization { id myPrivileges } } }
`;
const privilegesQuery: TypedDocumentNode<{ hub: Card }, { crew: string }> = gql`
  query Privileges($crew: ID!) { hub(id: $crew) { id displayName authorization { id myPrivileges } } }
`;
const join = gql`
  mutation Join($crew: ID!) { joinCommunity(input: { communityID: $crew }) { id } }
`;
const leave = gql`
  mutation Leave($crew: ID!) { leaveCommunity(communityID: $crew) }
`;

const element = (id: string) => document.getElementById(id) as HTMLElement;

function drawSignIn(): void {
  const select = element("user") as HTMLSelectElement;
  const signIn = () => {
    // biome-ignore lint/suspicious/noDocumentCookie: this stands in for the product's sign-in
    document.cookie = `logbook_user=${select.value}; SameSite=Strict`;
  };
  select.append(...[...users].map(([id, name]) => new Option(name, id)));
  select.value = /logbook_user=(\w+)/.exec(document.cookie)?.[1] ?? "4";
  select.onchange = () => {
    signIn();
    location.reload(); // Apollo's cache is of one user.
  };
  signIn();
}

function drawDoor({ displayName, authorization: { myPrivileges } }: Card): void {
  const isMember = myPrivileges.includes("COMMUNITY_LEAVE");
  const button = element("door");
  element("crew").textContent = displayName;
  button.hidden = !isMember && !myPrivileges.includes("COMMUNITY_JOIN");
  button.textContent = isMember ? "Leave" : "Join";
  button.onclick = () =>
    client
      .mutate({ mutation: isMember ? leave : join, variables: { crew } })
      .catch((error: Error) => {
        element("problem").textContent = error.message;
      });
}

async function drawAccess({ authorization }: Card): Promise<void> {
  const titles: string[] = await (await fetch("/documents")).json();
  const items = titles.map((title) =>
    Object.assign(document.createElement("li"), { textContent: title }),
  );
  element("documents").replaceChildren(...items);
  element("privileges").textContent = authorization.myPrivileges.join(", ");
}

drawSignIn();
// Two watchers, which reach the crew by different fields. Neither knows of the button's mutations.
client.watchQuery({ query: doorQuery, variables: { crew } }).subscribe((result) => {
  if (result.dataState === "complete") drawDoor(result.data.community);
});
client.watchQuery({ query: privilegesQuery, variables: { crew } }).subscribe((result) => {
  if (result.dataState === "complete" && !result.loading) void drawAccess(result.data.hub);
});
