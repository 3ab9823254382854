import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { agree, dialogOf, field, finish, rowOf, save } from "./admin.ts";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";
import { actAs, longName } from "./scene.ts";

const versionsOf = (page: Page, label: string) =>
  page.getByRole("region", { name: `Two versions of ${label}` });

test("two admins do not undo each other's work", options, async (t) => {
  const demo = await openDemo(t);
  const owner = actAs(demo, "hana");
  const id = await owner.hub("quay");
  await owner.bring(id, ["gus"], { roleID: await owner.roleID(id, "Admin") });
  const admission = async (fields: string) =>
    (await owner.read(id, `admission { ${fields} }`)).admission;

  const hana = await demo.signIn("hana");
  const gus = await demo.signIn("gus");
  // With a silent socket, his page knows nothing of her changes until the server refuses his.
  await gus.routeWebSocket(/graphql/, () => {});
  async function bothOpen(page: string) {
    for (const admin of [hana, gus]) {
      await admin.goto(`${demo.url}/c/${id}/admin/${page}`);
      await admin.locator("main form").first().waitFor();
    }
  }

  await t.test("a new description leaves a challenge private", async () => {
    const water = await owner.make("createChallenge", {
      hubID: id,
      nameID: "water",
      displayName: "Water",
    });
    for (const admin of [hana, gus]) await admin.goto(`${demo.url}/c/${water.id}/admin`);
    await field(gus, "Description").fill("Wells and pipes.");
    await field(hana, "Private").check();
    await agree(hana, "Save", "Make it private");
    assert.equal(await field(gus, "Private").isChecked(), false);
    await save(gus);
    assert.deepEqual(await owner.read(water.id, "private description"), {
      private: true,
      description: "Wells and pipes.",
    });
  });

  await t.test("rules that were published meanwhile are shown beside one's own", async () => {
    await bothOpen("rules");
    await field(gus, "Text of the rules").fill("Wear boots.");
    await field(hana, "Text of the rules").fill("Wear a life jacket.");
    await save(hana, "Publish version 1");
    await press(gus, "Publish version 1");
    await see(gus, "Nothing was saved, because someone else changed this first.");
    for (const text of ["Wear boots.", "Wear a life jacket."]) {
      await see(versionsOf(gus, "Text of the rules"), text);
    }
    await checkPage(gus, "conflict-rules");
    assert.equal((await owner.read(id, "rules { text }")).rules.text, "Wear a life jacket.");
    await press(gus, "Keep mine");
    await save(gus, "Publish version 2");
    await see(rowOf(hana, "Version 2"), "Current");
    await hana.waitForFunction(() => document.querySelector("textarea")?.value === "Wear boots.");
  });

  await t.test("so are questions", async () => {
    await bothOpen("form");
    for (const [admin, question] of [
      [gus, "Can you row?"],
      [hana, "Can you swim?"],
    ] as const) {
      await press(admin, "Add a question");
      await field(admin, "Question").fill(question);
    }
    await save(hana, "Save form");
    await press(gus, "Save form");
    await see(versionsOf(gus, "Questions"), "Can you swim?");
    await press(gus, "Use the saved one");
    assert.equal(await field(gus, "Question").inputValue(), "Can you swim?");
  });

  await t.test("each admission form sends only what was changed in it", async () => {
    await bothOpen("admission/list");
    await field(hana, "Role").selectOption({ label: "Guest" });
    await agree(hana, "Save");
    await field(gus, "Patterns").fill("crew-*@elm.example");
    await press(gus, "Save");
    await dialogOf(gus)
      .getByRole("row", { name: /like crew-\*@elm.example .* Counts as listed/ })
      .waitFor();
    await save(dialogOf(gus), "Save change");

    await bothOpen("admission/domains");
    await field(hana, "A domain counts only once it is proven").uncheck();
    await save(hana);
    await field(gus, "Being on the email list counts as a domain match").check();
    await save(gus);

    await bothOpen("admission/links");
    await field(hana, "Most uses of a new link").fill("7");
    await save(hana);
    await field(gus, "Most days a new link works").fill("2");
    await save(gus);

    assert.deepEqual(
      await admission(`emailList { patterns autoRole { name } }
        domainSettings { requireVerification allowEmailOverride }
        inviteSettings { maxUses maxDurationSeconds }`),
      {
        emailList: { patterns: ["crew-*@elm.example"], autoRole: { name: "Guest" } },
        domainSettings: { requireVerification: false, allowEmailOverride: true },
        inviteSettings: { maxUses: 7, maxDurationSeconds: 2 * 86_400 },
      },
    );
  });

  await t.test("lists of rules, and the logic, clash as a whole", async () => {
    await bothOpen("admission/cleanup");
    for (const [admin, days] of [
      [hana, "30"],
      [gus, "60"],
    ] as const) {
      await press(admin, "Add a rule");
      await field(admin, "Days").fill(days);
    }
    await save(hana);
    await press(gus, "Save");
    await see(versionsOf(gus, "Rules"), "Invite link: Only send a notice, 30 days after joining");
    await checkPage(gus, "conflict-cleanup");

    await bothOpen("admission/roles");
    for (const [admin, pattern] of [
      [hana, "prof-*"],
      [gus, "crew-*"],
    ] as const) {
      await press(admin, "Add a rule");
      await field(admin, "With an address like").fill(pattern);
    }
    await agree(hana, "Save");
    await press(gus, "Save");
    await see(dialogOf(gus), "Email list, crew-*: Member");
    await press(dialogOf(gus), "Save change");
    await see(versionsOf(gus, "Rules"), "Email list, prof-*: Member");

    await bothOpen("admission/logic");
    await field(gus, "My own logic").check();
    await gus.getByRole("table", { name: "Who gets in" }).waitFor();
    await field(hana, "Every way must match").check();
    await agree(hana, "Save");
    await press(gus, "Save");
    await press(dialogOf(gus), "Save change");
    await see(versionsOf(gus, "How the ways in combine"), "Every way must match");

    assert.deepEqual(
      await admission("combineMethod roleRules { emailPattern } cleanupRules { afterSeconds }"),
      {
        combineMethod: "ALL",
        roleRules: [{ emailPattern: "prof-*" }],
        cleanupRules: [{ afterSeconds: 30 * 86_400 }],
      },
    );
  });

  await t.test("a domain that is there is offered for editing", async () => {
    await bothOpen("admission/domains");
    await press(hana, "Add a domain");
    await field(hana, "Domain").fill("oak.example");
    await field(hana, "Role").selectOption({ label: "Guest" });
    await field(hana, "Refuse").fill("temp-*");
    await finish(hana, "Add domain");

    await press(gus, "Add a domain");
    await field(gus, "Domain").fill("OAK.example");
    await press(gus, "Add domain");
    await see(gus, "oak.example is there already");
    assert.equal(await field(gus, "Refuse").inputValue(), "temp-*");
    await checkPage(gus, "domain-exists");
    await field(gus, "Include its subdomains").check();
    await press(dialogOf(gus), "Save");
    await see(dialogOf(gus), "Guest · with subdomains · not temp-*");
    await checkPage(gus, "domain-shift");
    await finish(gus, "Save change");
    assert.deepEqual(
      (await admission("domains { allowSubdomains deniedPaths autoRole { name } }")).domains,
      [{ allowSubdomains: true, deniedPaths: ["temp-*"], autoRole: { name: "Guest" } }],
    );
  });

  await t.test("and so is a template", async () => {
    await bothOpen("admission/links");
    for (const admin of [hana, gus]) {
      await press(admin, "New template");
      await field(admin, "Name").fill(longName);
      await field(admin, "Days the link works").fill("1");
    }
    await field(hana, "Note").fill("Bring boots.");
    await finish(hana, "Save template");
    await press(gus, "Save template");
    await see(gus, "is there already");
    await field(gus, "Days the membership lasts").fill("9");
    await finish(gus, "Save template");
    assert.deepEqual(
      (await admission("inviteLinkTemplates { note membershipSeconds }")).inviteLinkTemplates,
      [{ note: "Bring boots.", membershipSeconds: 9 * 86_400 }],
    );
  });

  await t.test("a value that the server tidies back to the saved one is followed", async () => {
    await bothOpen("admission/list");
    await field(hana, "Patterns").fill("CREW-*@elm.example");
    await agree(hana, "Save");
    await hana.waitForFunction(
      () => document.querySelector("textarea")?.value === "crew-*@elm.example",
    );
    assert.equal(await hana.getByText("Not saved yet").count(), 0);
  });
  assert.deepEqual(demo.faults, []);
});
