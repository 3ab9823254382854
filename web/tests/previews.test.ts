import assert from "node:assert/strict";
import { test } from "node:test";
import { dialogOf, field, finish, openAdmin, privilegesOf, rowOf, save } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see } from "./client.ts";
import { actAs } from "./scene.ts";

const water = "Clean Water for Every Fishing Village Along the Northern Estuary";
const steward = "Volunteer Steward of the Harbour Front";

test("settings say who would gain and lose what, and ask first", options, async (t) => {
  const demo = await openDemo(t);
  const { make, bring } = actAs(demo, "hana");
  const { id: hubID } = await make("createHub", { nameID: "quay", displayName: "Quay" });
  const { id } = await make("createChallenge", { hubID, nameID: "water", displayName: water });
  await make("createChallenge", { hubID, nameID: "vault", displayName: "Vault", private: true });
  await make("createOpportunity", { challengeID: id, nameID: "wells", displayName: "Wells" });
  const role = await make("createRole", { communityID: hubID, name: steward, position: 30 });
  await bring(hubID, ["cy"]);
  await bring(hubID, ["gus"], { roleID: role.id });

  const hana = await demo.signIn("hana", `/c/${hubID}/admin`);
  const changes = hana.getByRole("list", { name: "Who gains or loses what" });

  await t.test("showing challenges to non-members names who sees which", async () => {
    await openAdmin(hana, "Membership and visibility");
    await field(hana, "Show challenges to non-members").click();
    const row = rowOf(changes, "Anyone signed in");
    await see(row, "See the name and description");
    await see(row, water);
    assert.doesNotMatch(await changes.innerText(), /Vault/);
    await checkPage(hana, "preview-cards");
    assert.equal(await privilegesOf(demo, "ana", id), null);
    await finish(hana, "Save change");
    await see(hana.getByRole("status"), "Saved");
    assert.deepEqual(await privilegesOf(demo, "ana", id), []);
  });

  await t.test("changing what a role includes shows that its holders become admins", async () => {
    await openAdmin(hana, "Roles");
    await press(hana, `Edit ${steward}`);
    await field(hana, "Includes").selectOption({ label: "Admin" });
    await field(hana, "Rank").fill("70");
    await press(dialogOf(hana), "Save");
    await see(rowOf(changes, "Manage members").first(), "Gus Lindqvist");
    await see(changes, "will rank above Moderator");
    await checkPage(hana, "preview-role");
    await press(dialogOf(hana), "Cancel");
    assert.ok(!(await privilegesOf(demo, "gus", hubID))?.includes("GRANT"));
    await press(dialogOf(hana), "Save");
    await changes.waitFor();
    await finish(hana, "Save change");
    assert.ok((await privilegesOf(demo, "gus", hubID))?.includes("GRANT"));
  });

  await t.test("a role's form keeps a colleague's change, and shows a clash", async () => {
    await press(hana, `Edit ${steward}`);
    await field(hana, "Colour").selectOption({ label: "Blue" });
    await make("updateRole", { id: role.id, position: 65, color: "#cf222e" });
    await see(hana.getByRole("region", { name: "Two versions of Colour" }), "Red");
    await press(hana, "Keep mine");
    await finish(hana, "Save");
    await see(rowOf(hana, steward), "Rank 65 · 1 holder · includes Admin");
  });

  await t.test("a policy for nobody is not called in force", async () => {
    await openAdmin(hana, "Policies");
    await press(hana, "New policy");
    await field(hana, "Name").fill("Quiet week");
    await field(hana, "Effect").selectOption("DENY");
    await field(hana, "Post").check();
    await press(hana, "Create policy");
    await see(hana, "Nobody gains or loses anything today.");
    await finish(hana, "Create it");
    await see(hana.getByRole("status"), "The policy is saved, but it applies to nobody yet.");
    await see(rowOf(hana, "Quiet week").locator(".badge"), "For nobody");
    await checkPage(hana, "policy-for-nobody");

    await press(hana, "Edit Quiet week");
    await field(hana, "For these people").fill("Cy");
    await hana.getByRole("button", { name: "Cy Lee" }).click();
    await press(hana, "Save policy");
    await see(rowOf(changes, "Loses"), "Cy Lee");
    await finish(hana, "Save change");
    await see(rowOf(hana, "Quiet week"), "In force");
  });

  await t.test(
    "making a challenge private says who is shut out, and it stays private",
    async () => {
      await hana.goto(`${demo.url}/c/${id}/admin`);
      const gus = await demo.signIn("gus", `/c/${id}/admin`);
      await field(gus, "Description").fill("Wells and pipes.");
      await field(hana, "Private").check();
      await press(hana, "Save");
      await see(rowOf(changes, "Cy Lee"), "See what is inside");
      await checkPage(hana, "preview-private");
      await finish(hana, "Make it private");
      await see(hana.getByRole("status"), "Saved");
      await save(gus);
      assert.equal(await privilegesOf(demo, "cy", id), null);
      await hana.waitForFunction(() => document.querySelector("textarea")?.value.includes("pipes"));
      assert.ok(await field(hana, "Private").isChecked());
    },
  );

  await t.test("archiving says what stops, now or on a date", async () => {
    await field(hana, "Archive by itself on").fill("2099-01-01");
    await press(hana, "Save date");
    await see(dialogOf(hana), "Nothing changes until then.");
    await finish(hana, "Save change");
    await see(hana.getByRole("status"), "It will archive itself that day.");
    await press(hana, "Archive now");
    await see(rowOf(changes, "Gus Lindqvist").first(), "Manage members");
    await checkPage(hana, "preview-archive");
    assert.ok((await privilegesOf(demo, "gus", id))?.includes("GRANT"));
    await finish(hana, "Archive");
    await button(hana, "Reopen").waitFor();
    assert.ok(!(await privilegesOf(demo, "gus", id))?.includes("GRANT"));
  });

  await t.test("deleting a community or a role says what it ends", async () => {
    await hana.goto(`${demo.url}/c/${hubID}/admin`);
    await press(hana, "Delete this hub");
    await see(dialogOf(hana), "3 memberships");
    await see(dialogOf(hana), `${water} and Vault`);
    await checkPage(hana, "preview-delete");
    await finish(hana, "Cancel");

    await openAdmin(hana, "Roles");
    await press(hana, `Delete ${steward}`);
    await see(rowOf(changes, "Manage members").first(), "Gus Lindqvist");
    await finish(hana, "Delete");
    await rowOf(hana, steward).waitFor({ state: "detached" });
  });

  assert.deepEqual(demo.faults, []);
});
