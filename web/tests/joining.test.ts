import assert from "node:assert/strict";
import { test } from "node:test";
import { options } from "./browser.ts";
import { button, checkPage, dayIn, follow, openDemo, press, see, seeStanding } from "./client.ts";

test("an admin lets Oak Ltd in, and Ana's button changes, joins and leaves", options, async (t) => {
  const demo = await openDemo(t);
  const harbour = await demo.hubID("harbour");
  const ana = await demo.signIn("ana", "/explore");
  await ana.getByRole("searchbox").fill("harb");
  await ana.getByRole("link", { name: "Oak Workshop" }).waitFor({ state: "detached" });
  await follow(ana, "Harbour Lab");
  await button(ana, "Apply").waitFor();
  assert.equal(await button(ana, "Join").count(), 0);
  await checkPage(ana, "community-outside");
  await press(ana, "Why?");
  await see(ana, "You cannot join directly");
  await see(ana, "You can apply");
  await checkPage(ana, "why");
  await ana.keyboard.press("Escape");

  const hana = await demo.signIn("hana", `/c/${harbour}`);
  await follow(hana, "Manage");
  await follow(hana, "Membership and visibility");
  await hana.getByRole("searchbox").fill("Oak");
  await hana.getByRole("button", { name: "Oak Ltd" }).click();
  await press(hana, "Save change");

  // Ana's page is not reloaded, and from here she uses only the keyboard.
  await button(ana, "Join").press("Enter");
  const dialog = ana.getByRole("dialog", { name: "Join Harbour Lab" });
  await see(dialog, "What is shared in the Lab stays in the Lab.");
  await checkPage(ana, "join");
  await button(dialog, "Join").press("Enter");
  const status = "query($id: ID!) { community(id: $id) { myMembershipStatus } }";
  const statusNow = async () =>
    (await demo.api("ana", status, { id: harbour })).community.myMembershipStatus;
  assert.equal(await statusNow(), "NOT_MEMBER", "nobody joins without the tick");
  await ana.keyboard.press("Space");
  await button(dialog, "Join").press("Enter");
  await seeStanding(ana, "Member");
  await see(ana, "Role: Member · Joined");
  await ana.getByRole("link", { name: "Shore Power" }).waitFor();
  assert.equal(await statusNow(), "MEMBER");

  await press(ana, "Your account");
  await follow(ana, "Settings");
  await follow(ana, "Memberships");
  await press(ana, "Leave Harbour Lab");
  await press(ana.getByRole("dialog"), "Leave");
  await button(ana, "Leave Harbour Lab").waitFor({ state: "detached" });
  assert.equal(await statusNow(), "NOT_MEMBER");
  assert.deepEqual(demo.faults, []);
});

test("Cy applies, Hana approves, and new rules ask for a new tick", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const cy = await demo.signIn("cy", `/c/${id}`);
  await press(cy, "Apply");
  await cy.getByLabel("What would you like to work on?").fill("Mending nets.");
  await cy.getByLabel("I accept these rules").check();
  await checkPage(cy, "apply");
  await press(cy, "Send application");
  await seeStanding(cy, "Pending");

  const hana = await demo.signIn("hana", "/feed");
  await see(hana, "Cy Lee");
  await checkPage(hana, "feed");
  await follow(hana.getByRole("listitem").filter({ hasText: "Cy Lee" }), "Review");
  await see(hana, "Mending nets.");
  await press(hana, "Approve Cy Lee");

  await seeStanding(cy, "Member");
  await see(cy, "Joined by application");
  await cy.getByRole("link", { name: /Feed.*unread/ }).click();
  await press(cy, "Mark all as read");
  await cy.getByRole("link", { name: "Feed", exact: true }).waitFor();

  await demo.api(
    "hana",
    `mutation($id: ID!) { publishCommunityRules(communityID: $id, text: "Wear a life jacket.") { id } }`,
    { id },
  );
  await cy.goBack();
  await press(cy, "Read the new rules");
  await see(cy.getByRole("dialog"), "Wear a life jacket.");
  await cy.getByLabel("I accept these rules").check();
  await press(cy, "Accept");
  await button(cy, "Read the new rules").waitFor({ state: "detached" });
  assert.deepEqual(demo.faults, []);
});

