import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { field } from "./admin.ts";
import { launch, options, watchPage } from "./browser.ts";
import { see, seeStanding } from "./client.ts";
import { startServer } from "./server.ts";

test("open pages catch up by themselves", options, async (t) => {
  const { url, headers: ada, enrol, restart } = await startServer(t, []);
  const ben = enrol("ben@oak.example");
  async function change(headers: object, mutation: string) {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "Content-Type": "application/json", ...headers },
      body: JSON.stringify({ query: `mutation { it: ${mutation} }` }),
    });
    const { data, errors } = await response.json();
    assert.equal(errors, undefined);
    return data.it;
  }
  const { id } = await change(ada, `createHub(input: {nameID: "box", displayName: "Box"}) { id }`);
  const rename = (name: string) =>
    change(ada, `updateHub(input: {id: "${id}", displayName: "${name}"}) { id }`);
  const letAnyoneJoin = (value: boolean) =>
    change(
      ada,
      `updateHubPreference(input: {hubID: "${id}", type: MEMBERSHIP_JOIN_FROM_ANYONE, value: ${value}}) { value }`,
    );

  const browser = await launch(t);
  const faults: string[] = [];
  async function open({ Authorization }: { Authorization: string }, path: string) {
    const { page } = await watchPage(browser, url, faults);
    const value = Authorization.replace("Bearer ", "");
    await page.context().addCookies([{ name: "kith_sign_in", value, url }]);
    await page.goto(url + path);
    return page;
  }
  const admin = await open(ada, `/c/${id}/admin/general`);
  const outsider = await open(ben, `/c/${id}`);
  await field(admin, "Description").fill("Not saved yet.");
  const seeButton = (name: string) => outsider.getByRole("button", { name, exact: true }).waitFor();
  await seeButton("Apply");
  const isBack = (page: Page) => page.locator(".outage").waitFor({ state: "detached" });

  for (const signal of ["SIGTERM", "SIGKILL"] as const) {
    await t.test(`after a restart by ${signal}`, async () => {
      await restart(signal, async () => {
        for (const page of [admin, outsider]) await see(page, "Kith could not be reached.");
      });
      await rename(`Before ${signal}`);
      await see(admin, `Manage Before ${signal}`);
      await see(outsider, `Before ${signal}`);
      for (const page of [admin, outsider]) await isBack(page);

      // They have caught up. They must also hear of what comes next.
      for (const open of [true, false]) {
        await letAnyoneJoin(open);
        await seeButton(open ? "Join" : "Apply");
        await rename(`After ${signal}, ${open}`);
        await see(admin, `Manage After ${signal}, ${open}`);
      }
      assert.equal(await field(admin, "Description").inputValue(), "Not saved yet.");
    });
  }

  await t.test("after a lost network", async () => {
    await outsider.context().setOffline(true);
    await letAnyoneJoin(true);
    await change(ben, `joinCommunity(input: {communityID: "${id}"}) { id }`);
    await see(outsider, "Kith could not be reached.");
    await outsider.context().setOffline(false);
    await seeStanding(outsider, "Member");
    await isBack(outsider);
  });
  assert.deepEqual(faults, []);
});
