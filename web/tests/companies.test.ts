import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { dialogOf, field, finish, openAdmin, openedID, rowOf } from "./admin.ts";
import { launch, options, watchPage } from "./browser.ts";
import { checkPage, follow, openDemo, press, see } from "./client.ts";
import { startDNS } from "./dns.ts";
import { startKith } from "./kith.ts";
import { newKey, runProvider } from "./oidcProvider.ts";
import { runSAMLProvider } from "./samlProvider.ts";
import { startServer } from "./server.ts";

const ana = "ana@oak.example";

/** What a company does at its provider, and then in Kith's form. */
interface Provider {
  origin: string;
  register(values: (name: string) => Promise<string>): Promise<void>;
  fillIn(form: Locator): Promise<void>;
  /** Finishes signing out, on the provider's own page. */
  signOut(page: Page): Promise<void>;
}

const providers: Record<string, (t: TestContext) => Promise<Provider>> = {
  async "OpenID Connect"(t) {
    const { issuer, people, start } = await runProvider(t);
    for (const email of [ana, "ada@oak.example", "eve@elm.example"]) people.set(email, { email });
    return {
      origin: issuer,
      async register(value) {
        start(newKey(), {
          redirect_uris: [await value("Redirect URI")],
          backchannel_logout_uri: await value("Back-channel logout URI"),
          backchannel_logout_session_required: true,
        });
      },
      async fillIn(form) {
        await field(form, "Issuer").fill(issuer);
        await field(form, "Client ID").fill("kith");
        await field(form, "Client secret").fill("sesame");
      },
      signOut: (page) => press(page, "Yes"),
    };
  },
  async "SAML 2.0"(t) {
    const { origin, trust, signedOut } = await runSAMLProvider(t);
    return {
      origin,
      register: async (value) => trust(await value("Entity ID")),
      fillIn: (form) => field(form, "Metadata").fill(`${origin}/metadata`),
      signOut: async () => assert.deepEqual(signedOut, [ana]),
    };
  },
};

const copyable = (within: Page | Locator, name: string) =>
  within.locator(`.copyable:has([aria-label^="Copy the ${name}"]) code`).innerText();

/** Says who one is on the provider's page. Its cookies go first, so that it asks. */
async function atProvider(page: Page, leave: () => Promise<void>, subject: string) {
  await page.context().clearCookies({ domain: "localhost" });
  await leave();
  await page.locator("[name=subject]").fill(subject);
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => url.hostname === "127.0.0.1");
}

