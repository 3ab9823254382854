import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { dialogOf, field, finish, openAdmin, privilegesOf, rowOf } from "./admin.ts";
import { button, checkPage, follow, openDemo, press, see } from "./client.ts";
import { actAs } from "./scene.ts";

async function pay(page: Page, plan: string) {
  await press(page, `Subscribe ${plan}`);
  await dialogOf(page)
    .getByLabel(/I accept these rules/)
    .check();
  await press(page, "Go to checkout");
  await see(page, "It is pretend");
  await press(page, "Pay");
  await page.getByRole("status", { name: /Member|With a pass/ }).waitFor();
}

test("passes", async (t) => {
  const demo = await openDemo(t);
  const hub = await demo.hubID("tideline");

  await t.test("someone pays and gets in, cancels, and is out at the period's end", async () => {
    const visitor = await demo.visit(`/c/${hub}`);
    await see(rowOf(visitor, "Swimmer"), "€9.00 a month");
    await see(rowOf(visitor, "Summer visitor"), "¥3,000 once, for 90 days");
    assert.equal(await visitor.getByText("Gala ticket").count(), 0);

    const page = await demo.signIn("ana", `/c/${hub}`);
    await button(page, "Subscribe Swimmer").waitFor();
    await checkPage(page, "paid-hub");
    await pay(page, "Swimmer");
    await see(page, "Joined with a pass");
    await see(rowOf(page, "Swimmer"), /^Renews on /);
    assert.equal(await page.getByText(/^Ends /).count(), 0);
    await checkPage(page, "paid-member");

    await press(page, "Manage payment for Swimmer");
    await press(page, "Cancel the subscription");
    await checkPage(page, "pretend-portal");
    await follow(page, "Back to the community");
    await see(rowOf(page, "Swimmer"), /^Ends on /);
    assert.ok((await privilegesOf(demo, "ana", hub))?.includes("READ"));

    await press(page, "Manage payment for Swimmer");
    await press(page, "Skip to the end of the period");
    await follow(page, "Back to the community");
    await page.getByRole("status", { name: "With a pass" }).waitFor();
    assert.deepEqual(await privilegesOf(demo, "ana", hub), []);
  });

  await t.test(
    "an organization's admin pays for it, and is told what leaving cancels",
    async () => {
      const page = await demo.signIn("ben", `/c/${hub}`);
      await field(page, "Act for").selectOption({ label: "For Oak Ltd" });
      await pay(page, "Partner");
      await see(page, "Joined with a pass");
      assert.deepEqual(await privilegesOf(demo, "ben", hub), []);
      await press(page, "Leave Tideline Club");
      await see(page, "1 subscription to Tideline Club will be cancelled");
      await finish(page, "Leave");

      await page.goto(`${demo.url}/settings/passes`);
      await see(rowOf(page, "Partner, for Oak Ltd"), /^Ends on /);
      await checkPage(page, "settings-passes");
    },
  );

  await t.test(
    "an admin connects Stripe, makes types, and issues, renews and revokes",
    async () => {
      const club = await actAs(demo, "cy").hub("club", "Club");
      const page = await demo.signIn("cy", `/c/${club}/admin/passes`);
      await checkPage(page, "admin-passes-empty");
      await press(page, "Connect Stripe");
      await field(page, "Secret or restricted key").fill("pk_test_club");
      await press(page, "Connect");
      await see(page, "Those begin with sk_ or rk_");
      await field(page, "Secret or restricted key").fill("sk_test_club");
      await finish(page, "Connect");
      await see(page, "Test mode");

      await press(page, "New type of pass");
      await field(dialogOf(page), "Name").fill("<b>Season</b>");
      await field(page, "Someone gets it by").selectOption({ label: "Paying through Stripe" });
      await field(page, "Price").selectOption({ label: "Season ticket: ¥3,000 once" });
      await field(page, "Days that it lasts").fill("30");
      await checkPage(page, "admin-new-paid-pass");
      await finish(page, "Create type");
      await see(rowOf(page, "<b>Season</b>"), "¥3,000 once, for 30 days");
      await press(page, "New type of pass");
      await field(dialogOf(page), "Name").fill("Ticket");
      await finish(page, "Create type");

      await press(page, "Issue passes");
      await field(page, "Email addresses").fill("ana@oak.example\nnobody");
      await press(dialogOf(page), "Issue");
      await see(page, 'Nothing was issued, because of "nobody"');
      await field(page, "Email addresses").fill("ana@oak.example\nzoe@birch.example");
      await checkPage(page, "admin-issue-passes");
      await finish(page, "Issue");
      await actAs(demo, "ana").make("joinCommunity", { communityID: club });
      await see(rowOf(page, "Ana Pérez"), "Has no end date");
      await see(rowOf(page, "zoe@birch.example"), "has not joined");

      await field(page, "Select all shown").check();
      await checkPage(page, "admin-passes");
      await press(page, "Renew");
      await field(page, "New end").fill("2099-05-04");
      await finish(page, "Renew");
      await see(rowOf(page, "Ana Pérez"), "Ends on May 4, 2099");
      await field(page, "Select Ana Pérez").check();
      await press(page, "Revoke");
      await finish(page, "Revoke");
      assert.deepEqual(await privilegesOf(demo, "ana", club), ["COMMUNITY_APPLY"]);

      await press(page, "Edit Ticket");
      await field(page, "Closed").check();
      await finish(page, "Save");
      await see(rowOf(page, "Issued by hand"), "Closed");

      await openAdmin(page, "Admission", "Who gets in");
      await see(page, "Pass (<b>Season</b>, Ticket)");
      await field(page, "Email address").fill("zoe@birch.example");
      await press(page, "Test");
      await see(page, "They hold the pass Ticket");
      await checkPage(page, "admin-logic-with-passes");
    },
  );
  assert.deepEqual(demo.faults, []);
});
