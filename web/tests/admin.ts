import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { type Demo, press } from "./client.ts";

/** Opens one of the admin pages by its tab, and then any tab within it. */
export async function openAdmin(page: Page, tab: string, inner?: string) {
  const tabs = (name: string) => page.getByRole("navigation", { name, exact: true });
  await tabs("Admin pages")
    .getByRole("link", { name: new RegExp(`^${tab}\\s*\\d*$`) })
    .click();
  if (inner) await tabs("Admission").getByRole("link", { name: inner }).click();
}

/** The dialog on top. */
export const dialogOf = (page: Page) => page.getByRole("dialog").last();

/** The item of a list that holds the text. */
export const rowOf = (within: Page | Locator, text: string) =>
  within.getByRole("listitem").filter({ hasText: text });

export const field = (within: Page | Locator, label: string) =>
  within.getByLabel(label, { exact: true });

/** Presses a button of the dialog, and waits until no dialog is left. */
export async function finish(page: Page, name: string) {
  await press(dialogOf(page), name);
  await closed(page);
}

/** Presses a button, and waits until the mutation that it sends has succeeded. */
export async function save(within: Page | Locator, name = "Save") {
  const page = "page" in within ? within.page() : within;
  const answered = page.waitForResponse(
    (response) => !!response.request().postData()?.includes("mutation "),
  );
  await press(within, name);
  assert.equal((await (await answered).json()).errors, undefined);
}

/** Presses a button, and agrees to the question that it asks. */
export async function agree(page: Page, name: string, answer = "Save change") {
  const dialogs = await page.getByRole("dialog").count();
  await press(dialogs > 0 ? dialogOf(page) : page, name);
  await save(page.getByRole("dialog").nth(dialogs), answer);
}

/** Waits until no dialog is left. */
export const closed = (page: Page) => page.waitForFunction(() => !document.querySelector("dialog"));

/** The privileges that one of the cast holds in a community, or null if they cannot see it. */
export async function privilegesOf(demo: Demo, who: string, id: string): Promise<string[] | null> {
  const query = "query($id: ID!) { community(id: $id) { authorization { myPrivileges } } }";
  return (await demo.api(who, query, { id })).community?.authorization.myPrivileges ?? null;
}

/** The ID of the community whose page has just opened. */
export async function openedID(page: Page): Promise<string> {
  await page.waitForURL(/\/c\/[^/]+$/);
  return page.url().split("/").at(-1) ?? "";
}
