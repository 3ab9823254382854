import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { agree, dialogOf, field, finish, openAdmin, privilegesOf, rowOf, save } from "./admin.ts";
import { options } from "./browser.ts";
import { button, checkPage, openDemo, press, see } from "./client.ts";

test("an owner changes settings, and works through the queues", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const hub = async (fields: string) =>
    (await demo.api("hana", `query($id: ID!) { community(id: $id) { ${fields} } }`, { id }))
      .community;
  const hana = await demo.signIn("hana", `/c/${id}/admin`);
  await field(hana, "Description").fill("A cleaner port.");
  await save(hana);
  assert.equal((await hub("description")).description, "A cleaner port.");
  await checkPage(hana, "admin-general");

  await openAdmin(hana, "Membership and visibility");
  await field(hana, "Let anyone join").click();
  await see(rowOf(hana, "Gains"), "Anyone signed in");
  await checkPage(hana, "admin-preview");
  await finish(hana, "Cancel");
  assert.deepEqual(await privilegesOf(demo, "cy", id), ["COMMUNITY_APPLY"]);
  await checkPage(hana, "admin-preferences");

  const { rules, applicationForm } = await hub("rules { id } applicationForm { id }");
  const answers = [{ questionID: applicationForm[0].id, text: "Mending nets." }];
  for (const who of ["ana", "ben", "cy"]) {
    await demo.api(
      who,
      "mutation($input: CreateApplicationInput!) { createApplication(input: $input) { id } }",
      {
        input: { communityID: id, acceptRules: [rules.id], answers },
      },
    );
  }
  await openAdmin(hana, "Applications");
  await press(hana, "Decline Ben Müller");
  await field(hana, "Reason").fill("Next season.");
  await finish(hana, "Decline");
  await rowOf(hana, "Ben Müller").waitFor({ state: "detached" });
  await field(hana, "Select all shown").check();
  await field(hana, "Select Dee Okafor").uncheck();
  await checkPage(hana, "admin-applications");
  await press(hana, "Approve selected");
  await see(hana, "2 applications approved.");
  const { applications } = await hub(
    "applications { nodes { status reason contributor { nameID } } }",
  );
  const outcomes = applications.nodes.map(
    (one: { status: string; reason: string; contributor: { nameID: string } }) =>
      [one.contributor.nameID, one.status, one.reason].join(" ").trim(),
  );
  for (const outcome of ["ana ACCEPTED", "ben DENIED Next season.", "cy ACCEPTED", "dee OPEN"]) {
    assert.ok(outcomes.includes(outcome), `${outcome} is among ${outcomes}`);
  }

  await openAdmin(hana, "Invitations");
  await press(hana, "Invite people");
  await field(hana, "Email addresses").fill(
    "zoe@birch.example\nyan@birch.example\nANA@oak.example",
  );
  await checkPage(hana, "admin-invite");
  await press(hana, "Send invitations");
  await see(hana, "2 invitations sent.");
  await see(dialogOf(hana), "Already a member");
  await finish(hana, "Done");
  await field(hana, "Select zoe@birch.example").check();
  await checkPage(hana, "admin-invitations");
  await agree(hana, "Withdraw: selected", "Withdraw");
  await rowOf(hana, "zoe@birch.example").waitFor({ state: "detached" });
  await see(hana, "yan@birch.example");

  await openAdmin(hana, "Audit log");
  await see(hana, "Hana Sato declined the application of Ben Müller");
  await see(hana, "Hana Sato cancelled the invitation");

  await openAdmin(hana, "Rules");
  await field(hana, "Text of the rules").fill("Wear a life jacket.");
  await press(hana, "Publish version 2");
  await see(rowOf(hana, "Version 2"), "Current");
  await checkPage(hana, "admin-rules");

  await openAdmin(hana, "Application form");
  await press(hana, "Add a question");
  await hana.keyboard.type("Can you swim?");
  await press(hana.getByRole("group", { name: "Question 3" }), "Move up");
  await press(hana, "Remove question 3");
  await save(hana, "Save form");
  assert.deepEqual((await hub("applicationForm { text required }")).applicationForm, [
    { text: "What would you like to work on?", required: true },
    { text: "Can you swim?", required: false },
  ]);
  await checkPage(hana, "admin-form");

  await openAdmin(hana, "Members");
  await hana.getByRole("searchbox").fill("cy@");
  await see(hana, "1 member found");
  await press(hana, "Manage Cy Lee");
  await press(hana, "Ban");
  await finish(hana, "Ban");
  assert.deepEqual(await privilegesOf(demo, "cy", id), []);
  await openAdmin(hana, "Bans");
  await checkPage(hana, "admin-bans");
  await press(hana, "Lift ban on Cy Lee");
  await finish(hana, "Lift ban");
  assert.deepEqual(await privilegesOf(demo, "cy", id), ["COMMUNITY_APPLY"]);

  // Nothing that it asks for happens here, so nothing is ever sent.
  await openAdmin(hana, "Webhooks");
  await press(hana, "New webhook");
  await field(hana, "URL").fill("https://hooks.harbour.example/kith");
  await field(hana, "Send every event").uncheck();
  await field(hana, "Policy expired").check();
  await checkPage(hana, "admin-new-webhook");
  await press(hana, "Create webhook");
  await see(hana, /^whsec_/);
  await finish(hana, "Done");
  await see(rowOf(hana, "hooks.harbour.example"), "Policy expired");
  await checkPage(hana, "admin-webhooks");

  await openAdmin(hana, "Challenges");
  await checkPage(hana, "admin-challenges");
  await hana.getByRole("link", { name: "Manage Clean Water" }).click();
  await agree(hana, "Archive now", "Archive");
  await button(hana, "Reopen").waitFor();
  await checkPage(hana, "admin-archived");
  await press(hana, "Delete this challenge");
  await press(hana, "Delete for good");
  await see(hana, "That is not its name.");
  await hana.keyboard.type("Clean Water");
  await finish(hana, "Delete for good");
  await hana.waitForURL(`**/c/${id}`);
  assert.ok(
    !JSON.stringify(await hub("children { nodes { displayName } }")).includes("Clean Water"),
  );

  const ana = await demo.signIn("ana", `/c/${id}/admin/audit`);
  await see(ana, "Nothing for you to manage here");
  assert.deepEqual(demo.faults, []);
});

