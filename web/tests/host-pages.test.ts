import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { closed, dialogOf, field, finish, openAdmin, rowOf, save } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, type Demo, follow, openDemo, press, see } from "./client.ts";
import { actAs } from "./scene.ts";

async function actAsPat(demo: Demo, path: string): Promise<Page> {
  const page = await demo.signIn("pat", path);
  await press(page.getByRole("main"), "Act as platform admin");
  await see(page, "You are acting as platform admin");
  return page;
}

async function takeToken(page: Page): Promise<string> {
  const token = await dialogOf(page).locator("code").innerText();
  await finish(page, "Done");
  return token;
}

const choose = (page: Page, text: string) =>
  field(page, "File").setInputFiles({
    name: "members.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  });

test("the pages for a host product", options, async (t) => {
  const demo = await openDemo(t);
  const hana = actAs(demo, "hana");
  const whose = async (token: string) =>
    (
      await demo.attempt(
        "hana",
        "{ myServiceAccount { name scopes } }",
        {},
        { Authorization: `Bearer ${token}` },
      )
    ).data?.myServiceAccount;

  await t.test("an Owner makes a service account, rotates its token, and deletes it", async () => {
    const page = await demo.signIn("hana", `/c/${await demo.hubID("harbour")}/admin`);
    await openAdmin(page, "Service accounts");
    await press(page, "New service account");
    await field(page, "Name").fill("<b>CRM</b>");
    await press(page, "Create service account");
    await see(page, "Choose at least one thing");
    assert.equal(await field(page, "Act for users").count(), 0);
    await field(page, "Manage").check();
    await checkPage(page, "new-service");
    await press(page, "Create service account");
    const first = await takeToken(page);
    assert.deepEqual(await whose(first), { name: "<b>CRM</b>", scopes: ["MANAGE"] });

    const account = page.getByRole("region", { name: "<b>CRM</b>" });
    await press(account, "New token for <b>CRM</b>");
    await field(page, "Name").fill("Second");
    await press(page, "Create token");
    const second = await takeToken(page);
    await checkPage(page, "services");
    await press(account, "Revoke First token");
    await finish(page, "Revoke");
    assert.equal(await whose(first), undefined);
    assert.ok(await whose(second));
    await press(account, "Delete <b>CRM</b>");
    await finish(page, "Delete");
    assert.equal(await whose(second), undefined);
  });

  await t.test("a platform admin gives the installation's account a webhook", async () => {
    const page = await actAsPat(demo, "/services");
    await press(page.getByRole("region", { name: "Chandlery back end" }), "New webhook");
    await field(page, "URL").fill("https://shop.example/kith");
    await field(page, "Send every event").uncheck();
    await field(page, "User merged").waitFor();
    await field(page, "Service account deleted").check();
    await press(page, "Create webhook");
    await takeToken(page);
    await see(page, "https://shop.example/kith");
    await checkPage(page, "installation-services");
  });

  await t.test(
    "a file is previewed before it changes anything, and many removals need a tick",
    async () => {
      const hub = await hana.hub("quay", "Quay");
      const members = async () =>
        (await hana.read(hub, "members { totalCount }")).members.totalCount;
      const rows = (n: number) =>
        Array.from({ length: n }, (_, i) => `p${i}@elm.example,24 May 2019\n`).join("");
      const page = await actAsPat(demo, "/users");
      await page.goto(`${demo.url}/c/${hub}/admin/sync`);
      await choose(page, `E-mail,Joined\n${rows(25)}late@elm.example,03/04/2024\n`);
      await press(page, "Preview");
      await see(page, "25 added");
      await see(page, "1 row skipped");
      await checkPage(page, "sync");
      await field(page, "How to read a date such as 03/04/2024").selectOption("DAY_FIRST");
      await press(page, "Preview");
      await see(page, "26 added");
      assert.equal(await members(), 1);
      await press(page, "Make these changes");
      await see(page, "This is what the file did");
      assert.equal(await members(), 27);

      await choose(page, `E-mail,Joined\n${rows(3)}`);
      await field(page, "Remove the people whom the file lacks").check();
      await press(page, "Preview");
      await field(page, "The file is whole: remove that many").check();
      await press(page, "Preview");
      await see(page, "23 removed");
      await press(page, "Make these changes");
      await see(page, "This is what the file did");
      assert.equal(await members(), 4);
    },
  );

  await t.test(
    "the Users page edits, verifies, suspends, restores, merges and deletes",
    async () => {
      const page = await actAsPat(demo, "/users");
      await see(rowOf(page, "Quinn Lowe"), "Suspended");
      await press(page, "Manage Quinn Lowe");
      await checkPage(page, "manage-user");
      await finish(page, "Restore");

      await press(page, "Manage Piet Visser");
      await field(page, "Email address").fill("piet@elm.example");
      await finish(page, "Save");
      await see(rowOf(page, "piet@elm.example"), "Not verified");
      await press(page, "Manage Piet Visser");
      await field(page, "I know that this address is theirs").check();
      await field(page, "External ID").fill("1001");
      await press(page, "Save");
      await see(page, /Another user has that “External ID”/);
      await field(page, "External ID").fill("2002");
      await finish(page, "Save");
      assert.deepEqual((await demo.asAdmin(`{ user(id: "ext:2002") { emailVerified } }`)).user, {
        emailVerified: true,
      });

      await press(page, "Manage Piet Visser");
      await press(page, "Suspend");
      await finish(page, "Suspend");
      await see(rowOf(page, "Piet Visser"), "Suspended");

      await press(page, "Manage Quinn Lowe");
      await press(page, "Merge");
      await field(page, "The account that remains").fill("noor");
      await dialogOf(page)
        .getByRole("button", { name: /^Noor Haddad/ })
        .click();
      await checkPage(page, "merge");
      await finish(page, "Merge the accounts");
      assert.equal(
        (await demo.asAdmin(`{ user(id: "ext:1003") { displayName } }`)).user.displayName,
        "Noor Haddad",
      );

      await press(page, "Manage Piet Visser");
      await press(page, "Delete");
      await finish(page, "Delete");
      await button(page, "Manage Piet Visser").waitFor({ state: "detached" });
    },
  );

  await t.test("a hub is made secret", async () => {
    const hub = await hana.hub("cove", "Hidden Cove");
    const page = await demo.signIn("hana", `/c/${hub}/admin/general`);
    await field(page, "Secret").check();
    await save(page, "Save who can find it");
    await checkPage(page, "discoverability");
    await follow(page, "Membership and visibility");
    await see(page, "This hub is secret");
    assert.equal(await actAs(demo, "ana").read(hub, "id"), null);
  });

  await t.test("a bot is handed over", async () => {
    const page = await demo.signIn("ben", "/settings/bots");
    await press(page, "Hand over Sawyer");
    await field(page, "Username of the new owner").fill("@ana");
    await press(page, "Hand over");
    await press(page, "Give it away");
    await closed(page);
    assert.equal((await demo.api("ana", "{ me { bots { totalCount } } }")).me.bots.totalCount, 1);
  });

  await t.test("pressing again after a lost answer does nothing twice", async () => {
    const page = await demo.signIn("cy", "/settings/tokens");
    const tokens = async () =>
      (await demo.api("cy", "{ me { accessTokens { totalCount } } }")).me.accessTokens.totalCount;
    const before = await tokens();
    await press(page, "New token");
    await field(page, "Name").fill("Tides");
    await page.route("**/graphql", async (route) => {
      if (!route.request().postData()?.includes("mutation ")) return route.continue();
      await route.fetch();
      await route.abort();
    });
    await press(page, "Create token");
    await see(page, "Kith could not be reached");
    await page.unrouteAll({ behavior: "wait" });
    await press(page, "Create token");
    await takeToken(page);
    assert.equal(await tokens(), before + 1);
  });

  assert.deepEqual(demo.faults, []);
});
