import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { kithBinary, runKith } from "./kith.ts";

/**
 * Runs `kith serve` on an empty database, for flags that the demo lacks. The headers make a page
 * act as its first user, Ada, and `enrol` gives those of another.
 */
export async function startServer(t: TestContext, flags: string[], { admin = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kith-serve-"));
  const database = ["--database", join(folder, "kith.db")];
  function enrol(email: string, ...more: string[]) {
    const token = execFileSync(kithBinary(), ["token", "--email", email, ...more, ...database]);
    return { Authorization: `Bearer ${token.toString().trim()}` };
  }
  const headers = enrol("ada@oak.example", ...(admin ? ["--admin"] : []));
  const args = ["serve", ...flags, ...database];
  let kith = await runKith(t, args);
  const { url } = kith;
  t.after(async () => {
    await kith.stop();
    rmSync(folder, { recursive: true });
  });

  /** Stops the server with the signal, and starts it again once `meanwhile` is done. */
  async function restart(signal: NodeJS.Signals, meanwhile: () => Promise<void>) {
    await kith.stop(signal);
    await meanwhile();
    kith = await runKith(t, args, new URL(url).host);
  }
  return { url, headers, database, enrol, restart };
}

/** Serves on loopback until the test ends. */
export async function serve(t: TestContext, listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return { server, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Takes webhook deliveries on loopback until the test ends, and answers as `answer` says. */
export async function startReceiver(t: TestContext) {
  const received: unknown[] = [];
  const answer = { status: 204, headers: {} };
  const { server, host } = await serve(t, (request, response) => {
    received.push(request.headers["webhook-id"]);
    response.writeHead(answer.status, answer.headers).end();
  });
  return { server, received, answer, url: `http://${host}/` };
}
