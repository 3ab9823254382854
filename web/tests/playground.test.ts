import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import type { Person } from "../playground/people.ts";
import { openPage, options } from "./browser.ts";
import { openTab, run, typeQuery } from "./graphiql.ts";
import { kithBinary, startKith } from "./kith.ts";

const scratch = mkdtempSync(join(tmpdir(), "kith-web-"));
after(() => rmSync(scratch, { recursive: true }));

/** Runs a tab of the walk, which must pick the person by itself and succeed. */
async function runStep(page: Page, title: string, person: string) {
  await openTab(page, title);
  assert.equal(await page.getByLabel("You are:").inputValue(), person);
  const { data, errors } = await run(page);
  assert.equal(errors, undefined);
  return data;
}

test("the demo's tabs take Ana from applying to joining and leaving", options, async (t) => {
  const { page, faults } = await openPage(t, `${await startKith(t, "demo")}/playground`);

  const before = await runStep(page, "ReadPrivileges", "ana");
  assert.deepEqual(before.hub.authorization.myPrivileges, ["COMMUNITY_APPLY"]);

  const { updateHubPreference } = await runStep(page, "LetOakJoin", "hana");
  assert.equal(updateHubPreference.value.length, 1);

  const { hub } = await runStep(page, "ReadRules", "ana");
  assert.ok(hub.authorization.myPrivileges.includes("COMMUNITY_JOIN"));
  assert.ok(!hub.authorization.myPrivileges.includes("COMMUNITY_LEAVE"));
  assert.equal(hub.community.rulesToAccept.length, 1);

  const { community } = (await runStep(page, "Join", "ana")).joinCommunity;
  assert.equal(community.myMembershipStatus, "MEMBER");
  assert.ok(community.authorization.myPrivileges.includes("COMMUNITY_LEAVE"));

  await runStep(page, "Leave", "ana");
  const afterwards = await runStep(page, "ReadPrivileges", "ana");
  assert.deepEqual(afterwards.hub.authorization, hub.authorization);

  // The parts of GraphiQL that the walk does not touch must fit the policy too.
  await page.getByRole("button", { name: "Show Documentation Explorer" }).click();
  await page.getByRole("link", { name: "Mutation", exact: true }).waitFor();
  await page.getByRole("button", { name: "Open settings dialog" }).click();
  await page.getByRole("dialog").waitFor();
  assert.deepEqual(faults, []);
});

test("the demo asks as whoever is chosen", options, async (t) => {
  const url = await startKith(t, "demo");
  const people: Person[] = await (await fetch(`${url}/demo/people`)).json();
  const admin = people.find((person) => person.admin);
  assert.ok(admin, "the demo has a platform admin");
  const { page, faults } = await openPage(t, `${url}/playground`);
  const youAre = page.getByLabel("You are:");
  const tick = page.getByLabel("Act as platform admin");

  await openTab(page, "LetOakJoin");
  await youAre.selectOption("ana");
  assert.equal(await tick.count(), 0);
  assert.equal((await run(page)).errors[0].extensions.code, "FORBIDDEN");
  assert.equal(await youAre.inputValue(), "ana", "running a tab keeps the choice");

  await youAre.selectOption(admin.nameID);
  assert.equal((await run(page)).errors[0].extensions.code, "FORBIDDEN");
  await tick.check();
  assert.equal((await run(page)).errors, undefined);

  // Anonymous must be so even in a browser that is signed in to the web client.
  assert.ok((await page.request.post(`${url}/demo/sign-in`, { data: { nameID: "ana" } })).ok());
  await typeQuery(page, "{ me { nameID } }");
  await youAre.selectOption("hana");
  assert.deepEqual((await run(page)).data, { me: { nameID: "hana" } });
  await youAre.selectOption({ label: "Anonymous" });
  assert.deepEqual((await run(page)).data, { me: null });
  assert.deepEqual(faults, []);
});

test("a real server takes a token, and the browser does not keep it", options, async (t) => {
  const database = ["--database", join(scratch, "kith.db")];
  const token = execFileSync(kithBinary(), ["token", "--email", "ada@example.com", ...database], {
    encoding: "utf8",
  }).trim();
  const url = await startKith(t, "serve", ...database);
  const { page, faults } = await openPage(t, `${url}/playground`);

  await openTab(page, "MyHubs");
  assert.equal(await page.getByLabel("You are:").count(), 0);
  assert.deepEqual((await run(page)).data, { me: null, hubs: { nodes: [] } });

  await page.getByLabel("Bearer token:").fill(token);
  await openTab(page, "CreateHub");
  assert.equal((await run(page)).errors, undefined);
  await openTab(page, "MyHubs");
  assert.ok((await run(page)).data.hubs.nodes[0].authorization.myPrivileges.includes("DELETE"));

  assert.ok(!JSON.stringify(await page.context().storageState()).includes(token));
  assert.deepEqual(faults, []);
});
