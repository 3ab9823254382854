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
  const kith = spawn(kithBinary(), [...args, "--addr", "127.0.0.1:0"]);
  await once(kith, "spawn");
  const closed = once(kith, "close");
  t.after(async () => {
    kith.kill();
    await closed;
  });

  let log = "";
  kith.stderr.on("data", (chunk) => {
    log += chunk;
  });
  for await (const line of createInterface(kith.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (url) {
      // Keep draining, or a full pipe would stall the server.
      kith.stdout.resume();
      return url;
    }
  }
  await closed;
  throw new Error(`kith ${args.join(" ")} ended before it was ready:\n${log}`);
}
