import assert from "node:assert/strict";
import { test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { dialogOf, field } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, follow, openDemo, press, see } from "./client.ts";
import { jargon } from "./jargon.ts";
import { type Entered, refusing } from "./refusals.ts";
import { actAs } from "./scene.ts";

async function enter(form: Locator, entered: Record<string, Entered>) {
  for (const [label, value] of Object.entries(entered)) {
    const control = field(form, label).last();
    if (typeof value === "boolean") await control.setChecked(value);
    else if (typeof value === "object") await control.selectOption(value);
    else {
      await control.evaluate((box) => box.removeAttribute("maxlength"));
      await control.fill(value);
    }
  }
}

/** Sends a form past the browser's own checks, and returns the refusal and the label beside it. */
async function refusalOf(page: Page, form: Locator, submit: string) {
  await form.evaluate((element) => element.setAttribute("novalidate", ""));
  const last = await form.getByRole("alert").elementHandles();
  await press(form, submit);
  for (const alert of last) await alert.waitForElementState("hidden").catch(() => {});
  await form.getByRole("alert").waitFor();
  await page.waitForFunction(() => !document.querySelector("[aria-busy]"));
  const beside = await form
    .locator("[aria-invalid=true]")
    .evaluateAll((controls: HTMLInputElement[]) => controls[0]?.labels?.[0]?.textContent ?? null);
  return { beside, text: await form.getByRole("alert").innerText() };
}

test("the watch on every page knows the API's words from people's", () => {
  for (const text of [
    "afterSeconds",
    "MOST_PERMISSIVE",
    "COMMUNITY_JOIN",
    "communityIDs",
    "2m59s",
    "46380.83",
  ]) {
    assert.match(`It says ${text} here.`, jargon);
  }
  assert.doesNotMatch("Ana may join in 3 minutes, by email.", jargon);
});

test("each refusal of a form is in plain words, beside its field", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const hana = await demo.signIn("hana");
  for (const { path, press: buttons = [], valid, submit, attempts } of refusing) {
    await t.test(`${path}: ${submit}`, async () => {
      await hana.evaluate(() => sessionStorage.clear());
      await hana.goto(demo.url + (path.startsWith("/") ? path : `/c/${id}/admin/${path}`));
      for (const name of buttons) await press(hana, name);
      const form = hana.locator("form", { has: button(hana, submit) }).last();
      for (const [entered, beside, says] of attempts) {
        await enter(form, { ...valid, ...entered });
        const refusal = await refusalOf(hana, form, submit);
        assert.ok(refusal.text.includes(says), `"${refusal.text}" says: ${says}`);
        assert.equal(refusal.beside, beside, refusal.text);
      }
    });
  }
  assert.deepEqual(demo.faults, []);
});

test("the rest is as one would expect", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");

  await t.test("a username is taken with its @", async () => {
    const hana = await demo.signIn("hana", `/c/${id}/admin/inspector`);
    await field(hana, "Email address or username").fill("@gus");
    await press(hana, "Inspect");
    await see(hana, "Roles: Moderator");
  });

  await t.test("long rules open at their beginning", async () => {
    const text = Array.from({ length: 200 }, (_, n) => `Rule ${n + 1}.`).join("\\n");
    const commons = await demo.hubID("commons");
    await actAs(demo, "cy").run(
      `publishCommunityRules(communityID: "${commons}", text: "${text}") { id }`,
    );
    const ana = await demo.signIn("ana", `/c/${commons}`);
    await press(ana, "Join");
    await see(dialogOf(ana), "Rule 1.");
    const scrolled = await dialogOf(ana).evaluate((dialog) =>
      [dialog, ...dialog.querySelectorAll("*")].some(({ scrollTop }) => scrollTop > 0),
    );
    assert.equal(scrolled, false);
    await checkPage(ana, "long-rules");
  });

  await t.test("an address that leads nowhere has a page, with a way on", async () => {
    const page = await demo.visit("/");
    assert.equal((await page.goto(`${demo.url}/no/such/page`))?.status(), 404);
    await see(page, "Nothing here");
    await follow(page, "Go home");
    await page.waitForURL(`${demo.url}/`);
  });
  assert.deepEqual(demo.faults, []);
});
