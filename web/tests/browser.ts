import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "node:test";
import { type Browser, chromium, type Page } from "playwright-core";
import { jargonWatcher } from "./jargon.ts";

/** A page, and everything it did that no page of Kith should. */
export interface WatchedPage {
  page: Page;
  /** Uncaught errors, Content-Security-Policy violations, requests to other hosts, and jargon. */
  faults: string[];
}

/** How long any one step may take. It is long, for a busy machine and a race-detector build. */
export const patience = Number(process.env.KITH_TEST_PATIENCE ?? 120) * 1000;

/** The options of a whole test. Only a hang outside the browser should ever reach this. */
export const options = { timeout: 1_200_000 };

/** Starts a Chromium that lasts until the test ends. */
export async function launch(t: TestContext): Promise<Browser> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu"],
  });
  t.after(() => browser.close());
  return browser;
}

/** Opens the URL in a Chromium of its own. */
export async function openPage(t: TestContext, url: string): Promise<WatchedPage> {
  return watchPage(await launch(t), url);
}

/** Opens the URL with no cookies, and adds what goes wrong there to `faults`. */
export async function watchPage(
  browser: Browser,
  url: string,
  faults: string[] = [],
): Promise<WatchedPage> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(patience);
  const checkHost = (target: string) => {
    const { host } = new URL(target);
    if (host && host !== new URL(url).host) faults.push(`request to ${target}`);
  };
  page.on("request", (request) => checkHost(request.url()));
  page.on("websocket", (socket) => checkHost(socket.url()));
  page.on("pageerror", (error) => faults.push(`uncaught ${error}`));
  await page.exposeFunction("reportFault", (fault: string) => faults.push(fault));
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    reportFault("policy violation: " + event.violatedDirective + " " + event.blockedURI))`);
  await page.addInitScript(jargonWatcher);

  const response = await page.goto(url);
  if (!response?.headers()["content-security-policy"]) faults.push("no policy to violate");
  return { page, faults };
}

// The first is Chromium less its windows, which takes a fraction of the time to start and to open
// a page. The Makefile looks for the same names, to decide whether these tests can run.
const chromiumNames = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

function findChromium(): string {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.KITH_TEST_CHROMIUM ||
    chromiumNames.flatMap((name) => directories.map((dir) => join(dir, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH, and KITH_TEST_CHROMIUM is not set.");
  return found;
}