for (const [protocol, startProvider] of Object.entries(providers)) {
  test(
    `a company connects by ${protocol}, and its directory adds and removes`,
    options,
    async (t) => {
      const shot = protocol.slice(0, 4);
      const [provider, dns, browser] = await Promise.all([
        startProvider(t),
        startDNS(t),
        launch(t),
      ]);
      const flags = ["--sso-allow-private", "--dns-resolver", dns.address];
      const { url, headers, database, enrol } = await startServer(t, flags);
      const replica = await startKith(t, "serve", "--public-url", url, ...flags, ...database);
      const faults: string[] = [];
      const visit = async (path: string) => (await watchPage(browser, url + path, faults)).page;
      async function open({ Authorization }: { Authorization: string }, path: string) {
        const page = await visit("/sign-in");
        await page
          .context()
          .addCookies([{ name: "kith_sign_in", value: Authorization.slice(7), url }]);
        await page.goto(url + path);
        return page;
      }
      async function api(as: object, query: string, server = url) {
        const init = { method: "POST", headers: { "content-type": "application/json", ...as } };
        const response = await fetch(`${server}/graphql`, {
          ...init,
          body: JSON.stringify({ query }),
        });
        const { data, errors } = await response.json();
        assert.equal(errors, undefined);
        return data;
      }
      const newHub = async (as: object, name: string): Promise<string> =>
        (
          await api(
            as,
            `mutation { it: createHub(input: {nameID: "${name}", displayName: "${name}"}) { id } }`,
          )
        ).it.id;

      // The company proves its domain.
      const ada = await open(headers, "/new/organization");
      await field(ada, "Name").fill("Oak Ltd");
      await press(ada, "Create organization");
      const company = await openedID(ada);
      await ada.goto(`${url}/c/${company}/admin/company`);
      await see(ada, "No connection yet");
      await checkPage(ada, "company-empty");
      await follow(ada, "Prove a domain");
      await press(ada, "Add a domain");
      await field(dialogOf(ada), "Domain").fill("oak.example");
      await finish(ada, "Add domain");
      dns.records.set(await copyable(ada, "record's name"), await copyable(ada, "record's value"));
      await press(ada, "Check the record");
      await see(ada, "oak.example is proven.");

      // It connects: a test that fails, one that passes, and an approval.
      await openAdmin(ada, "Company sign-in");
      await press(ada, "Add a connection");
      await field(dialogOf(ada), "Name").fill("Oak ID");
      await field(dialogOf(ada), "Protocol").selectOption(protocol);
      await finish(ada, "Add connection");
      await provider.register((name) => copyable(ada, name));
      await checkPage(ada, `company-setup-${shot}`);
      await press(ada, "Enter the settings");
      await provider.fillIn(dialogOf(ada));
      await checkPage(ada, `company-settings-${shot}`);
      await finish(ada, "Save for testing");
      await atProvider(ada, () => follow(ada, "Test"), "eve@elm.example");
      await see(ada, /The test failed.*an address at elm\.example/);
      await checkPage(ada, `company-failed-${shot}`);
      await atProvider(ada, () => follow(ada, "Test"), "ada@oak.example");
      await press(ada, "Ask for approval");
      await see(ada, "A platform admin was asked");

      const pat = await open(enrol("pat@kith.example", "--admin"), "/connections");
      await press(pat.getByRole("main"), "Act as platform admin");
      await see(pat, "Oak Ltd (oak-ltd)");
      await checkPage(pat, `company-approval-${shot}`);
      await press(pat, "Approve");
      await finish(pat, "Approve");
      await see(pat, "Nothing waits for approval");

      // Its directory creates Ana, and puts her in a group, which a hub gives a role.
      await openAdmin(ada, "Directory");
      const base = await copyable(ada, "SCIM URL");
      await press(ada, "Make a token");
      await press(dialogOf(ada), "Make token");
      const token = await copyable(dialogOf(ada), "token");
      await finish(ada, "Done");
      async function scim(method: string, path: string, body: object, status: number) {
        const init = {
          method,
          headers: { Authorization: `Bearer ${token}` },
          body: JSON.stringify(body),
        };
        const response = await fetch(base + path, init);
        assert.equal(response.status, status);
        return response.json();
      }
      const { id } = await scim("POST", "/Users", { userName: ana, displayName: "Ana Lind" }, 201);
      await scim("POST", "/Users", { userName: ana.toUpperCase() }, 409);
      await scim("POST", "/Groups", { displayName: "<b>Saws</b>", members: [{ value: id }] }, 201);
      const forum = await newHub(headers, "forum");
      await ada.goto(`${url}/c/${forum}/admin/passes`);
      await press(ada, "New type of pass");
      await field(dialogOf(ada), "Name").fill("Oak's sawyers");
      await field(dialogOf(ada), "Someone gets it by").selectOption("DIRECTORY");
      await dialogOf(ada)
        .getByRole("button", { name: /<b>Saws<\/b>/ })
        .click();
      await field(dialogOf(ada), "Role").selectOption({ label: "Moderator" });
      await checkPage(ada, "company-pass");
      await finish(ada, "Create type");
      await see(ada, "Be in the group <b>Saws</b>");
      await see(ada, "Ana Lind");

      // She signs in by her address, and is in the hub with that role.
      const her = await visit(`/sign-in?return=/c/${forum}`);
      await checkPage(her, "company-sign-in");
      async function signIn(page: Page) {
        await field(page, "Email address").fill(ana);
        await atProvider(page, () => press(page, "Next"), ana);
        await page.getByRole("button", { name: "Your account" }).waitFor();
      }
      await signIn(her);
      await see(her, "Joined with a pass");
      await see(her, "Moderator");
      const lasting = enrol(ana);
      const bo = enrol("bo@elm.example");
      const choir = await newHub(bo, "choir");
      await api(
        bo,
        `mutation { updateHubPreference(input: {hubID: "${choir}", type: MEMBERSHIP_JOIN_FROM_ANYONE, value: true}) { value } }`,
      );
      await api(lasting, `mutation { joinCommunity(input: {communityID: "${choir}"}) { id } }`);

      // Signing out can sign out at the provider, and signing out there ends the sign-in here.
      const phone = await visit("/sign-in");
      await signIn(phone);
      await press(phone, "Your account");
      await press(phone, "Sign out of Oak ID too");
      await phone.waitForURL(`${provider.origin}/**`);
      await provider.signOut(phone);
      await see(phone, "Signed out at work.");
      if (protocol === "OpenID Connect") {
        await phone.goto(`${url}/sign-in`);
        await signIn(phone);
        await phone.goto(`${provider.origin}/session/end`);
        await provider.signOut(phone);
        await see(phone, "Signed out at work.");
      }
      await phone.goto(`${url}/settings`);
      await phone.waitForURL("**/sign-in?*");

      // The directory deactivates her. Her very next request is to the other replica.
      const cookies = await her.context().cookies(url);
      const browserOfHers = {
        cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; "),
      };
      const status = (id: string) => `community(id: "${id}") { status: myMembershipStatus }`;
      const where = `{ me { email } company: ${status(company)} forum: ${status(forum)} choir: ${status(choir)} }`;
      const [member, out] = [{ status: "MEMBER" }, { status: "NOT_MEMBER" }];
      const before = { me: { email: ana }, company: member, forum: member, choir: member };
      for (const as of [browserOfHers, lasting])
        assert.deepEqual(await api(as, where, replica), before);
      await scim(
        "PATCH",
        `/Users/${id}`,
        { Operations: [{ op: "Replace", path: "active", value: "False" }] },
        200,
      );
      assert.deepEqual(await api(lasting, where, replica), { ...before, company: out, forum: out });
      assert.equal((await api(browserOfHers, where, replica)).me, null);

      // The admin sees each call, confirms her own account, and requires the sign-in.
      await ada.goto(`${url}/c/${company}/admin/directory`);
      await see(rowOf(ada, "Deactivated."), ana);
      await see(rowOf(ada, "Failed"), "Another user in this directory");
      await checkPage(ada, "company-directory");
      await ada.goto(`${url}/settings/sign-ins`);
      await atProvider(ada, () => follow(ada, "Sign in through your company"), "ada@oak.example");
      await see(ada, "can sign in to your account");
      await checkPage(ada, "company-confirm");
      await press(ada, "Confirm");
      await see(ada, "This browser");
      await ada.goto(`${url}/c/${company}/admin/company`);
      await press(ada, "Require it");
      await finish(ada, "Require it");
      await see(ada, "On, and required");
      await see(rowOf(ada, "ada@oak.example"), "Signed in.");
      await checkPage(ada, `company-on-${shot}`);

      assert.deepEqual(
        faults.filter((fault) => !fault.startsWith(`request to ${provider.origin}/`)),
        [],
      );
    },
  );
}

test("the demo's company signs in through a pretend provider", options, async (t) => {
  const demo = await openDemo(t);
  const page = await demo.visit(`/sign-in?return=/c/${await demo.hubID("materials")}`);
  await field(page, "Email address").fill("maren@cedar.example");
  await press(page, "Next");
  await press(page, "maren@cedar.example");
  await see(page, "Joined with a pass");
  await see(page, "Engineer");
  assert.deepEqual(demo.faults, []);
});
