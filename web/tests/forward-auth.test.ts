import assert from "node:assert/strict";
import type { IncomingHttpHeaders } from "node:http";
import { type TestContext, test } from "node:test";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";
import { findProxy, proxyNames, startProxy } from "./proxies.ts";
import { actAs } from "./scene.ts";
import { serve } from "./server.ts";

/** A site that knows nothing of Kith, and keeps what it is sent. */
async function startSite(t: TestContext) {
  const requests: { url?: string; headers: IncomingHttpHeaders }[] = [];
  const { host } = await serve(t, ({ url, headers }, response) => {
    if (url !== "/favicon.ico") requests.push({ url, headers });
    response
      .writeHead(200, { "Content-Type": "text/html", "Cache-Control": "no-store" })
      .end("<h1>The wiki</h1>");
  });
  return { requests, host };
}

for (const name of proxyNames) {
  const skip = !findProxy(name) && process.env.KITH_TEST_REQUIRE_ALL !== "1" && `it needs ${name}`;
  test(`${name} takes a visitor from signed out, through joining, to the page`, {
    ...options,
    skip,
  }, async (t) => {
    const demo = await openDemo(t, "--forward-auth-hosts", "wiki.localhost");
    const [hana, ana, site] = [actAs(demo, "hana"), actAs(demo, "ana"), await startSite(t)];
    const hub = await hana.hub("wiki", "Wiki Writers");
    await hana.run(
      `updateHubPreference(input: {hubID: "${hub}", type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true}) { value }`,
    );
    const port = await startProxy(t, name, {
      "127.0.0.1:8080": new URL(demo.url).host,
      "127.0.0.1:3000": site.host,
      "wiki.example": "wiki.localhost",
      harbour: "wiki",
    });
    const path = "/tides/high%20water?action=COMMUNITY_JOIN&a=b%26c";
    const wanted = `http://wiki.localhost:${port}${path}`;

    const page = await demo.visit("/");
    await page.setExtraHTTPHeaders({
      "Kith-User": "forged",
      Kith_User: "forged",
      "Kith-Email": "forged",
      "Kith-Roles": "forged",
    });
    await page.goto(wanted);
    await press(page, "Sign in as Ana Pérez");
    await see(page, "wiki.localhost is for Wiki Writers");
    await checkPage(page, "gate");
    assert.deepEqual(site.requests, []);
    await press(page, "Join");
    await see(page, "The wiki");
    assert.equal(page.url(), wanted);
    const [{ url, headers }] = site.requests;
    assert.deepEqual(
      [url, headers["kith-user"], headers["kith-email"], headers["kith-roles"]],
      [path, await ana.id(), "ana@oak.example", "Member"],
    );

    // With no address to send, the proxy must still drop the visitor's own.
    await demo.asAdmin(
      `mutation { updateUser(input: {id: "${await ana.id()}", emailVerified: false}) { id } }`,
    );
    await page.goto(wanted);
    await see(page, "The wiki");
    assert.equal(site.requests.at(-1)?.headers["kith-email"] ?? "", "");
    assert.doesNotMatch(JSON.stringify(site.requests), /forged|kith_sign_in/);

    await hana.run(
      `removeMemberFromCommunity(input: {communityID: "${hub}", contributorID: "${await ana.id()}"})`,
    );
    const served = site.requests.length;
    await page.goto(wanted);
    await see(page, "wiki.localhost is for Wiki Writers");
    assert.equal(site.requests.length, served);

    await page.goto(
      `${demo.url}/gate/wiki?to=${encodeURIComponent("http://evil-wiki.localhost/")}`,
    );
    await see(page, "This server does not send visitors to that address");
    assert.deepEqual(
      demo.faults.filter((fault) => !fault.startsWith(`request to http://wiki.localhost:${port}/`)),
      [],
    );
  });
}
