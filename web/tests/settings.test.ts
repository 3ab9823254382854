import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { finish, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, comeBack, type Demo, follow, openDemo, press, see } from "./client.ts";

/** The username that the API gives a token, or undefined if it refuses the token. */
async function whoHolds(demo: Demo, token: string): Promise<string | undefined> {
  const response = await fetch(`${demo.url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
    body: JSON.stringify({ query: "{ me { nameID } }" }),
  });
  return (await response.json()).data?.me?.nameID;
}

async function takeSecret(page: Page): Promise<string> {
  const secret = await page.getByRole("dialog").locator("code").innerText();
  await press(page, "Done");
  return secret;
}

test("a person manages their account, tokens and sign-ins", options, async (t) => {
  const demo = await openDemo(t);
  const elsewhere = await demo.signIn("hana");
  const hana = await demo.signIn("hana", "/settings");
  await checkPage(hana, "settings");
  await hana.getByLabel("Username").fill("Not a username!");
  await press(hana, "Save");
  await see(hana.getByRole("alert"), "“Username” must be 2 to 63");
  assert.equal(await hana.getByLabel("Username").getAttribute("aria-invalid"), "true");

  await hana.getByLabel("Email address").fill("hana@quay.example");
  await press(hana, "Change address");
  await see(hana, "To finish the change");
  await demo.followMail(hana, "hana@quay.example", "/sign-in/confirm#");
  await see(hana, "Your address will be hana@quay.example");
  const phone = await demo.visit(hana.url());
  await see(phone, "Sign in to the account that asked for it");
  await button(phone, "Sign in as Hana Sato").waitFor();
  assert.equal(await button(phone, "Continue").count(), 0);
  await phone.close();
  await Promise.all([hana.waitForURL(/^[^#]*$/), press(hana, "Continue")]);
  assert.equal((await demo.api("hana", "{ me { email } }")).me.email, "hana@quay.example");

  await hana.goto(`${demo.url}/settings`);
  await follow(hana, "Memberships");
  await checkPage(hana, "settings-memberships");
  await press(hana, "Leave Harbour Lab");
  await see(hana.getByRole("alert"), /owner/i);
  await press(hana, "Dismiss");

  await follow(hana, "Tokens");
  await press(hana, "New token");
  await hana.getByLabel("Name").fill("Tide script");
  await press(hana, "Create token");
  await checkPage(hana, "token");
  const token = await takeSecret(hana);
  assert.equal(await whoHolds(demo, token), "hana");
  await checkPage(hana, "settings-tokens");
  await press(hana, "Revoke Tide script");
  await press(hana, "Revoke");
  await button(hana, "Revoke Tide script").waitFor({ state: "detached" });
  assert.equal(await whoHolds(demo, token), undefined);

  await follow(hana, "Sign-ins");
  await checkPage(hana, "settings-sign-ins");
  await press(hana, "End");
  await see(hana.getByRole("dialog"), "That browser is signed out at once.");
  await finish(hana, "End the sign-in");
  await button(hana, "End").waitFor({ state: "detached" });
  await elsewhere.reload();
  await elsewhere.getByRole("link", { name: "Sign in", exact: true }).waitFor();
  assert.deepEqual(demo.faults, []);
});

test("the old address undoes a change, and every browser is signed out", options, async (t) => {
  const demo = await openDemo(t);
  const { email } = (await demo.api("cy", "{ me { email } }")).me;
  const thief = await demo.signIn("cy", "/settings");
  await thief.getByLabel("Email address").fill("thief@quay.example");
  await press(thief, "Change address");
  await see(thief, "To finish the change");
  await demo.followMail(thief, "thief@quay.example", "/sign-in/confirm#");
  await Promise.all([thief.waitForURL(/^[^#]*$/), press(thief, "Continue")]);

  const cy = await demo.visit("/");
  await demo.followMail(cy, email, "/sign-in/undo#");
  await see(cy, `this makes it ${email} again`);
  await checkPage(cy, "undo-address");
  assert.equal((await demo.api("cy", "{ me { email } }")).me.email, "thief@quay.example");
  await press(cy, "Undo the change");
  await see(cy.getByRole("status"), `Your address is ${email} again`);
  // The link is spent, and the page still says what it did after asking about it again.
  const asked = cy.waitForResponse(
    (answer) => !!answer.request().postData()?.includes("signInLink"),
  );
  await comeBack(cy);
  await (await asked).finished();
  await checkPage(cy, "address-undone");
  await see(cy.getByRole("status"), `Your address is ${email} again`);
  await press(cy, "Sign in");
  await cy.getByLabel("Email address").waitFor();
  await thief.reload();
  await thief.getByRole("link", { name: "Sign in", exact: true }).first().waitFor();
  assert.deepEqual(demo.faults, []);
});

test("an unverified address is offered a link, and verified by it", options, async (t) => {
  const demo = await openDemo(t);
  const { id, email } = (await demo.api("cy", "{ me { id email } }")).me;
  const unverify = "mutation($input: UpdateUserInput!) { updateUser(input: $input) { id } }";
  await demo.api("cy", unverify, { input: { id, emailVerified: false } });
  const cy = await demo.signIn("cy", "/settings");
  await see(cy, "This address is not verified");
  assert.equal(await cy.getByText("open the link mailed").count(), 0, "none was mailed");
  await press(cy, "Email me a link");
  await see(cy, `Look for the link at ${email}.`);
  await demo.followMail(cy, email, "/sign-in/confirm#");
  await Promise.all([cy.waitForURL(/^[^#]*$/), press(cy, "Continue")]);
  assert.equal((await demo.api("cy", "{ me { emailVerified } }")).me.emailVerified, true);
  assert.deepEqual(demo.faults, []);
});

test("a platform admin is an ordinary user until they choose otherwise", options, async (t) => {
  const demo = await openDemo(t);
  const pat = await demo.signIn("pat", `/c/${await demo.hubID("harbour")}`);
  await see(pat, "The rest is for members");
  await press(pat, "Your account");
  await checkPage(pat, "account-menu");
  await press(pat, "Act as platform admin");
  await pat.getByRole("link", { name: "Manage" }).waitFor();
  await checkPage(pat, "acting-as-admin");
  await press(pat, "Stop");
  await see(pat, "The rest is for members");

  // Another tab signs in as someone else, while this one is acting as admin.
  await press(pat, "Your account");
  await press(pat, "Act as platform admin");
  await button(pat, "Stop").waitFor();
  await pat.request.post(`${demo.url}/demo/sign-in`, { data: { nameID: "ana" } });
  await pat.reload();
  await press(pat, "Go on as yourself");
  await button(pat, "Apply").waitFor();
  assert.deepEqual(demo.faults, []);
});

test("a bot is made, given a new token, and switched on in a hub", options, async (t) => {
  const demo = await openDemo(t);
  const ana = await demo.signIn("ana", "/settings/bots");
  await press(ana, "New bot");
  await ana.getByLabel("Name", { exact: true }).fill("Tide Clock");
  await ana.getByLabel("Username").fill("tide-clock");
  await ana.getByLabel("Email domains").fill("oak.example");
  await checkPage(ana, "new-bot");
  await press(ana, "Create bot");
  const first = await takeSecret(ana);
  assert.equal(await whoHolds(demo, first), "tide-clock");
  await checkPage(ana, "settings-bots");

  await press(ana.getByRole("listitem").filter({ hasText: "Tide Clock" }), "Replace token");
  await press(ana.getByRole("dialog"), "Replace token");
  assert.equal(await whoHolds(demo, await takeSecret(ana)), "tide-clock");
  assert.equal(await whoHolds(demo, first), undefined);

  const commons = `/c/${await demo.hubID("commons")}`;
  await ana.goto(`${demo.url}${commons}/members`);
  await ana.getByLabel("Act for").selectOption({ label: "For Tide Clock" });
  await press(ana, "Join");
  await ana.getByLabel("I accept these rules on behalf of Tide Clock").check();
  await press(ana.getByRole("dialog"), "Join");
  await see(rowOf(ana, "Tide Clock"), "Bot");
  await see(ana.locator(".standing"), "Switched off");

  // The hub's admin sees why it is off, and sees it come on when its owner drops the rule.
  const cy = await demo.signIn("cy", `${commons}/admin/members`);
  await see(rowOf(cy, "Tide Clock"), "Switched off");
  await see(rowOf(cy, "Tide Clock"), /domain|oak\.example/);
  await checkPage(cy, "admin-bot");
  await ana.goto(`${demo.url}/settings/bots`);
  await press(rowOf(ana, "Tide Clock"), "Edit");
  await ana.getByLabel("Email domains").clear();
  await checkPage(ana, "edit-bot");
  await finish(ana, "Save");
  await see(rowOf(cy, "Tide Clock"), /^Active$/);
  assert.deepEqual(demo.faults, []);
});
