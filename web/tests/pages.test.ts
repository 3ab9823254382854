import assert from "node:assert/strict";
import { test } from "node:test";
import { options } from "./browser.ts";
import { button, checkPage, follow, openDemo, press, see, seeStanding } from "./client.ts";

test("a visitor can look around, and is sent to sign in for the rest", options, async (t) => {
  const demo = await openDemo(t);
  const page = await demo.visit("/");
  await checkPage(page, "welcome");
  await page.getByRole("searchbox").fill("no such hub");
  await see(page, "No hubs match");
  await page.goto(`${demo.url}/c/${await demo.hubID("commons")}`);
  await see(page, "Repair Café");
  await checkPage(page, "community-visitor");

  await page.goto(`${demo.url}/feed`);
  await page.waitForURL("**/sign-in?return=%2Ffeed");
  await checkPage(page, "sign-in");
  await page.goto(`${demo.url}/sign-in?error=Call+this+number&return=//127.0.0.1:1/feed`);
  await see(page, "Signing in did not work.");
  assert.equal(await page.getByText("Call this number").count(), 0);
  await press(page, "Sign in as Dee Okafor");
  await page.waitForURL(`${demo.url}/`);
  await see(page, "You are invited");
  await see(page, "Your applications");
  await checkPage(page, "home");

  await press(page, "Accept invitation");
  await press(page, "Decline");
  await page.getByText("You are invited").waitFor({ state: "detached" });
  assert.deepEqual(demo.faults, []);
});

test("a member posts, follows, and reads every page of a hub", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const gus = await demo.signIn("gus", `/c/${id}`);
  await gus
    .getByLabel("Write a post")
    .fill("The ferry is booked for Monday.\nWho brings the meters?");
  await press(gus, "Post");
  await see(gus.getByRole("listitem"), "Who brings the meters?");
  const draft = await gus.getByLabel("Write a post").elementHandle();
  await gus.waitForFunction((box) => (box as HTMLTextAreaElement).value === "", draft);
  await checkPage(gus, "community");

  const saved = gus.waitForResponse(
    (response) => !!response.request().postData()?.includes("SetTopic"),
  );
  await gus.getByRole("switch", { name: "Updates" }).setChecked(true);
  await saved;
  const post = `mutation($id: ID!) { createPost(communityID: $id, kind: UPDATE, text: "Funding is in.") { id } }`;
  await demo.api("hana", post, { id });
  await see(gus, "Funding is in.");

  await press(
    gus.getByRole("listitem").filter({ hasText: "The ferry is booked" }),
    "Delete this post",
  );
  await press(gus, "Delete");
  await gus.getByText("The ferry is booked").waitFor({ state: "detached" });

  for (const tab of ["Rules", "Members"]) {
    await follow(gus, tab);
    await checkPage(gus, `community-${tab.toLowerCase()}`);
  }
  await follow(gus, "Hana Sato");
  await see(gus, "@hana");
  await checkPage(gus, "profile");
  await gus.goto(`${demo.url}/c/nowhere`);
  await see(gus, "Nothing here");
  await checkPage(gus, "not-found");
  assert.deepEqual(demo.faults, []);
});

test("a list goes on past its first page", options, async (t) => {
  const demo = await openDemo(t);
  for (let n = 1; n <= 30; n++) {
    await demo.api(
      "cy",
      `mutation { createHub(input: { nameID: "shed-${n}", displayName: "Shed ${n}" }) { id } }`,
    );
  }
  const page = await demo.visit("/explore");
  await page.getByRole("searchbox").fill("shed");
  await see(page, "24 of 30");
  await press(page, "Show more");
  await button(page, "Show more").waitFor({ state: "detached" });
  assert.equal(await page.getByRole("link", { name: "Shed" }).count(), 30);

  await page.context().setOffline(true);
  await follow(page, "Groups");
  await see(page, "Kith could not be reached.");
  await button(page, "Try again").waitFor();
  await page.context().setOffline(false);
  await page.getByRole("alert").waitFor({ state: "detached" });
  assert.deepEqual(demo.faults, []);
});

test("a group is formed, and a member's offer of a resource is accepted", options, async (t) => {
  const demo = await openDemo(t);
  const cy = await demo.signIn("cy", "/explore/groups");
  await checkPage(cy, "explore-groups");
  await follow(cy, "New group");
  await cy.getByLabel("Name").fill("Net Menders");
  await cy.getByLabel("Type").fill("Club");
  await checkPage(cy, "new-group");
  await press(cy, "Create group");
  await seeStanding(cy, "Member");
  const group = new URL(cy.url()).pathname;
  const input = { communityID: group.split("/")[2], invitees: ["ana@oak.example"] };
  await demo.api(
    "cy",
    "mutation($input: InviteInput!) { inviteToCommunity(input: $input) { outcome } }",
    { input },
  );
  await follow(cy, "Resources");

  const ana = await demo.signIn("ana", "/settings/resources");
  await press(ana, "New resource");
  await ana.getByLabel("Name").fill("Knot atlas");
  await ana.getByLabel("Type").fill("repository");
  await press(ana, "Create");
  await press(ana, "Manage Knot atlas");
  await ana.getByLabel("Username").fill("@dee");
  await press(ana, "Give access");
  await see(ana.getByRole("dialog"), "Dee Okafor");
  await checkPage(ana, "resource");
  await ana.keyboard.press("Escape");
  await checkPage(ana, "settings-resources");

  await ana.goto(demo.url + group);
  await press(ana, "Accept invitation");
  await press(ana, "Accept");
  await follow(ana, "Resources");
  await press(ana, "Share a resource");
  await checkPage(ana, "share");
  await press(ana, "Offer Knot atlas");

  await see(cy, "Ana Pérez offered it to Net Menders");
  await checkPage(cy, "community-resources");
  await press(cy, "Accept");
  await button(cy, "Remove Knot atlas").waitFor();
  assert.deepEqual(demo.faults, []);
});
