import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import {
  agree,
  dialogOf,
  field,
  finish,
  openAdmin,
  openedID,
  privilegesOf,
  rowOf,
  save,
} from "./admin.ts";
import { options, patience } from "./browser.ts";
import { button, checkPage, dayIn, follow, openDemo, press, see, seeStanding } from "./client.ts";

test("a company admits its staff by domain and contractors by link", options, async (t) => {
  const demo = await openDemo(t);
  const reads = async (who: string, id?: string) =>
    (await privilegesOf(demo, who, id ?? ""))?.includes("READ") ?? false;

  // Ben founds the hub and its challenges.
  const ben = await demo.signIn("ben", "/new/hub");
  await field(ben, "Name").fill("Oak Café Projects");
  assert.equal(await field(ben, "Short name").inputValue(), "oak-cafe-projects");
  await checkPage(ben, "admin-create");
  await press(ben, "Create hub");
  const hub = await openedID(ben);
  const challenges = new Map<string, string>();
  for (const name of ["Bridge", "Tower", "Canteen", "Payroll"]) {
    await ben.goto(`${demo.url}/c/${hub}/admin/inside`);
    await follow(ben, "New challenge");
    await field(ben, "Name").fill(name);
    await press(ben, "Create challenge");
    challenges.set(name, await openedID(ben));
  }
  async function reachOf(who: string) {
    const reached = [];
    for (const [name, id] of challenges) if (await reads(who, id)) reached.push(name);
    return reached;
  }

  // The domain admits nobody until it is proven. No DNS knows it, so a platform admin attests it.
  await ben.goto(`${demo.url}/c/${hub}/admin/admission/domains`);
  await press(ben, "Add a domain");
  await field(ben, "Domain").fill("oak.example");
  await finish(ben, "Add domain");
  await button(ben, "Copy the record's value").waitFor();
  await checkPage(ben, "admin-domain-proof");
  assert.deepEqual(await privilegesOf(demo, "ana", hub), ["COMMUNITY_APPLY"]);

  const pat = await demo.signIn("pat");
  await press(pat, "Your account");
  await Promise.all([pat.waitForEvent("load"), press(pat, "Act as platform admin")]);
  await pat.goto(ben.url());
  await press(pat, "Attest as platform admin");
  await see(pat, "Attested");
  await pat.close();

  const ana = await demo.signIn("ana", `/c/${hub}`);
  await press(ana, "Join");
  await seeStanding(ana, "Member");
  assert.deepEqual(await reachOf("ana"), [...challenges.keys()]);

  // A role that reaches two challenges, and a policy that shuts externals out of a third.
  await openAdmin(ben, "Roles");
  await press(ben, "New role");
  await field(ben, "Name").fill("Contractor");
  await field(ben, "Includes").selectOption({ label: "Guest" });
  await press(ben, "Add a permission");
  await field(ben, "Where").selectOption("chosen");
  for (const box of ["Bridge", "Tower", "See what is inside", "Post"])
    await field(ben, box).check();
  await checkPage(ben, "admin-new-role");
  await finish(ben, "Create role");
  await see(rowOf(ben, "Contractor"), "in Bridge, Tower");
  await checkPage(ben, "admin-roles");

  await openAdmin(ben, "Policies");
  await press(ben, "New policy");
  await field(ben, "Name").fill("Staff only");
  await field(ben, "For members of").fill("Café");
  await press(ben, "Oak Café Projects");
  await field(ben, "Effect").selectOption("DENY");
  await field(ben, "Where").selectOption("chosen");
  for (const box of ["Payroll", "Everything"]) await field(ben, box).check();
  await field(ben, "Only if").fill("user.external");
  await checkPage(ben, "admin-new-policy");
  await agree(ben, "Create policy", "Create it");
  await see(rowOf(ben, "Staff only"), "user.external");
  await checkPage(ben, "admin-policies");

  await openAdmin(ben, "Members");
  await press(ben, "Manage Ana Pérez");
  await field(ben, "Another role").selectOption({ label: "Moderator" });
  await save(ben, "Give role");
  await ben.keyboard.press("Escape");

  // Ana, now a project manager, gets the links and none of the settings.
  await follow(ana, "Manage");
  await openAdmin(ana, "Admission");
  await press(ana, "New template");
  assert.equal(await ana.getByRole("link", { name: /Audit log|Domains/ }).count(), 0);
  await field(ana, "Name").fill("Contractor, 90 days");
  await field(ana, "Role").selectOption({ label: "Contractor" });
  await field(ana, "Days the membership lasts").fill("90");
  await finish(ana, "Save template");
  await press(ana, "New link");
  await field(ana, "Start from a template").selectOption({ label: "Contractor, 90 days" });
  await field(ana, "Number of links").fill("2");
  await checkPage(ana, "admin-new-link");
  await press(ana, "Create");
  await ana
    .getByRole("button", { name: /^Copy Link / })
    .nth(1)
    .waitFor();
  await checkPage(ana, "admin-link-batch");
  const urls = await dialogOf(ana).locator("code").allTextContents();
  await finish(ana, "Done");

  for (const [index, who] of ["cy", "dee"].entries()) {
    const contractor = await demo.signIn(who, new URL(urls[index] ?? "").pathname);
    await see(contractor, `as Contractor, until ${dayIn(90)}.`);
    await press(contractor, "Join");
    await seeStanding(contractor, "Member");
    await contractor.close();
    assert.deepEqual(await reachOf(who), ["Bridge", "Tower"]);
  }

  await openAdmin(ben, "Admission", "Links");
  await see(ben, "2 uses in the last 30 days");
  await checkPage(ben, "admin-links");
  await openAdmin(ben, "Members");
  for (const badge of ["Contractor", "Invite link", "External", /^Ends /]) {
    await see(rowOf(ben, "Cy Lee"), badge);
  }
  await see(rowOf(ben, "Ana Pérez"), "Email domain");
  assert.equal(await rowOf(ben, "Ana Pérez").getByText("External").count(), 0);
  await checkPage(ben, "admin-members");

  // A wider role still does not open the internal challenge, and the inspector says why.
  await press(ben, "Manage Cy Lee");
  await field(ben, "Another role").selectOption({ label: "Member" });
  await save(ben, "Give role");
  await checkPage(ben, "admin-member");
  assert.deepEqual(await reachOf("cy"), ["Bridge", "Tower", "Canteen"]);
  await ben.goto(`${demo.url}/c/${challenges.get("Payroll")}/admin/inspector`);
  await field(ben, "Email address or username").fill("cy");
  await press(ben, "Inspect");
  await press(ben, "Why? Cy Lee: See what is inside");
  await see(dialogOf(ben), "Not allowed.");
  await see(dialogOf(ben), "Staff only");
  await checkPage(ben, "admin-why");
  await ben.keyboard.press("Escape");
  await checkPage(ben, "admin-inspector");

  // Only an Owner could extend that wider role, since it reaches where the deny may apply.
  await ben.goto(`${demo.url}/c/${hub}/admin/members`);
  await press(ben, "Manage Cy Lee");
  await agree(ben, "Take away Member", "Take away");

  // The 90 days cannot be waited for, so the ends are brought near.
  async function endIn(who: string, seconds: number): Promise<void> {
    const { me } = await demo.api(who, "{ me { id } }");
    const { errors } = await demo.attempt(
      "ben",
      "mutation($input: MemberInput!, $at: Time) { extendMembership(input: $input, expiresAt: $at) { id } }",
      {
        input: { communityID: hub, contributorID: me.id },
        at: new Date(Date.now() + seconds * 1000).toISOString(),
      },
    );
    // On a slow machine the instant may have passed before the server saw it.
    const late = errors?.[0].extensions.field === "expiresAt" && seconds * 1000 < patience;
    if (late) return endIn(who, seconds * 2);
    assert.equal(errors, undefined);
  }
  await endIn("cy", 3 * 86_400);
  await endIn("dee", 4 * 86_400); // Ends on one date would share a notice.
  await ana.goto(`${demo.url}/feed`);
  for (const name of ["Cy Lee", "Dee Okafor"]) await see(rowOf(ana, name), /ends/);

  await ana.goto(`${demo.url}/c/${hub}/admin/members`);
  await press(ana, "Manage Cy Lee");
  const nextYear = new Date().getFullYear() + 1;
  await field(ana, "Membership ends").fill(`${nextYear}-12-15`);
  await save(ana, "Save end date");
  await ana.keyboard.press("Escape");
  await see(rowOf(ana, "Cy Lee"), new RegExp(`^Ends .*15.*${nextYear}`));

  await ben.goto(`${demo.url}/c/${hub}/admin/audit`);
  await field(ben, "Only what involves external members").check();
  await endIn("dee", 1);
  await see(ben, "The membership of Dee Okafor in Oak Café Projects ended");
  assert.deepEqual(await reachOf("dee"), []);
  assert.deepEqual(await reachOf("cy"), ["Bridge", "Tower"]);
  await see(ben, "Cy Lee joined Oak Café Projects through an invite link");
  assert.equal(await ben.getByText("Ana Pérez joined").count(), 0);
  await checkPage(ben, "admin-audit");
  const [file] = await Promise.all([ben.waitForEvent("download"), press(ben, "Download CSV")]);
  assert.equal((await readFile(await file.path(), "utf8")).match(/member\.joined/g)?.length, 2);
  assert.deepEqual(demo.faults, []);
});
