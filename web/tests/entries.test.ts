import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { dialogOf, field, finish, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, dayIn, openDemo, press, see, seeStanding } from "./client.ts";
import { actAs } from "./scene.ts";

test("what is said of getting in is what then happens", options, async (t) => {
  const demo = await openDemo(t);
  const owner = actAs(demo, "hana");
  const id = await owner.hub("quay");
  const investor = "Investor in the Harbour Front and Its Ferries";
  const role = await owner.make("createRole", { communityID: id, name: investor, position: 30 });
  const link = await owner.link(id, { roleID: role.id, membershipSeconds: 90 * 86_400 });
  const hana = await demo.signIn("hana");
  const open = (page: string) => hana.goto(`${demo.url}/c/${id}/admin/admission/${page}`);
  const table = hana.getByRole("table", { name: "Who gets in" });
  const byLinkAlone = table.getByRole("row", { name: /^Invite link [A-Z]/ });

  await t.test("the tester gives a link's own role, and follows the settings", async () => {
    await open("logic");
    await field(hana, "Email address").fill("cy@elm.example");
    await field(hana, "They come with").selectOption({ label: `${link.label}, for ${investor}` });
    await press(hana, "Test");
    await see(hana, `cy@elm.example gets in, as ${investor}, until ${dayIn(90)}.`);
    await owner.admit(id, { invites: { requireApproval: true } });
    await see(hana, `cy@elm.example can apply, and if approved gets in as ${investor}`);
    await see(byLinkAlone, "Can apply, and if approved gets in as Member");
    await checkPage(hana, "entry-tester");
    await owner.admit(id, { invites: { requireApproval: false } });
  });

  await t.test("a setting says what it changes, and the table knows of it", async () => {
    await open("links");
    await field(hana, "Their address must also be on the list or at a domain").check();
    await press(hana, "Save");
    await dialogOf(hana)
      .getByRole("row", { name: "Invite link Gets in, as Member Does not get in" })
      .waitFor();
    await checkPage(hana, "entry-shifts");
    await finish(hana, "Save change");
    await see(rowOf(hana, link.label), "The settings let nobody in by a link at present.");
    await open("logic");
    await see(byLinkAlone, "Does not get in");

    const cy = await demo.signIn("cy", link.path);
    await see(cy, "This link is not enough by itself");
    assert.equal(await button(cy, "Join").count(), 0);
    await cy.close();
    await owner.admit(id, { invites: { requireEmailMatch: false } });
  });

  await t.test("a domain adds people only under logic that lets it", async () => {
    await owner.run(
      `addDomainAccess(input: {communityID: "${id}", domain: "birch.example", autoJoin: true}) { id }`,
    );
    const pat = await demo.signIn("pat");
    await press(pat, "Your account");
    await Promise.all([pat.waitForEvent("load"), press(pat, "Act as platform admin")]);
    await open("domains");
    await see(hana, "Nobody is added automatically.");
    await pat.goto(hana.url());
    await press(pat, "Attest as platform admin");
    await see(hana, "Its people are added automatically, as Member.");
    await pat.close();
    await owner.admit(id, { combineMethod: "CUSTOM", customLogic: "INVITE" });
    await see(
      hana,
      "Nobody is added automatically. The settings let nobody in by this domain alone.",
    );
    await checkPage(hana, "entry-domain");
  });

  await t.test("the invite page gives the end that a cleanup rule sets", async () => {
    const rule = { method: "INVITE", action: "REMOVE", afterSeconds: 5 * 86_400 };
    await owner.admit(id, { cleanupRules: [rule] });
    const cy = await demo.signIn("cy", link.path);
    await see(cy, `You would join as ${investor}, until ${dayIn(5)}. A cleanup rule sets the end.`);
    await checkPage(cy, "entry-invite");
    await press(cy, "Join");
    await seeStanding(cy, "Member");
    const { myMembership } = await actAs(demo, "cy").read(id, "myMembership { expiresAt }");
    assert.equal(Math.round((Date.parse(myMembership.expiresAt) - Date.now()) / 86_400_000), 5);

    const member = `communityID: "${id}", contributorID: "${await actAs(demo, "cy").id()}"`;
    await owner.run(`banMember(input: {${member}})`);
    await cy.goto(demo.url + link.path);
    await see(cy, "A ban applies in this hub");
    assert.equal(await cy.getByText("You would join").count(), 0);
    await checkPage(cy, "entry-banned");
    await cy.close();
  });

  await t.test("a link that needs approval asks the questions, and then waits", async () => {
    await owner.admit(id, { invites: { requireApproval: true } });
    await owner.run(
      `setApplicationForm(communityID: "${id}", questions: [{text: "Can you swim?", required: true}]) { id }`,
    );
    const once = await owner.link(id, { maxUses: 1 });
    const dee = await demo.signIn("dee", once.path);
    await field(dee, "Can you swim?").fill("Like a stone.");
    await checkPage(dee, "entry-questions");
    await press(dee, "Ask to join");
    await seeStanding(dee, "Pending");
    const { applications } = await owner.read(id, "applications { nodes { answers { text } } }");
    assert.deepEqual(applications.nodes, [{ answers: [{ text: "Like a stone." }] }]);
    await dee.goto(demo.url + once.path);
    await see(dee, "Your application is waiting");
    await dee.close();
  });

  await t.test("a link whose role is deleted says so, and blames nobody", async () => {
    await owner.run(`deleteRole(id: "${role.id}")`);
    const ana = await demo.signIn("ana", link.path);
    await see(ana, "The role that this link gave has been deleted.");
    await ana.close();
    await open("links");
    await see(rowOf(hana, link.label), "The role that this link gave has been deleted.");
  });

  await t.test("the links of a batch have the same labels in the list and the CSV", async () => {
    await press(hana, "New link");
    await field(hana, "Number of links").fill("5");
    await press(hana, "Create");
    const [file] = await Promise.all([hana.waitForEvent("download"), press(hana, "Download CSV")]);
    const labelsIn = (text: string) => text.match(/Link \w{4}-\w{4}/g) ?? [];
    const saved = labelsIn(await readFile(await file.path(), "utf8"));
    assert.equal(new Set(saved).size, 5);
    await finish(hana, "Done");
    await rowOf(hana, saved[0] ?? "").waitFor();
    assert.deepEqual(labelsIn(await hana.locator("main").innerText()).slice(0, 5), saved);
    await checkPage(hana, "entry-links");
  });
  assert.deepEqual(demo.faults, []);
});
