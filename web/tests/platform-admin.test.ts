import assert from "node:assert/strict";
import { test } from "node:test";
import { dialogOf, field, finish, openedID, rowOf } from "./admin.ts";
import { openPage, options } from "./browser.ts";
import { checkPage, follow, openDemo, press, see } from "./client.ts";
import { startServer } from "./server.ts";

test("an acting platform admin creates users, and adds one to a hub", options, async (t) => {
  const demo = await openDemo(t);
  await see(await demo.signIn("ana", "/users"), "Nothing here");
  const pat = await demo.signIn("pat", "/users");
  await checkPage(pat, "users-not-acting");
  await press(pat.getByRole("main"), "Act as platform admin");
  await see(pat, "You are acting as platform admin");
  await follow(pat, "Home");
  await press(pat, "Your account");
  await follow(pat, "Users");
  await see(rowOf(pat, "@pat"), "Platform admin");

  await press(pat, "New user");
  await field(pat, "Email address").fill("ana@oak.example");
  await press(pat, "Create user");
  await pat.getByRole("alert").waitFor();
  assert.equal(await field(pat, "Email address").getAttribute("aria-invalid"), "true");
  await checkPage(pat, "new-user");
  await field(pat, "Email address").fill("noa@quay.example");
  await field(pat, "Name (optional)").fill("Noa Berg");
  await finish(pat, "Create user");
  await see(rowOf(pat, "Noa Berg"), "@noa-berg · noa@quay.example");

  await press(pat, "New user");
  await field(pat, "Email address").fill("olu@quay.example");
  await field(pat, "I know that this address is theirs").uncheck();
  await field(pat, "Email address").press("Enter");
  await see(rowOf(pat, "olu@quay.example"), "Not verified");
  await checkPage(pat, "users");
  await field(pat, "Search by name or address").fill("nobody at all");
  await see(pat, "No user matches that");

  await pat.goto(`${demo.url}/c/${await demo.hubID("oak-workshop")}/admin/members`);
  await press(pat, "Add a member");
  await field(pat, "Who").fill("noa@quay");
  await dialogOf(pat).getByRole("button", { name: "Noa Berg" }).click();
  await finish(pat, "Add");
  await see(rowOf(pat, "Noa Berg"), "Added by an admin");
  assert.deepEqual(demo.faults, []);
});

test(
  "where hubs are kept for admins, only one who is acting is offered a new hub",
  options,
  async (t) => {
    const { url, headers } = await startServer(t, ["--hub-creation", "admins"], { admin: true });
    const { page, faults } = await openPage(t, `${url}/sign-in`);
    await page.setExtraHTTPHeaders(headers);
    await page.goto(`${url}/new/hub`);
    await see(page, "only platform admins create hubs");
    await checkPage(page, "new-hub-refused");

    await page.goto(`${url}/explore/groups`);
    await page.getByRole("link", { name: "New group" }).waitFor();
    await follow(page, "Hubs");
    await see(page, "No hubs yet");
    assert.equal(await page.getByText(/New hub|could be yours/).count(), 0);
    await see(page, "To create a hub, choose");
    await checkPage(page, "explore-no-new-hub");

    await press(page, "Your account");
    await press(page, "Act as platform admin");
    await follow(page, "New hub");
    await field(page, "Name").fill("Signal Box");
    await press(page, "Create hub");
    await openedID(page);
    assert.deepEqual(faults, []);
  },
);

test("where hubs are kept for admins, anyone else is told so", options, async (t) => {
  const { url, headers } = await startServer(t, ["--hub-creation", "admins"]);
  const { page, faults } = await openPage(t, `${url}/sign-in`);
  await page.setExtraHTTPHeaders(headers);
  await page.goto(`${url}/new/hub`);
  await see(page, "only platform admins create hubs. Ask one");
  await checkPage(page, "new-hub-for-admins");
  await follow(page, "New group");
  await page.waitForURL(/\/new\/group$/);
  assert.deepEqual(faults, []);
});