test("the admission panel takes a file, builds logic and tests it", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const saved = async (fields: string) =>
    (
      await demo.api("hana", `query($id: ID!) { community(id: $id) { admission { ${fields} } } }`, {
        id,
      })
    ).community.admission;
  const hana = await demo.signIn("hana", `/c/${id}/admin/admission`);

  await press(hana, "Add addresses");
  const table = [
    "Name,Work,Home",
    "Cy,cy@elm.example,cy@home.example",
    "Bo,bo@@elm,bo@home.example",
    "Al,al@elm.example,al@home.example",
    "Cy,CY@elm.example,lee@home.example",
  ];
  await field(hana, "Or a file").setInputFiles({
    name: "people.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(table.join("\n")),
  });
  await press(hana, "Add to the list");
  await field(hana, "Column with the addresses").selectOption("B");
  await checkPage(hana, "admin-upload");
  await press(hana, "Add to the list");
  await see(hana, "2 addresses would be added, and 1 repeat left out.");
  assert.equal((await saved("emails { totalCount }")).emails.totalCount, 0);
  await press(hana, "Add to the list");
  await see(hana, "2 addresses added, and 1 repeat left out.");
  await hana.getByRole("row", { name: /^3 .*bo@@elm/ }).waitFor();
  await checkPage(hana, "admin-upload-report");
  await finish(hana, "Done");
  await see(rowOf(hana, "Email list"), "Active");
  assert.ok((await privilegesOf(demo, "cy", id))?.includes("COMMUNITY_JOIN"));
  const [file] = await Promise.all([hana.waitForEvent("download"), press(hana, "Download CSV")]);
  assert.match(await readFile(await file.path(), "utf8"), /al@elm\.example/);
  await field(hana, "Patterns").fill("prof-*@uni.example");
  await agree(hana, "Save");
  await checkPage(hana, "admin-email-list");

  await openAdmin(hana, "Admission", "Their role");
  await press(hana, "Add a rule");
  await field(hana, "With an address like").fill("prof-*");
  await field(hana, "Becomes").selectOption({ label: "Moderator" });
  await agree(hana, "Save");
  await checkPage(hana, "admin-role-rules");

  // The tester answers for the logic on screen, before it is saved.
  await openAdmin(hana, "Admission", "Who gets in");
  await field(hana, "My own logic").check();
  await field(hana, "The same as text").fill("email_list");
  await field(hana, "How the conditions combine").selectOption({ label: "All of these" });
  await press(hana, "Add group");
  await field(hana, "Condition").nth(1).selectOption("DOMAIN");
  const logic = "EMAIL_LIST AND (DOMAIN OR INVITE)";
  assert.equal(await field(hana, "The same as text").inputValue(), logic);
  await field(hana, "Email address").fill("prof-li@uni.example");
  await press(hana, "Test");
  await see(hana, "prof-li@uni.example can apply, and if approved gets in as Member.");
  await field(hana, "They come with").selectOption({ label: "A new link that names no role" });
  await press(hana, "Test");
  await see(hana, "prof-li@uni.example gets in, as Moderator.");
  await checkPage(hana, "admin-logic");
  assert.equal((await saved("combineMethod")).combineMethod, "ANY");
  await agree(hana, "Save");
  assert.deepEqual(await saved("combineMethod customLogic"), {
    combineMethod: "CUSTOM",
    customLogic: logic,
  });
  await field(hana, "The same as text").fill("DOMAIN AND");
  await press(hana, "Save");
  await see(hana.getByRole("alert"), "position 11");

  await openAdmin(hana, "Admission", "Cleanup");
  await press(hana, "Add a rule");
  await field(hana, "What happens").selectOption("RESTRICT");
  await field(hana, "Days").fill("30");
  await agree(hana, "Save");
  assert.deepEqual((await saved("cleanupRules { method action afterSeconds }")).cleanupRules, [
    { method: "INVITE", action: "RESTRICT", afterSeconds: 30 * 86_400 },
  ]);
  await checkPage(hana, "admin-cleanup");

  await openAdmin(hana, "Admission", "Links");
  await press(hana, "New link");
  await press(hana, "Create");
  await hana.getByRole("img", { name: "QR code of the link" }).waitFor();
  await checkPage(hana, "admin-qr");
  await finish(hana, "Done");
  await hana.getByRole("button", { name: /^Revoke Link / }).click();
  await finish(hana, "Revoke");
  await see(hana, "Revoked");
  assert.deepEqual(demo.faults, []);
});
