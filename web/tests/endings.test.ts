import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { agree, dialogOf, field, finish, openAdmin, privilegesOf, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";
import { actAs, longName } from "./scene.ts";

test("what ends access says so first, and the log tells of it", options, async (t) => {
  const demo = await openDemo(t);
  const owner = actAs(demo, "hana");
  const id = await owner.hub("quay");
  await owner.bring(id, ["gus", "cy", "ben"]);
  const assign = async (who: string, role: string, until = "") =>
    owner.run(`assignRole(input: {communityID: "${id}", roleID: "${await owner.roleID(id, role)}",
      contributorID: "${await actAs(demo, who).id()}" ${until && `expiresAt: "${until}"`}}) { id }`);
  const water = await owner.make("createChallenge", {
    hubID: id,
    nameID: "water",
    displayName: "Clean Water",
  });
  const hana = await demo.signIn("hana", `/c/${id}/admin/members`);

  await t.test("ticks last across searches, and a role's end is not lost unasked", async () => {
    await assign("cy", "Moderator", "2099-01-01T12:00:00Z");
    for (const [search, name] of [
      ["cy@", "Cy Lee"],
      ["ben@", "Ben Müller"],
    ] as const) {
      await hana.getByRole("searchbox").fill(search);
      await see(hana, "1 member found");
      await field(hana, `Select ${name}`).check();
    }
    await see(hana.getByRole("region", { name: "Selected" }), "Cy Lee");
    await checkPage(hana, "ticks");
    await press(hana, "Give a role");
    await field(hana, "Role").selectOption({ label: "Moderator" });
    await press(hana, "Give role");
    await see(
      hana,
      /Cy Lee already holds this role, until Jan 1, 2099. That end date will be removed/,
    );
    await checkPage(hana, "ending-role-again");
    await finish(hana, "Give it anyway");
    await see(hana, "The role is given to 2 members.");
    await hana.getByRole("searchbox").fill("");
  });

  await t.test("an Owner is told what dropping her role, or leaving, would end", async () => {
    await assign("gus", "Owner");
    const gus = actAs(demo, "gus");
    await gus.run(
      `inviteToCommunity(input: {communityID: "${id}", invitees: ["zoe@birch.example"]}) { outcome }`,
    );
    const hook =
      await gus.run(`createWebhook(communityID: "${id}", url: "https://hooks.harbour.example/",
      eventTypes: ["policy.expired"]) { id }`);
    await gus.run(`pauseWebhook(id: "${hook.id}") { id }`);
    const page = await demo.signIn("gus", `/c/${id}/admin/members`);
    const losses = [
      "Ownership of",
      "1 invitation sent to others will be withdrawn",
      "1 webhook will pause",
    ];
    await press(page, "Manage Gus Lindqvist");
    await press(page, "Take away Owner");
    for (const loss of losses) await see(dialogOf(page), loss);
    await checkPage(page, "ending-own-role");
    await press(dialogOf(page), "Cancel");
    assert.ok((await privilegesOf(demo, "gus", id))?.includes("DELETE"));

    await page.goto(`${demo.url}/settings/memberships`);
    await press(page, `Leave ${longName}`);
    for (const loss of losses) await see(dialogOf(page), loss);
    await checkPage(page, "ending-leave");
    await finish(page, "Leave");
    await see(page, `Left ${longName}.`);
    const { invitations } = await owner.read(id, "invitations { nodes { status } }");
    assert.deepEqual(invitations.nodes, [{ status: "CANCELLED" }]);
    await page.close();
  });

  await t.test("someone just removed, an applicant and a stranger can be banned", async () => {
    await press(hana, "Manage Cy Lee");
    await agree(hana, "Remove", "Remove");
    await press(hana, "Ban Cy Lee");
    await finish(hana, "Ban");

    await actAs(demo, "dee").run(`createApplication(input: {communityID: "${id}"}) { id }`);
    await openAdmin(hana, "Applications");
    await press(hana, "Ban Dee Okafor");
    await see(dialogOf(hana), "will be cancelled");
    await field(hana, "Reason, for other admins").fill("Spam.");
    await checkPage(hana, "ban-applicant");
    await finish(hana, "Ban");

    await hana.goto(`${demo.url}/u/${await actAs(demo, "ana").id()}`);
    await press(hana, "Ban");
    await field(hana, "From").selectOption(id);
    await checkPage(hana, "ban-profile");
    await finish(hana, "Ban");
    for (const who of ["cy", "dee", "ana"]) assert.deepEqual(await privilegesOf(demo, who, id), []);

    await hana.goto(`${demo.url}/c/${water.id}/admin/bans`);
    await see(rowOf(hana, "Dee Okafor"), `Banned from ${longName}`);
    assert.equal(await hana.getByText("Nobody is banned").count(), 0);
    await checkPage(hana, "bans-from-above");
  });

  await t.test("the log names what is gone, and finds someone who was removed", async () => {
    await owner.make("updateChallenge", { id: water.id, private: true });
    await owner.run(`deleteChallenge(id: "${water.id}")`);
    const pilot = await owner.make("createRole", { communityID: id, name: "Pilot", position: 30 });
    await owner.run(`deleteRole(id: "${pilot.id}")`);
    await hana.goto(`${demo.url}/c/${id}/admin/audit`);
    const [file] = await Promise.all([hana.waitForEvent("download"), press(hana, "Download CSV")]);
    const csv = await readFile(await file.path(), "utf8");
    for (const sentence of [
      "Hana Sato made Clean Water private",
      "Hana Sato deleted the challenge Clean Water",
      "Hana Sato deleted the role Pilot",
    ]) {
      await see(hana, sentence);
      assert.ok(csv.includes(sentence), `the CSV says: ${sentence}`);
    }
    await checkPage(hana, "audit-sentences");
    await field(hana, "By or about").fill("lee");
    await hana.getByRole("button", { name: /^Cy Lee/ }).click();
    await hana.getByText("deleted the role Pilot").waitFor({ state: "detached" });
    await see(hana, `Hana Sato removed Cy Lee from ${longName}`);
  });
  assert.deepEqual(demo.faults, []);
});
