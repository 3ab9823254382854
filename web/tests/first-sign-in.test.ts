import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see } from "./client.ts";

test("signing in leads to the right account, and asks a new one its name", options, async (t) => {
  const demo = await openDemo(t);
  const question = "What should people call you?";

  /** Asks for a link on the page that is open, and opens it. */
  async function openSignInLink(page: Page, address: string) {
    await page.getByLabel("Email address").fill(address);
    await press(page, "Email me a link");
    await see(page, "Check your mail");
    await demo.followMail(page, address, "/sign-in/confirm#");
    await see(page, `Continue as ${address}`);
  }

  await t.test("the link for a new address says which account to sign in to", async () => {
    const fresh = "cyrus.with.a.very.long.name.indeed@harbour-and-quayside-authority.example";
    const { id, email } = (await demo.api("cy", "{ me { id email } }")).me;
    const change = "mutation($input: UpdateUserInput!) { updateUser(input: $input) { id } }";
    await demo.api("cy", change, { input: { id, email: fresh } });

    const page = await demo.visit("/");
    await demo.followMail(page, fresh, "/sign-in/confirm#");
    await see(page, `This link makes ${fresh} the address of the account @cy, which now has c•••@`);
    await page.getByLabel("Email address").fill(fresh);
    await press(page, "Email me a link");
    await see(page.getByRole("alert"), "That is the new address.");
    await checkPage(page, "new-address-signed-out");

    // The wrong account is told so, and the link is still there afterwards.
    await press(page, "Sign in as Ana Pérez");
    await see(page, "(@ana), which is another account.");
    assert.equal(await button(page, "Continue").count(), 0);

    await openSignInLink(page, email);
    await press(page, "Continue");
    await see(page, `Your address will be ${fresh}`);
    await Promise.all([page.waitForURL(`${demo.url}/`), press(page, "Continue")]);
    assert.equal((await demo.api("cy", "{ me { email } }")).me.email, fresh);
    await button(page, "Your account").waitFor();
    assert.equal(await page.getByLabel(question).count(), 0, "Cy has a name");
  });

  await t.test("a new person gives their name, on the page that they came for", async () => {
    const path = `/c/${await demo.hubID("commons")}`;
    const page = await demo.visit(`/sign-in?return=${path}`);
    await openSignInLink(page, "zoe@birch.example");
    await press(page, "Continue");
    await see(page, "For now they see “zoe”.");
    await checkPage(page, "ask-name");
    await page.getByLabel(question).fill("Zoë Birch");
    await press(page, "Use this name");
    await page.getByLabel(question).waitFor({ state: "detached" });
    assert.equal(page.url(), demo.url + path);
    const { user } = await demo.api("ana", `{ user(id: "zoe") { displayName } }`);
    assert.equal(user.displayName, "Zoë Birch");
  });

  await t.test("someone who skips it is not asked again", async () => {
    const page = await demo.visit("/sign-in?return=/settings");
    await openSignInLink(page, "kim@birch.example");
    await press(page, "Continue");
    await press(page, "Skip");
    await page.getByLabel(question).waitFor({ state: "detached" });
    await page.reload();
    assert.equal(await page.getByLabel("Name", { exact: true }).inputValue(), "kim");
    assert.equal(await page.getByLabel(question).count(), 0);
  });

  await t.test("a stale settings page does not undo a change of name", async () => {
    const [stale, other] = [
      await demo.signIn("ben", "/settings"),
      await demo.signIn("ben", "/settings"),
    ];
    await stale.getByLabel("Username").fill("benedict");
    await other.getByLabel("Name", { exact: true }).fill("Benedict Elm");
    await press(other, "Save");
    await see(other, "Saved.");
    await press(stale, "Save");
    await see(stale, "Saved.");
    const { me } = await demo.api("ben", "{ me { nameID displayName } }");
    assert.deepEqual(me, { nameID: "benedict", displayName: "Benedict Elm" });
  });

  assert.deepEqual(demo.faults, []);
});
