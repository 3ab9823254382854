import assert from "node:assert/strict";
import { test } from "node:test";
import { finish, rowOf } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see } from "./client.ts";
import { actAs, longName } from "./scene.ts";

test("whoever follows a request finds it, and what to do", options, async (t) => {
  const demo = await openDemo(t);
  const owner = actAs(demo, "hana");
  const id = await owner.hub("quay");
  const invite = (communityID: string, invitee: string) =>
    owner.run(
      `inviteToCommunity(input: {communityID: "${communityID}", invitees: ["${invitee}"]}) { outcome }`,
    );

  await t.test("an organization's invitation shows to its admin", async () => {
    const { organization } = await demo.api("ben", `{ organization(id: "oak") { id } }`);
    await invite(id, organization.id);
    const ben = await demo.signIn("ben", `/c/${id}`);
    await see(ben, "Hana Sato invites Oak Ltd to join as Member.");
    await checkPage(ben, "request-organization");
    await press(ben, "Accept invitation");
    await finish(ben, "Accept");
    const { members } = await owner.read(id, `members(search: "Oak Ltd") { totalCount }`);
    assert.equal(members.totalCount, 1);
    await ben.close();
  });

  const dee = await demo.signIn("dee");

  await t.test("an invitation to another address says whose it is not", async () => {
    const vault = await owner.make("createChallenge", {
      hubID: id,
      nameID: "vault",
      displayName: "Vault",
      private: true,
    });
    await invite(vault.id, "dee@work.example");
    await dee.goto(`${demo.url}/c/${vault.id}`);
    await see(dee, "You are signed in as dee@elm.example, which has none waiting here.");
    await button(dee, "Sign in with another address").waitFor();
    await checkPage(dee, "request-other-address");
  });

  await t.test("a declined applicant reads why, and may try again", async () => {
    const application = await actAs(demo, "dee").run(
      `createApplication(input: {communityID: "${id}"}) { id }`,
    );
    await dee.goto(`${demo.url}/c/${id}`);
    await owner.run(`denyRequest(id: "${application.id}", reason: "Next season.") { id }`);
    await see(dee, /Your application was declined on .* You can apply again/);
    await see(dee, "Next season.");
    await checkPage(dee, "request-declined");
  });

  await t.test("a member sees that her offer waits, and can withdraw it", async () => {
    await owner.bring(id, ["dee"]);
    const member = actAs(demo, "dee");
    const atlas = await member.make("createResource", { type: "book", displayName: "Knot atlas" });
    await member.run(
      `attachResource(communityID: "${id}", resourceID: "${atlas.id}") { __typename }`,
    );
    for (const path of ["/", `/c/${id}/resources`]) {
      await dee.goto(demo.url + path);
      await see(rowOf(dee, "Knot atlas"), `Dee Okafor offered it to ${longName}`);
    }
    await checkPage(dee, "request-offer");
    await press(dee, "Withdraw");
    await rowOf(dee, "Knot atlas").waitFor({ state: "detached" });
  });
  assert.deepEqual(demo.faults, []);
});
