import assert from "node:assert/strict";
import { test } from "node:test";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";

/** Text that would draw an element, and report a fault, if a page took it for markup. */
const markup = (what: string) =>
  `<img src=x onerror="reportFault('${what}')"><marquee>${what}</marquee>&amp;`;

test("names and posts full of HTML show as text", options, async (t) => {
  const demo = await openDemo(t);
  const { me } = await demo.api("cy", "{ me { id } }");
  const { createHub } = await demo.api(
    "cy",
    `mutation($user: UpdateUserInput!, $hub: CreateHubInput!) {
      updateUser(input: $user) { id }
      createHub(input: $hub) { id }
    }`,
    {
      user: { id: me.id, displayName: markup("person") },
      hub: {
        nameID: "markup",
        displayName: markup("hub"),
        description: markup("description") + "W".repeat(200),
      },
    },
  );
  const { id } = createHub;
  await demo.api(
    "cy",
    `mutation($id: ID!, $rules: String!, $post: String!, $invite: InviteInput!) {
      publishCommunityRules(communityID: $id, text: $rules) { id }
      createPost(communityID: $id, kind: UPDATE, text: $post) { id }
      inviteToCommunity(input: $invite) { outcome }
    }`,
    {
      id,
      rules: markup("rules"),
      post: markup("post"),
      invite: { communityID: id, invitees: ["ana@oak.example"], message: markup("message") },
    },
  );

  const ana = await demo.signIn("ana", "/feed");
  async function shows(...texts: string[]) {
    for (const text of texts) await see(ana, markup(text));
    assert.equal(await ana.locator("marquee, img[src=x]").count(), 0);
  }

  await shows("hub", "person");
  await ana.goto(`${demo.url}/c/${id}`);
  await press(ana, "Accept invitation");
  await shows("hub", "description", "person", "message", "rules");
  await checkPage(ana, "markup-invitation");
  await ana.getByLabel("I accept these rules").check();
  await press(ana, "Accept");
  await ana.getByLabel("Write a post").fill(markup("reply"));
  await press(ana, "Post");
  await see(ana.getByRole("listitem"), markup("reply"));
  await shows("post", "person");
  assert.equal(await ana.title(), `${markup("hub")} · Kith`);
  await checkPage(ana, "markup-community");

  for (const [path, ...texts] of [
    ["/", "hub", "description"],
    [`/c/${id}/members`, "person"],
    [`/u/${me.id}`, "person", "hub"],
    ["/settings/memberships", "hub"],
  ]) {
    await ana.goto(demo.url + path);
    await shows(...texts);
  }
  assert.deepEqual(demo.faults, []);
});
