import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { TestContext } from "node:test";

/** Returns the path of the server under test. */
export function kithBinary(): string {
  const binary = process.env.KITH_BINARY;
  if (!binary) throw new Error("Set KITH_BINARY to a built kith, or run `make test-web`.");
  return binary;
}

/** Runs `kith <args>` on a free port until the test ends, and returns its URL. */
export async function startKith(t: TestContext, ...args: string[]): Promise<string> {
  return (await runKith(t, args)).url;
}

/** Runs `kith <args>` until it is stopped or the test ends. A restart gives the address it had. */
export async function runKith(t: TestContext, args: string[], address = "127.0.0.1:0") {
  const kith = spawn(kithBinary(), [...args, "--addr", address]);
  await once(kith, "spawn");
  const closed = once(kith, "close");
  async function stop(signal: NodeJS.Signals = "SIGTERM") {
    kith.kill(signal);
    await closed;
  }
  t.after(() => stop());

  let log = "";
  kith.stderr.on("data", (chunk) => {
    log += chunk;
  });
  for await (const line of createInterface(kith.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (url) {
      // Keep draining, or a full pipe would stall the server.
      kith.stdout.resume();
      return { url, stop };
    }
  }
  await closed;
  throw new Error(`kith ${args.join(" ")} ended before it was ready:\n${log}`);
}
