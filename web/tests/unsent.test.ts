import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { dialogOf, field, finish, openAdmin, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, comeBack, follow, openDemo, press, see } from "./client.ts";

/** Keeps the page's next mutation from the server, until the result is called. */
async function holdMutation(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/graphql", async (route) => {
    if (route.request().postData()?.includes("mutation ")) await released;
    await route.continue();
  });
  return release;
}

const holds = (page: Page, label: string, text: string) =>
  page.waitForFunction(
    ([label, text]) =>
      [...document.querySelectorAll("textarea")].some(
        (box) => box.labels[0]?.textContent === label && box.value === text,
      ),
    [label, text],
  );

test("nothing typed is lost, and no refusal goes unseen", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const hana = await demo.signIn("hana", `/c/${id}`);
  const cy = await demo.signIn("cy", `/c/${id}`);
  const question = "What would you like to work on?";

  await t.test("a dialog asks before Escape or Back loses what was typed", async () => {
    await press(cy, "Apply");
    await cy.keyboard.press("Escape");
    await cy.getByRole("dialog").waitFor({ state: "detached" });

    await follow(cy, "Explore");
    await cy.getByRole("link", { name: /Harbour Lab/ }).click();
    await press(cy, "Apply");
    await field(cy, question).fill("Nets.");
    await cy.keyboard.press("Escape");
    await see(dialogOf(cy), "would be lost");
    await checkPage(cy, "close-anyway");
    await cy.keyboard.press("Escape");
    await button(cy, "Close anyway").waitFor({ state: "detached" });
    await cy.evaluate(() => history.back());
    await press(cy, "Go back");
    assert.equal(await field(cy, question).inputValue(), "Nets.");
    assert.equal(cy.url(), `${demo.url}/c/${id}`);
  });

  await t.test("answers outlast a rewording of the form", async () => {
    await field(cy, "Who told you about us? (optional)").fill("Gus.");
    await openAdmin(await manage(), "Application form");
    await field(hana, "Question").first().fill("What will you work on?");
    await press(hana, "Save form");
    await see(hana, "The form is saved.");
    await comeBack(cy);
    await holds(cy, "What will you work on?", "Nets.");
    await holds(cy, "Who told you about us? (optional)", "Gus.");
    await field(cy, "I accept these rules").check();
    await finish(cy, "Send application");
    const { community } = await demo.api(
      "cy",
      "query($id: ID!) { community(id: $id) { myRequest { ... on Application { answers { text } } } } }",
      { id },
    );
    assert.deepEqual(community.myRequest.answers, [{ text: "Nets." }, { text: "Gus." }]);
  });

  async function manage() {
    await hana.goto(`${demo.url}/c/${id}/admin/general`);
    return hana;
  }

  await t.test("a draft outlasts another tab, a reload and a slow save", async () => {
    await field(await manage(), "Description").fill("A draft");
    await openAdmin(hana, "Members");
    await openAdmin(hana, "General");
    await holds(hana, "Description", "A draft");
    await hana.reload();
    await holds(hana, "Description", "A draft");

    const release = await holdMutation(hana);
    await press(hana, "Save");
    await field(hana, "Description").fill("A draft, and more");
    release();
    await see(hana, "Saved.");
    await see(hana, "Not saved yet");
    await holds(hana, "Description", "A draft, and more");
    assert.equal(await hana.getByRole("alert").count(), 0);
    await press(hana, "Discard changes");
    await holds(hana, "Description", "A draft");
    await hana.unrouteAll({ behavior: "wait" });
  });

  await t.test("so does a post", async () => {
    await hana.goto(`${demo.url}/c/${id}`);
    await field(hana, "Write a post").fill("The first.");
    await follow(hana, "Rules");
    await hana.goBack();
    await holds(hana, "Write a post", "The first.");

    const release = await holdMutation(hana);
    await press(hana, "Post");
    await field(hana, "Write a post").fill("The first. The second");
    release();
    await rowOf(hana, "The first.").waitFor();
    await holds(hana, "Write a post", "The second");
    await hana.unrouteAll({ behavior: "wait" });
  });

  await t.test("links that are shown once are not lost to Escape", async () => {
    await openAdmin(await manage(), "Admission", "Links");
    await press(hana, "New link");
    await field(hana, "Number of links").fill("20");
    await dialogOf(hana)
      .getByRole("button", { name: /^(Create|Make)/ })
      .click();
    await see(dialogOf(hana), "CSV");
    await hana.keyboard.press("Escape");
    await press(hana, "Go back");
    await see(dialogOf(hana), "CSV");
    await hana.keyboard.press("Escape");
    await finish(hana, "Close anyway");
  });

  await t.test("accepting a withdrawn invitation says so, though its dialog goes", async () => {
    const table = await demo.hubID("founders-table");
    const dee = await demo.signIn("dee");
    // With a silent socket, her page cannot learn of it before she presses the button.
    await dee.routeWebSocket(/graphql/, () => {});
    await dee.goto(`${demo.url}/c/${table}`);
    await press(dee, "Accept invitation");
    const gus = await demo.signIn("gus", `/c/${table}/admin/invitations`);
    await rowOf(gus, "dee@elm.example")
      .getByRole("button", { name: /^Withdraw/ })
      .click();
    await finish(gus, "Withdraw");

    await press(dialogOf(dee), "Accept");
    await dee.getByRole("dialog").waitFor({ state: "detached" });
    await see(dee.locator(".toast.bad"), /withdrawn/);
    await checkPage(dee, "refusal-kept");
    await press(dee, "Dismiss");
    await dee.locator(".toast").waitFor({ state: "detached" });
  });
  assert.deepEqual(demo.faults, []);
});
