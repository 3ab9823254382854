import { openAsBlob } from "node:fs";
import { kith, upload } from "./kith.ts";
import { crew, crewID, users } from "./product.ts";

/** Brings Kith in line with the product. It can be run at every start. */
export async function setUp(): Promise<void> {
  await createUsers();
  await createCrew();
  const { syncMembers: report } = await upload<{ syncMembers: object }>(
    `mutation ($crew: ID!, $file: Upload!) {
      syncMembers(input: { communityID: $crew, file: $file }) { added updated unchanged skipped { line problem } }
    }`,
    { crew },
    await openAsBlob(new URL("crew.csv", import.meta.url)),
  );
  console.log("Loaded crew.csv:", JSON.stringify(report));
}

/** A list makes the accounts of members. These are for the Owner, and for those in no crew. */
async function createUsers(): Promise<void> {
  for (const id of ["1", "4"]) {
    const { user } = await kith<{ user: object | null }>(
      "query ($id: ID!) { user(id: $id) { id } }",
      { id: `ext:${id}` },
    );
    const input = { externalID: id, displayName: users.get(id) };
    if (!user)
      await kith("mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }", {
        input,
      });
  }
}

async function createCrew(): Promise<void> {
  const { hub } = await kith<{ hub: object | null }>(
    "query ($crew: ID!) { hub(id: $crew) { id } }",
    { crew },
  );
  if (hub) return;
  await kith(
    `mutation ($crewID: String!, $crew: ID!) {
      createHub(input: { nameID: "curlew", displayName: "Crew of the Curlew", externalID: $crewID, ownerID: "ext:1", discoverability: UNLISTED }) { id }
      updateHubPreference(input: { hubID: $crew, type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true }) { value }
      createRole(input: { communityID: $crew, name: "Navigator", position: 30, permissions: [{ effect: ALLOW, actions: ["READ", "charts.read"] }] }) { id }
    }`,
    { crewID, crew },
  );
}

/** Has Kith tell the URL who joins and leaves, in place of any earlier one. Returns the signing secret. */
export async function listenAt(url: string): Promise<string> {
  type Own = { myServiceAccount: { webhooks: { nodes: { id: string }[] } } };
  const own = await kith<Own>("{ myServiceAccount { webhooks { nodes { id } } } }");
  for (const { id } of own.myServiceAccount.webhooks.nodes) {
    await kith("mutation ($id: ID!) { deleteWebhook(id: $id) }", { id });
  }
  const { made } = await kith<{ made: { secret: string } }>(
    `mutation ($url: String!) { made: createServiceWebhook(url: $url, eventTypes: ["member.joined", "member.left"]) { secret } }`,
    { url },
  );
  return made.secret;
}
