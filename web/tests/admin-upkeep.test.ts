import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import {
  agree,
  dialogOf,
  field,
  finish,
  openAdmin,
  openedID,
  privilegesOf,
  rowOf,
  save,
} from "./admin.ts";
import { openPage, options } from "./browser.ts";
import { checkPage, follow, openDemo, press, see, seeStanding } from "./client.ts";
import { startReceiver, startServer } from "./server.ts";

test("an owner edits roles, policies and a member, and removes them", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const gusCan = async (privilege: string) =>
    (await privilegesOf(demo, "gus", id))?.includes(privilege);
  const hana = await demo.signIn("hana", `/c/${id}/admin/roles`);

  await press(hana, "Copy Member");
  await field(hana, "Name of the copy").fill("Pilot");
  await finish(hana, "Create role");
  await press(hana, "Edit Pilot");
  await field(hana, "Rank").fill("35");
  await field(hana, "Colour").selectOption({ label: "Blue" });
  await finish(hana, "Save");
  await see(rowOf(hana, "Pilot"), "Rank 35");
  await agree(hana, "Delete Pilot", "Delete");
  await rowOf(hana, "Pilot").waitFor({ state: "detached" });

  await openAdmin(hana, "Policies");
  await press(hana, "New policy");
  await field(hana, "Name").fill("Quiet week");
  await field(hana, "For these people").fill("Gus");
  await hana.getByRole("button", { name: "Gus Lindqvist" }).click();
  await field(hana, "Effect").selectOption("DENY");
  await field(hana, "Post").check();
  await agree(hana, "Create policy", "Create it");
  assert.equal(await gusCan("SEND_MESSAGES"), false);
  await press(hana, "Edit Quiet week");
  await field(hana, "Invite people").check();
  await field(hana, "Post").uncheck();
  await agree(hana, "Save policy");
  assert.deepEqual(
    [await gusCan("SEND_MESSAGES"), await gusCan("COMMUNITY_INVITE")],
    [true, false],
  );
  await agree(hana, "Delete Quiet week", "Delete");
  assert.equal(await gusCan("COMMUNITY_INVITE"), true);

  await openAdmin(hana, "Rules");
  await press(hana, "Who accepted");
  await see(dialogOf(hana), "Gus Lindqvist");
  await hana.keyboard.press("Escape");

  await openAdmin(hana, "Members");
  await press(hana, "Manage Gus Lindqvist");
  await follow(hana, "What they can do");
  await see(hana, "Roles: Moderator");
  await hana.goBack();
  await press(hana, "Manage Gus Lindqvist");
  await hana.getByText("Variables for conditions").click();
  await field(hana, "Variables, as JSON").fill('{"berth": 4}');
  await save(hana, "Save variables");
  const { community } = await demo.api(
    "hana",
    `query($id: ID!) { community(id: $id) { members(search: "gus") { nodes { variables } } } }`,
    { id },
  );
  assert.deepEqual(community.members.nodes, [{ variables: { berth: 4 } }]);
  await agree(hana, "Remove", "Remove");
  assert.equal(await gusCan("READ"), false);
  assert.deepEqual(demo.faults, []);
});

test("a new organization invites from a file, and by a link with approval", options, async (t) => {
  const demo = await openDemo(t);
  const cy = await demo.signIn("cy", "/explore/organizations");
  await follow(cy, "New organization");
  await field(cy, "Name").fill("Net Loft");
  await press(cy, "Create organization");
  const id = await openedID(cy);

  await follow(cy, "Manage");
  await openAdmin(cy, "Invitations");
  await press(cy, "Invite people");
  await field(cy, "Or a file").setInputFiles({
    name: "crew.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("Zoe <zoe@birch.example>\nyan@birch.example\n"),
  });
  await press(cy, "Send invitations");
  await see(cy, "Nobody has been invited yet.");
  await press(cy, "Send invitations");
  await see(cy, "2 invitations sent.");
  await finish(cy, "Done");
  await see(cy, "yan@birch.example");

  await openAdmin(cy, "Admission", "Links");
  await field(cy, "An admin must approve each person").check();
  await agree(cy, "Save");
  await press(cy, "New link");
  await press(cy, "Create");
  const link = await dialogOf(cy).locator("code").innerText();
  await finish(cy, "Done");
  await openAdmin(cy, "Applications");
  await see(cy, "No applications are waiting");

  const dee = await demo.signIn("dee", new URL(link).pathname);
  await press(dee, "Ask to join");
  await seeStanding(dee, "Pending");
  await press(cy, "Approve Dee Okafor");
  await seeStanding(dee, "Member");
  assert.ok((await privilegesOf(demo, "dee", id))?.includes("READ"));

  await openAdmin(cy, "Admission", "Links");
  await press(cy, "Who used it");
  await see(dialogOf(cy), "Dee Okafor");
  await checkPage(cy, "admin-link-uses");
  assert.deepEqual(demo.faults, []);
});

test("a webhook's deliveries are shown, and one is sent again", options, async (t) => {
  const receiver = await startReceiver(t);
  // The demo sends to no private address, so this is a real server, used with a token.
  const { url, headers } = await startServer(t, ["--webhooks-allow-private"]);
  const { page, faults } = await openPage(t, `${url}/sign-in`);
  await checkPage(page, "sign-in-unavailable");
  assert.equal(await page.getByText("demo").count(), 0);
  await page.setExtraHTTPHeaders(headers);

  await page.goto(`${url}/new/hub`);
  await field(page, "Name").fill("Signal Box");
  await press(page, "Create hub");
  await follow(page, "Manage");
  await openAdmin(page, "Webhooks");
  await press(page, "New webhook");
  await field(page, "URL").fill(receiver.url);
  await field(page, "Send every event").uncheck();
  await field(page, "Rules published").check();
  await press(page, "Create webhook");
  await see(page, /^whsec_/);
  await finish(page, "Done");

  await openAdmin(page, "Rules");
  await field(page, "Text of the rules").fill("Mind the gap.");
  await save(page, "Publish version 1");
  await openAdmin(page, "Webhooks");
  await press(page, `Deliveries to ${receiver.url}`);
  await see(rowOf(dialogOf(page), "Rules published"), "Delivered");
  await checkPage(page, "admin-deliveries");
  const again = once(receiver.server, "request");
  await press(page, "Send again");
  await again;
  assert.equal(receiver.received.length, 2);
  await page.keyboard.press("Escape");

  await press(page, `Delete ${receiver.url}`);
  await finish(page, "Delete");
  await see(page, "No webhooks yet");
  assert.deepEqual(faults, []);
});
