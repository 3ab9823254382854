import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { type TestContext, test } from "node:test";
import { launch, options, patience } from "./browser.ts";
import { button, press, see } from "./client.ts";
import { kithBinary } from "./kith.ts";
import { startServer } from "./server.ts";

/** Runs examples/logbook until the test ends. `says` waits for its next line that matches. */
function startLogbook(t: TestContext, env: object) {
  const cwd = new URL("../../examples/logbook", import.meta.url);
  const logbook = spawn(process.execPath, ["--import", "tsx", "server.ts"], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(logbook, "close");
  const stop = () => logbook.kill() && closed;
  t.after(stop);
  const lines = createInterface(logbook.stdout)[Symbol.asyncIterator]();
  async function says(pattern: RegExp) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const found = pattern.exec(line.value);
      if (found) return found[0];
    }
    assert.fail(`the example ended without saying ${pattern}`);
  }
  return { says, stop };
}

test(
  "the example host product loads its users, acts for them, filters and listens",
  options,
  async (t) => {
    const kith = await startServer(t, ["--webhooks-allow-private"]);
    const token = execFileSync(kithBinary(), [
      "token",
      "--service",
      "Logbook",
      "--scopes",
      "check,events,manage,act-for-users",
      ...kith.database,
    ]);
    const env = { KITH_URL: kith.url, KITH_TOKEN: token.toString().trim() };
    const first = startLogbook(t, env);
    assert.equal(await first.says(/\{.*/), '{"added":2,"updated":1,"unchanged":0,"skipped":[]}');
    await first.says(/http:\S+/);
    await first.stop();
    const logbook = startLogbook(t, env);
    assert.equal(await logbook.says(/\{.*/), '{"added":0,"updated":0,"unchanged":3,"skipped":[]}');

    const page = await (await launch(t)).newPage();
    page.setDefaultTimeout(patience);
    await page.goto(await logbook.says(/http:\S+/));
    const documents = () => page.getByRole("listitem").allTextContents();
    await see(page, "COMMUNITY_JOIN");
    assert.deepEqual(await documents(), []);

    await press(page, "Join");
    await see(page, "COMMUNITY_LEAVE");
    assert.deepEqual(await documents(), ["Watch list"]);
    await logbook.says(/^Heard member.joined of Dee Marsh$/);

    await press(page, "Leave");
    await button(page, "Join").waitFor();
    await page.getByText("COMMUNITY_LEAVE").waitFor({ state: "detached" });
    assert.deepEqual(await documents(), []);
    await logbook.says(/^Heard member.left of Dee Marsh$/);

    await page.getByLabel("Signed in as").selectOption("Ben Ruiz");
    await see(page, "Passage plan");
    assert.deepEqual(await documents(), ["Watch list", "Passage plan"]);
  },
);
