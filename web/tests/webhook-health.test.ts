import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { dialogOf, field, finish, rowOf } from "./admin.ts";
import { openPage, options } from "./browser.ts";
import { button, checkPage, press, see } from "./client.ts";
import { startReceiver, startServer } from "./server.ts";

test("a webhook that does not send says why, and is mended", options, async (t) => {
  const receiver = await startReceiver(t);
  const { url, headers: ada, enrol } = await startServer(t, ["--webhooks-allow-private"]);
  const ben = enrol("ben@oak.example");
  async function api(headers: object, query: string) {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "Content-Type": "application/json", ...headers },
      body: JSON.stringify({ query }),
    });
    const { data, errors } = await response.json();
    assert.equal(errors, undefined);
    return data.it;
  }
  const change = (headers: object, field: string) => api(headers, `mutation { it: ${field} }`);

  const hub = await change(ada, `createHub(input: {nameID: "box", displayName: "Box"}) { id }`);
  const here = `communityID: "${hub.id}"`;
  const publish = (text: string) =>
    change(ada, `publishCommunityRules(${here}, text: "${text}") { id }`);
  const { roles } = await api(ada, `{ it: community(id: "${hub.id}") { roles { id name } } }`);
  const admin = roles.find(({ name }: { name: string }) => name === "Admin").id;
  const [{ invitation }] = await change(
    ada,
    `inviteToCommunity(input: {${here}, invitees: ["ben@oak.example"], roleID: "${admin}"})
      { invitation { id } }`,
  );
  await change(ben, `acceptRequest(id: "${invitation.id}") { id }`);
  const hook = await change(
    ben,
    `createWebhook(${here}, url: "${receiver.url}", eventTypes: ["rules.published"]) { id }`,
  );
  await change(ben, `leaveCommunity(${here})`);
  await publish("Skipped.");

  const { page, faults } = await openPage(t, `${url}/sign-in`);
  await page.setExtraHTTPHeaders(ada);
  await page.goto(`${url}/c/${hub.id}/admin/webhooks`);
  const row = rowOf(page, receiver.url);
  await see(row, "Nothing is sent, because ben may no longer manage it.");
  await press(page, `Deliveries to ${receiver.url}`);
  await see(dialogOf(page), "Skipped");
  assert.equal(await button(page, "Send again").count(), 0);
  await page.keyboard.press("Escape");
  await see(row, "1 missed");
  await checkPage(page, "webhook-paused");
  await press(page, `Adopt ${receiver.url}`);
  await finish(page, "Adopt");
  await see(row, "Active");
  assert.equal(receiver.received.length, 0);

  receiver.answer.status = 410;
  await press(page, `Send missed events to ${receiver.url}`);
  await see(row, "Nothing is sent, because its receiver answered 410 Gone.");

  receiver.answer.status = 500;
  await press(page, `Resume ${receiver.url}`);
  await press(page, `Send missed events to ${receiver.url}`);
  await see(row, /Its receiver began to fail .*The receiver answered 500\./);
  await see(row, /^Failing$/);

  receiver.answer.status = 204;
  await Promise.all([once(receiver.server, "request"), publish("Taken.")]);
  await see(row, "Active");
  const settled = () => row.getByText(/\d waiting/).waitFor({ state: "detached" });

  await t.test("one delivery that waits, and then all, are sent now", async () => {
    await settled();
    // The receiver asks for an hour's peace, so nothing arrives unless it is sent by hand.
    Object.assign(receiver.answer, { status: 503, headers: { "Retry-After": "3600" } });
    await publish("First.");
    await see(row, "The receiver answered 503.");
    await publish("Second.");
    await publish("Third.");
    await see(row, "3 waiting");
    await checkPage(page, "webhook-failing");

    Object.assign(receiver.answer, { status: 204, headers: {} });
    const before = receiver.received.length;
    await press(page, `Deliveries to ${receiver.url}`);
    await button(page, "Send now").last().click();
    await press(page, "Send a test");
    await see(rowOf(dialogOf(page), "Test"), "Delivered");
    await checkPage(page, "webhook-deliveries");
    await page.keyboard.press("Escape");
    await see(row, "2 waiting");
    await press(page, `Send all now to ${receiver.url}`);
    await settled();
    await see(row, "Active");
    assert.equal(receiver.received.length, before + 4);
  });

  await t.test("it is paused, moved and resumed, and loses nothing", async () => {
    const next = await startReceiver(t);
    const moved = `${next.url}hooks/harbour-and-quayside-authority/membership-events`;
    await press(page, `Pause ${receiver.url}`);
    await see(row, "Events wait until it is resumed.");
    await publish("Kept.");
    await see(row, "1 waiting");
    await press(page, `Delete ${receiver.url}`);
    await see(dialogOf(page), "1 event has not arrived, and never will.");
    await press(page, "Cancel");

    await press(page, `Edit ${receiver.url}`);
    await field(page, "URL").fill(moved);
    // A colleague changes the events meanwhile, which this edit must leave alone.
    const types = ["member.left", "rules.published"];
    await change(
      ada,
      `updateWebhook(input: {id: "${hook.id}", eventTypes: ${JSON.stringify(types)}}) { id }`,
    );
    await checkPage(page, "webhook-edit");
    await press(page, "Save");
    await see(page, "The webhook becomes yours");
    await press(page, "Change the URL");
    await see(page, "The webhook is saved.");
    const saved = await api(ada, `{ it: webhook(id: "${hook.id}") { url eventTypes } }`);
    assert.deepEqual(saved, { url: moved, eventTypes: types });
    await checkPage(page, "webhook-paused-by-hand");

    await Promise.all([once(next.server, "request"), press(page, `Resume ${moved}`)]);
    await see(rowOf(page, moved), "Active");
  });
  assert.deepEqual(faults, []);
});
