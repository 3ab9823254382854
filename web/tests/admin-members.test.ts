import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { dialogOf, field, finish, openAdmin, privilegesOf, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see, seeStanding } from "./client.ts";

test("a role goes to all the members who are ticked, or to none", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("oak-workshop");
  const invites = async (who: string) =>
    (await privilegesOf(demo, who, id))?.includes("COMMUNITY_INVITE");
  const join = "mutation($id: ID!) { joinCommunity(input: { communityID: $id }) { id } }";
  await demo.api("ana", join, { id });
  const ben = await demo.signIn("ben", `/c/${id}/admin/members`);
  await field(ben, "Select Ana Pérez").waitFor();
  assert.equal(await button(ben, "Give a role").count(), 0);

  await field(ben, "Select all shown").check();
  await field(ben, "Select Ben Müller").press("Space");
  await checkPage(ben, "admin-members-ticked");
  await button(ben, "Give a role").press("Enter");
  await field(ben, "Role").selectOption({ label: "Owner" });
  await press(ben, "Give role");
  await see(
    dialogOf(ben).getByRole("alert"),
    /^Nobody was given the role.*Sawyer.*: A bot cannot own/,
  );
  assert.equal(await invites("ana"), false);
  await checkPage(ben, "admin-give-role");

  await field(ben, "Role").selectOption({ label: "Member" });
  await field(ben, "Until (optional)").fill("2099-01-01");
  await press(ben, "Give role");
  await see(
    ben,
    /Ana Pérez.* already hold this role, with no end date. It will end on Jan 1, 2099/,
  );
  await press(dialogOf(ben), "Cancel");
  await field(ben, "Role").selectOption({ label: "Moderator" });
  await field(ben, "Until (optional)").fill("2001-01-01");
  await press(ben, "Give role");
  await see(dialogOf(ben).getByRole("alert"), /^“Until \(optional\)”/);
  await field(ben, "Until (optional)").fill("2099-01-01");
  await finish(ben, "Give role");
  await see(ben, "The role is given to 3 members.");
  await see(rowOf(ben, "Sawyer"), /^Moderator until/);
  assert.equal(await invites("ana"), true);
  assert.equal(await rowOf(ben, "Ben Müller").getByText("Moderator").count(), 0);
  assert.deepEqual(demo.faults, []);
});

/** Opens the dialog that adds a member, and chooses one by searching. */
async function choose(page: Page, search: string, name: string) {
  await press(page, "Add a member");
  await field(page, "Who").fill(search);
  await dialogOf(page).getByRole("button", { name }).press("Enter");
}

test(
  "an admin adds an applicant, an insider and a bot, and invites a stranger",
  options,
  async (t) => {
    const demo = await openDemo(t);
    const id = await demo.hubID("harbour");
    const reads = async (who: string) => (await privilegesOf(demo, who, id))?.includes("READ");
    await demo.api(
      "hana",
      `mutation { createBot(input: { nameID: "tide-clock", displayName: "Tide Clock" }) { bot { id } } }`,
    );
    const hana = await demo.signIn("hana", `/c/${id}/admin/members`);

    await press(hana, "Add a member");
    await press(hana, "Add");
    await see(hana.getByRole("alert"), "Choose whom to add.");
    await field(hana, "Who").fill("Ana P");
    await see(hana, "Nothing else has that name.");
    await finish(hana, "Cancel");

    await press(hana, "Add a member");
    await button(hana, "Tide Clock").waitFor();
    await checkPage(hana, "admin-add-member");
    await press(hana, "Tide Clock");
    await field(hana, "I accept these rules on behalf of Tide Clock").check();
    await checkPage(hana, "admin-add-bot");
    await finish(hana, "Add");
    await see(rowOf(hana, "Tide Clock"), "Added by an admin");

    await choose(hana, "@Dee", "Dee Okafor");
    await finish(hana, "Add");
    await see(hana, "Dee Okafor is now a member.");
    assert.equal(await reads("dee"), true);

    await choose(hana, "gus", "Gus Lindqvist");
    await press(hana, "Add");
    await see(hana.getByRole("alert"), /already/i);
    await finish(hana, "Cancel");

    await choose(hana, "ana", "Ana Pérez");
    await field(hana, "Role").selectOption({ label: "Guest" });
    await press(hana, "Add");
    await see(dialogOf(hana), "Ana Pérez is invited, and is not a member yet.");
    await checkPage(hana, "admin-invited-instead");
    await finish(hana, "Done");
    assert.equal(await reads("ana"), false);
    await openAdmin(hana, "Invitations");
    await see(rowOf(hana, "Ana Pérez"), "Guest");

    await openAdmin(hana, "Challenges");
    await hana.getByRole("link", { name: "Manage Steering Group" }).click();
    await see(hana, "Manage Steering Group");
    await openAdmin(hana, "Members");
    await choose(hana, "Okafor", "Dee Okafor");
    await finish(hana, "Add");
    await seeStanding(
      await demo.signIn("dee", new URL(hana.url()).pathname.split("/admin")[0]),
      "Member",
    );
    assert.deepEqual(demo.faults, []);
  },
);

test("adding one who applied by a link gives the link's role", options, async (t) => {
  const demo = await openDemo(t);
  const { createHub } = await demo.api(
    "hana",
    `mutation {
    createHub(input: { nameID: "quay", displayName: "Quay" }) { id community { roles { id name } } }
  }`,
  );
  const { id, community } = createHub;
  const guest = community.roles.find(({ name }: { name: string }) => name === "Guest").id;
  const made = await demo.api(
    "hana",
    `mutation($id: ID!, $guest: ID!) {
    updateAdmission(input: { communityID: $id, invites: { requireApproval: true } }) { name }
    createInviteLink(input: { communityID: $id, roleID: $guest }) { code }
  }`,
    { id, guest },
  );
  await demo.api(
    "ana",
    "mutation($code: String!) { redeemInviteLink(code: $code) { application { id } } }",
    made.createInviteLink,
  );

  const hana = await demo.signIn("hana", `/c/${id}/admin/members`);
  await choose(hana, "ana", "Ana Pérez");
  await finish(hana, "Add");
  await see(rowOf(hana, "Ana Pérez"), "Guest");
  assert.deepEqual(demo.faults, []);
});

test("a search for someone to add can be tried again", options, async (t) => {
  const demo = await openDemo(t);
  const hana = await demo.signIn("hana", `/c/${await demo.hubID("harbour")}/admin/members`);
  await press(hana, "Add a member");
  await button(hana, "Add").waitFor();
  await hana.route("**/graphql", (route) => route.abort());
  await field(hana, "Who").fill("dee");
  await button(dialogOf(hana), "Try again").waitFor();
  await hana.unroute("**/graphql");
  await press(dialogOf(hana), "Try again");
  await dialogOf(hana).getByRole("button", { name: "Dee Okafor" }).waitFor();
});
