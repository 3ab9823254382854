import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import type { Person } from "../playground/people.ts";
import { launch, patience, watchPage } from "./browser.ts";
import { startKith } from "./kith.ts";

export type Demo = Awaited<ReturnType<typeof openDemo>>;

/** Starts a demo and a browser, which last until the test ends. */
export async function openDemo(t: TestContext, ...flags: string[]) {
  const url = await startKith(t, "demo", ...flags);
  const browser = await launch(t);
  const people: Person[] = await (await fetch(`${url}/demo/people`)).json();
  /** What any page did that none should. A test ends by asserting that it is empty. */
  const faults: string[] = [];

  /** Opens a path as someone who has not signed in. */
  async function visit(path: string): Promise<Page> {
    return (await watchPage(browser, new URL(path, url).href, faults)).page;
  }

  /** Opens a path as one of the cast, in a browser profile of their own. */
  async function signIn(nameID: string, path = "/"): Promise<Page> {
    const page = await visit(`/sign-in?return=${encodeURIComponent(path)}`);
    await press(page, `Sign in as ${person(nameID).displayName}`);
    await page.getByRole("button", { name: "Your account" }).waitFor();
    return page;
  }

  function person(nameID: string): Person {
    const found = people.find((person) => person.nameID === nameID);
    assert.ok(found, `${nameID} is in the cast`);
    return found;
  }

  /** Calls the API as one of the cast, and returns its whole answer. */
  async function attempt(nameID: string, query: string, variables: object = {}, headers = {}) {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: {
        "Content-Type": "application/json",
        Authorization: `Bearer ${person(nameID).token}`,
        ...headers,
      },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  /** Calls the API to set a scene or check one. Any error fails the test. */
  async function api(nameID: string, query: string, variables: object = {}, headers = {}) {
    const { data, errors } = await attempt(nameID, query, variables, headers);
    assert.equal(errors, undefined);
    return data;
  }

  /** The same, as the acting platform admin. */
  const asAdmin = (query: string) => api("pat", query, {}, { "Kith-Admin": "true" });

  async function hubID(nameID: string): Promise<string> {
    return (await api("ana", "query($id: ID!) { hub(id: $id) { id } }", { id: nameID })).hub.id;
  }

  /** Waits for a mail to the address that links to a path holding `part`, and follows the link. */
  async function followMail(page: Page, address: string, part: string) {
    const link = page
      .getByRole("article")
      .filter({ hasText: `To ${address}` })
      .locator(`a[href*="${part}"]`)
      .first();
    for (const deadline = Date.now() + patience; Date.now() < deadline; ) {
      await page.goto(`${url}/demo/inbox`);
      if (await link.count()) return link.click();
      await pause(200);
    }
    assert.fail(`no mail to ${address} links to ${part}`);
  }

  return { url, faults, visit, signIn, attempt, api, asAdmin, hubID, followMail };
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });

export const press = (within: Page | Locator, name: string) => button(within, name).click();

export const follow = (within: Page | Locator, name: string) =>
  within.getByRole("link", { name, exact: true }).click();

/** Waits until the text is on screen. */
export const see = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).first().waitFor();

/** The date so many days from now, as a page writes it. */
export const dayIn = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toLocaleDateString("en-US", { dateStyle: "medium" });

/** Returns to the tab, which reloads the page's data. */
export const comeBack = (page: Page) =>
  page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

/** Waits until a community's page says this in place of its button. */
export const seeStanding = (page: Page, name: string) =>
  page.getByRole("status", { name, exact: true }).waitFor();

/**
 * Checks a page once it has loaded: light on a desktop and dark on a phone, axe finds nothing
 * serious and nothing scrolls sideways. With KITH_SCREENSHOTS set, it saves both to that directory.
 */
export async function checkPage(page: Page, name: string) {
  await page.locator("h1").waitFor();
  // A button stays busy for as long as the question that it asked is open.
  await page.waitForFunction(() => {
    const onTop = [...document.querySelectorAll("dialog")].at(-1) ?? document;
    return !document.querySelector(".loading") && !onTop.querySelector("[aria-busy]");
  });
  await page.evaluate(axe.source);
  // What pulses for ever is held at its far end, so that the verdict does not depend on the moment.
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      const { iterations, delay = 0, duration } = animation.effect?.getComputedTiming() ?? {};
      if (iterations !== Infinity) continue;
      animation.pause();
      animation.currentTime = delay + Number(duration);
    }
  });
  for (const [device, width, height, colorScheme] of [
    ["phone", 375, 740, "dark"],
    ["desktop", 1280, 800, "light"],
  ] as const) {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'] })",
    );
    const directory = process.env.KITH_SCREENSHOTS;
    if (directory) {
      const fullPage = (await page.getByRole("dialog").count()) === 0;
      await page.screenshot({ path: `${directory}/${name}-${device}.png`, fullPage });
    }
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    assert.deepEqual(serious, [], `${name} on a ${device}`);
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    assert.ok(overflow <= 0, `${name} is ${overflow}px too wide for a ${device}`);
  }
}
