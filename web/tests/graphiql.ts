import type { Page } from "playwright-core";

/** Brings the tab with that operation to the front. */
export async function openTab(page: Page, title: string): Promise<void> {
  await page.getByRole("tab").getByRole("button", { name: title, exact: true }).click();
  await page.locator(".graphiql-query-editor").getByText(title, { exact: true }).waitFor();
}

/** Types a query into a new tab. */
export async function typeQuery(page: Page, query: string): Promise<void> {
  await page.getByRole("button", { name: "New tab" }).click();
  await page.locator(".graphiql-query-editor .CodeMirror").click();
  await page.keyboard.insertText(query);
}

/** Presses the play button, and returns the result that the page then shows. */
export async function run(page: Page) {
  const answered = page.waitForResponse(
    (response) =>
      response.url().endsWith("/graphql") &&
      response.request().postDataJSON().operationName !== "IntrospectionQuery",
  );
  await page.getByRole("button", { name: /^Execute query/ }).click();
  await answered;
  // Asked of the editor, which draws only the lines in view. It is empty while a request runs.
  const shown = await page.waitForFunction(() =>
    document
      .querySelector<Element & { CodeMirror: { getValue(): string } }>(".result-window .CodeMirror")
      ?.CodeMirror.getValue(),
  );
  return JSON.parse(String(await shown.jsonValue()));
}
