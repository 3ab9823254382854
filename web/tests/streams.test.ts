import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, type TestContext, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { createClient as createSSEClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import WebSocket from "ws";
import { kithBinary, startKith } from "./kith.ts";

// KITH_LATENCY=200 makes that many changes, and prints how long they took to arrive.
const measured = Number(process.env.KITH_LATENCY ?? 0);
const scratch = mkdtempSync(join(tmpdir(), "kith-streams-"));
after(() => rmSync(scratch, { recursive: true }));

function socketClient(t: TestContext, url: string, token: string) {
  const client = createSocketClient({
    url: `${url.replace("http", "ws")}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { Authorization: `Bearer ${token}` },
    retryAttempts: 0,
  });
  t.after(() => client.dispose());
  return client;
}

function sseClient(t: TestContext, url: string, token: string) {
  const client = createSSEClient({
    url: `${url}/graphql`,
    headers: { Authorization: `Bearer ${token}` },
    retryAttempts: 0,
  });
  t.after(() => client.dispose());
  return client;
}

async function mutate(url: string, token: string, field: string) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
    body: JSON.stringify({ query: `mutation { it: ${field} }` }),
  });
  const { data, errors } = await response.json();
  assert.equal(errors, undefined);
  return data.it;
}

async function demotionEndsTheEvents(
  client: ReturnType<typeof socketClient | typeof sseClient>,
  url: string,
  owner: string,
  admin: string,
  hub: string,
) {
  const open = `{hubID: "${hub}", type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true}`;
  await mutate(url, owner, `updateHubPreference(input: ${open}) { value }`);
  const { contributor, community } = await mutate(
    url,
    admin,
    `joinCommunity(input: {communityID: "${hub}"}) {
      contributor { id } community { roles { id name } } }`,
  );
  const role = community.roles.find(({ name }: { name: string }) => name === "Admin");
  const input = `{communityID: "${hub}", contributorID: "${contributor.id}", roleID: "${role.id}"}`;
  await mutate(url, owner, `assignRole(input: ${input}) { id }`);

  const query = `subscription { communityEvents(communityID: "${hub}", after: "0") { type } }`;
  let errors: unknown;
  try {
    for await (const result of client.iterate<{ communityEvents: { type: string } }>({ query })) {
      errors = result.errors;
      const type = result.data?.communityEvents.type;
      assert.notEqual(type, "role.removed");
      if (type === "role.assigned") await mutate(url, owner, `removeRole(input: ${input}) { id }`);
    }
  } catch (thrown) {
    errors = thrown; // graphql-ws throws what graphql-sse yields.
  }
  assert.match(JSON.stringify(errors), /"code":"FORBIDDEN"/);
}

for (const [name, connect] of [
  ["graphql-ws", socketClient],
  ["graphql-sse", sseClient],
] as const) {
  test(`${name} follows what another process writes`, { timeout: 180_000 }, async (t) => {
    const database = ["--database", join(scratch, `${name}.db`)];
    const tokenOf = (email: string) =>
      execFileSync(kithBinary(), ["token", ...database, "--email", email], {
        encoding: "utf8",
      }).trim();
    const [hana, ana] = [tokenOf("hana@oak.example"), tokenOf("ana@oak.example")];
    const writer = await startKith(t, "serve", ...database, "--rate-limits", "off");
    const reader = await startKith(t, "serve", ...database);
    const hub = await mutate(
      writer,
      hana,
      `createHub(input: {nameID: "harbour", displayName: "Harbour"}) { id }`,
    );

    const query = `subscription { myPrivileges(communityID: "${hub.id}") }`;
    const results = connect(t, reader, ana).iterate({ query });
    const next = async () => (await results.next()).value.data.myPrivileges;
    assert.deepEqual(await next(), ["COMMUNITY_APPLY"]);

    const latencies: number[] = [];
    for (let i = 0; i < Math.max(measured, 2); i++) {
      // Or each write would come at the same point of the reader's polling.
      if (measured) await pause(i % 41);
      const open = i % 2 === 0;
      const input = `{hubID: "${hub.id}", type: MEMBERSHIP_JOIN_FROM_ANYONE, value: ${open}}`;
      const start = performance.now();
      await mutate(writer, hana, `updateHubPreference(input: ${input}) { value }`);
      const privileges = await next();
      latencies.push(performance.now() - start);
      assert.deepEqual(privileges, ["COMMUNITY_APPLY", ...(open ? ["COMMUNITY_JOIN"] : [])]);
    }
    await results.return?.();
    await demotionEndsTheEvents(connect(t, reader, ana), writer, hana, ana, hub.id);

    if (measured) {
      latencies.sort((a, b) => a - b);
      const at = (share: number) => latencies[Math.ceil(share * latencies.length) - 1]?.toFixed(1);
      t.diagnostic(
        `from sending the write: p50 ${at(0.5)} ms, p99 ${at(0.99)} ms, max ${at(1)} ms`,
      );
    }
  });
}
