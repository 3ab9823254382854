import assert from "node:assert/strict";
import { test } from "node:test";
import { dialogOf, field, finish, privilegesOf, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see } from "./client.ts";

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
    /^Nobody was given the role.*Sawyer. A bot cannot own/,
  );
  assert.equal(await invites("ana"), false);
  await checkPage(ben, "admin-give-role");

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
