import assert from "node:assert/strict";
import { test } from "node:test";
import { dialogOf, field, finish, openAdmin, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";

/** Text that would draw an element if a page took it for markup, and has nowhere to break. */
const markup = (what: string) => `<marquee>${what}</marquee>&amp;<img/src=x>${"W".repeat(60)}`;

test("the admin pages show names full of HTML as text", options, async (t) => {
  const demo = await openDemo(t);
  const { createHub } = await demo.api(
    "hana",
    `mutation($name: String!) { createHub(input: { nameID: "markup", displayName: $name }) { id } }`,
    { name: markup("hub") },
  );
  const { id } = createHub;
  const text = (what: string) => JSON.stringify(markup(what));
  const { role, form } = await demo.api(
    "hana",
    `mutation($id: ID!) {
      role: createRole(input: { communityID: $id, name: ${text("role")}, position: 15 }) { id }
      form: setApplicationForm(communityID: $id, questions: [{ text: ${text("question")} }]) { id }
      createChallenge(input: { hubID: $id, nameID: "inner", displayName: ${text("challenge")} }) { id }
      createInviteLink(input: { communityID: $id, note: ${text("note")} }) { url }
      saveInviteLinkTemplate(input: { communityID: $id, name: ${text("template")} }) { id }
      createPolicy(input: {
        communityID: $id, name: ${text("policy")}, memberOf: [$id]
        permissions: [{ effect: DENY, actions: [${text("action")}] }]
      }) { id }
    }`,
    { id },
  );
  const { me } = await demo.api("cy", "{ me { id } }");
  await demo.api(
    "cy",
    `mutation($id: ID!, $me: ID!, $question: ID!) {
      updateUser(input: { id: $me, displayName: ${text("person")} }) { id }
      createApplication(input: {
        communityID: $id, answers: [{ questionID: $question, text: ${text("answer")} }]
      }) { id }
    }`,
    { id, me: me.id, question: form[0].id },
  );

  const hana = await demo.signIn("hana", `/c/${id}/admin`);
  async function shows(tab: string, ...texts: string[]) {
    for (const what of texts) await see(hana.getByRole("listitem"), markup(what));
    assert.equal(await hana.locator("marquee, img[src=x]").count(), 0);
    await checkPage(hana, `admin-markup-${tab}`);
  }

  await see(hana.locator("h1"), markup("hub"));
  await openAdmin(hana, "Applications");
  await shows("applications", "person", "question", "answer");
  await press(hana, `Approve ${markup("person")}`);
  await see(hana, "1 application approved.");

  await openAdmin(hana, "Members");
  await press(hana, `Manage ${markup("person")}`);
  await field(hana, "Another role").selectOption(role.id);
  await press(hana, "Give role");
  await see(dialogOf(hana).getByRole("listitem"), markup("role"));
  await hana.keyboard.press("Escape");
  await shows("members", "person", "role");

  await openAdmin(hana, "Roles");
  await press(hana, `Permissions of ${markup("role")}`);
  await press(hana, "Add a permission");
  await field(hana, "Invite people").check();
  await press(hana, "Review changes");
  await see(rowOf(dialogOf(hana), "Gains"), markup("person"));
  await shows("preview", "hub", "challenge");
  await finish(hana, "Save change");
  await see(rowOf(hana, markup("role")), "Invite people");

  await openAdmin(hana, "Policies");
  await shows("policies", "policy", "action");
  await openAdmin(hana, "Admission", "Links");
  await shows("links", "note", "template");
  await openAdmin(hana, "Audit log");
  await shows("audit", "person", "role", "challenge");
  assert.deepEqual(demo.faults, []);
});