test("Ben joins for Oak Ltd, and stays outside himself", options, async (t) => {
  const demo = await openDemo(t);
  const ben = await demo.signIn("ben", `/c/${await demo.hubID("commons")}`);
  await ben.getByLabel("Act for").selectOption({ label: "For Oak Ltd" });
  await press(ben, "Join");
  await ben.getByLabel("I accept these rules on behalf of Oak Ltd").check();
  await press(ben.getByRole("dialog"), "Join");
  await seeStanding(ben, "Member");
  await checkPage(ben, "community-for-organization");
  await ben.getByLabel("Act for").selectOption({ label: "For yourself" });
  await button(ben, "Join").waitFor();
  await follow(ben, "Members");
  await see(ben.getByRole("listitem"), "Oak Ltd");
  assert.deepEqual(demo.faults, []);
});

test("someone new goes from a mailed invitation to membership", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const address = "zoe@birch.example";
  const hana = await demo.signIn("hana", `/c/${id}/admin/invitations`);
  await press(hana, "Invite people");
  await hana.getByRole("dialog").getByRole("textbox").first().fill(address);
  await hana.getByLabel("Message").fill("We need your sensors.");
  await hana.getByRole("dialog").getByRole("button", { name: "Send" }).click();

  const zoe = await demo.visit("/");
  await demo.followMail(zoe, address, `/c/${id}`);
  await follow(zoe, "Sign in to join");
  await zoe.getByLabel("Email address").fill(address);
  await press(zoe, "Email me a link");
  await see(zoe, "Check your mail");
  await checkPage(zoe, "sign-in-sent");

  // Opening the link, as a mail scanner does, spends nothing.
  await demo.followMail(zoe, address, "/sign-in/confirm#");
  await see(zoe, address);
  const link = zoe.url();
  await zoe.reload();
  await checkPage(zoe, "confirm");
  await press(zoe, "Continue");

  await press(zoe, "Accept invitation");
  await see(zoe, "We need your sensors.");
  await checkPage(zoe, "invitation");
  await zoe.getByLabel("I accept these rules").check();
  await press(zoe, "Accept");
  await seeStanding(zoe, "Member");
  await see(zoe, "Joined by invitation");

  await press(zoe, "Your account");
  await press(zoe, "Sign out");
  await zoe.waitForURL(`${demo.url}/`);
  await zoe.getByRole("link", { name: "Sign in", exact: true }).waitFor();
  await zoe.goto(link);
  await see(zoe, "This link no longer works");
  await checkPage(zoe, "confirm-used");
  assert.deepEqual(demo.faults, []);
});

test("an invite link shows its note, admits once, and then says why not", options, async (t) => {
  const demo = await openDemo(t);
  const input = {
    communityID: await demo.hubID("harbour"),
    maxUses: 1,
    membershipSeconds: 90 * 86_400,
    note: "For the winter pilot. Bring boots.",
  };
  const made = await demo.api(
    "hana",
    "mutation($input: CreateInviteLinkInput!) { createInviteLink(input: $input) { url } }",
    { input },
  );
  const { pathname } = new URL(made.createInviteLink.url);

  const cy = await demo.visit(pathname);
  await see(cy, input.note);
  await follow(cy, "Sign in to join");
  await press(cy, "Sign in as Cy Lee");
  await see(cy, `You would join as Member, until ${dayIn(90)}.`);
  await cy.getByLabel("I accept these rules").check();
  await checkPage(cy, "invite-link");
  await press(cy, "Join");
  await seeStanding(cy, "Member");
  await see(cy, "Joined with an invite link");
  await see(cy, /^Ends /);

  const ben = await demo.signIn("ben", pathname);
  await see(ben, "has been used up.");
  await checkPage(ben, "invite-link-used");
  await ben.goto(`${demo.url}/invite/nonsense`);
  await see(ben, "This link does not work");
  assert.deepEqual(demo.faults, []);
});
