import assert from "node:assert/strict";
import { test } from "node:test";
import { field } from "./admin.ts";
import { options } from "./browser.ts";
import { checkPage, comeBack, openDemo, press, see } from "./client.ts";

test("an outage keeps the page, and what was typed into it", options, async (t) => {
  const demo = await openDemo(t);
  const gus = await demo.signIn("gus");
  // With a silent socket, the page has only its own retries to go by.
  await gus.routeWebSocket(/graphql/, () => {});
  await gus.goto(`${demo.url}/c/${await demo.hubID("harbour")}`);
  const draft = "Who brings the meters?";
  await gus.getByLabel("Write a post").fill(draft);
  async function survives(message: string, recover: () => Promise<void>) {
    await comeBack(gus);
    await see(gus.locator(".outage"), message);
    await checkPage(gus, "outage");
    await Promise.all([
      gus.waitForRequest("**/graphql"),
      press(gus.locator(".outage"), "Try again"),
    ]);
    await recover();
    await gus.waitForFunction(() => !document.querySelector("[role=alert]"));
    assert.equal(await gus.getByLabel("Write a post").inputValue(), draft);
  }

  await gus.route("**/graphql", (route) => route.abort());
  await survives("Kith could not be reached.", () => gus.unrouteAll());

  const errors = [{ message: "The database is away.", extensions: { code: "UNAVAILABLE" } }];
  await gus.route("**/graphql", (route) => route.fulfill({ status: 503, json: { errors } }));
  await survives("The database is away.", () => gus.unrouteAll());
  assert.deepEqual(demo.faults, []);
});

test("a link that could not be looked up is not called dead", options, async (t) => {
  const demo = await openDemo(t);
  const page = await demo.visit("/");
  const errors = [{ message: "Too many tries.", extensions: { code: "RATE_LIMITED" } }];
  await page.route("**/graphql", (route) =>
    route.request().postData()?.includes("inviteLink")
      ? route.fulfill({ json: { data: { inviteLink: null }, errors } })
      : route.continue(),
  );
  await page.goto(`${demo.url}/invite/any`);
  await see(page, "Too many tries.");
  assert.deepEqual(demo.faults, []);
});

test("an upload on a slow line shows how far it has come", options, async (t) => {
  const demo = await openDemo(t);
  const hana = await demo.signIn("hana", `/c/${await demo.hubID("harbour")}/admin/admission`);
  await press(hana, "Add addresses");
  const rows = Array.from({ length: 2000 }, (_, n) => `p${n}@elm.example,${"x".repeat(1000)}`);
  const buffer = Buffer.from(["Email,Notes", ...rows].join("\n"));
  await field(hana, "Or a file").setInputFiles({ name: "all.csv", mimeType: "text/csv", buffer });

  const devtools = await hana.context().newCDPSession(hana);
  await devtools.send("Network.enable");
  const limit = (uploadThroughput: number) =>
    devtools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await limit(buffer.length / 200);
  await press(hana, "Add to the list");
  const bar = hana.getByRole("progressbar", { name: /^Uploading: [1-9]\d?%/ });
  const fraction = Number(await bar.getAttribute("value"));
  assert.ok(fraction > 0 && fraction < 1, `the bar stands at ${fraction}`);
  await limit(-1);
  await see(hana, "2,000 addresses would be added.");
  await press(hana, "Add to the list");
  await see(hana, "2,000 addresses added.");
  assert.deepEqual(demo.faults, []);
});
