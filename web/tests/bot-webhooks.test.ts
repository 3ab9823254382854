import assert from "node:assert/strict";
import { test } from "node:test";
import { dialogOf, field, finish, openedID, rowOf } from "./admin.ts";
import { openPage, options } from "./browser.ts";
import { button, checkPage, follow, openDemo, press, see } from "./client.ts";
import { startReceiver, startServer } from "./server.ts";

test("a bot's owner sets its webhook, gives it a new secret and removes it", options, async (t) => {
  const receiver = await startReceiver(t);
  const { url, headers } = await startServer(t, ["--webhooks-allow-private"]);
  const { page, faults } = await openPage(t, `${url}/sign-in`);
  await page.setExtraHTTPHeaders(headers);
  await page.goto(`${url}/settings/bots`);
  await press(page, "New bot");
  await field(page, "Name").fill("Tide Clock");
  await field(page, "Username").fill("tide-clock");
  await press(page, "Create bot");
  await finish(page, "Done");

  await follow(page, "Webhooks of Tide Clock");
  await see(page, "No webhooks yet");
  const botPage = page.url();
  await press(page, "New webhook");
  await field(page, "URL").fill(receiver.url);
  await field(page, "Send every event").uncheck();
  await press(page, "Create webhook");
  await see(page.getByRole("alert"), "Choose at least one kind of event.");
  await field(page, "Added or switched on").check();
  await checkPage(page, "bot-new-webhook");
  await press(page, "Create webhook");
  const first = await page.getByText(/^whsec_/).innerText();
  await checkPage(page, "bot-webhook-secret");
  await page.keyboard.press("Enter");
  await see(rowOf(page, receiver.url), "Added or switched on");

  await page.goto(`${url}/new/hub`);
  await field(page, "Name").fill("Signal Box");
  await press(page, "Create hub");
  await openedID(page);
  await field(page, "Act for").selectOption({ label: "For Tide Clock" });
  await press(page, "Apply");
  await finish(page, "Send application");
  await page.goto(`${page.url()}/admin/requests`);
  await press(page, "Approve Tide Clock");
  await see(page, "1 application approved.");

  await page.goto(botPage);
  await checkPage(page, "bot-webhooks");
  await press(page, `Deliveries to ${receiver.url}`);
  await see(rowOf(dialogOf(page), "Added or switched on"), "Delivered");
  assert.equal(receiver.received.length, 1);
  await page.keyboard.press("Escape");

  await press(page, `New secret for ${receiver.url}`);
  await press(dialogOf(page), "New secret");
  assert.notEqual(await page.getByText(/^whsec_/).innerText(), first);
  await finish(page, "Done");
  await press(page, `Delete ${receiver.url}`);
  await finish(page, "Delete");
  await see(page, "No webhooks yet");
  assert.deepEqual(faults, []);
});

test("a bot's page shows webhooks to its owner alone", options, async (t) => {
  const demo = await openDemo(t);
  await button(await demo.signIn("ben", "/u/sawyer"), "New webhook").waitFor();
  const ana = await demo.signIn("ana", "/u/sawyer");
  await checkPage(ana, "bot-profile");
  assert.equal(await ana.getByText("Webhooks").count(), 0);
  assert.deepEqual(demo.faults, []);
});
