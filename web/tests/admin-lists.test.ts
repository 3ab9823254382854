import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { dialogOf, field, finish, openAdmin } from "./admin.ts";
import { options } from "./browser.ts";
import { checkPage, openDemo, press, see } from "./client.ts";

/** Presses "Download CSV", and returns the file without the mark that it must begin with. */
async function downloaded(page: Page, within = page.locator("body")) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(within, "Download CSV")]);
  const text = await readFile(await file.path(), "utf8");
  assert.match(text, /^\uFEFF[a-z]/, `${file.suggestedFilename()} has one byte-order mark`);
  return text.slice(1);
}

test("an admin sees what a list would do first, and downloads for Excel", options, async (t) => {
  const demo = await openDemo(t);
  const id = await demo.hubID("harbour");
  const hub = async (fields: string) =>
    (await demo.api("hana", `query($id: ID!) { community(id: $id) { ${fields} } }`, { id }))
      .community;
  const listed = async () => (await hub("admission { emails { nodes } }")).admission.emails.nodes;
  const invited = async () => (await hub("invitations { totalCount }")).invitations.totalCount;
  const hana = await demo.signIn("hana", `/c/${id}/admin/admission`);
  const preview = hana.getByRole("region", { name: "Preview" });
  const named = (name: string) =>
    preview.getByRole("list", { name }).getByRole("listitem").allTextContents();

  await press(hana, "Add addresses");
  await field(hana, "Email addresses").fill("al@elm.example\njohn,smith@elm.example");
  await press(hana, "Preview");
  await see(preview, "1 address would be added.");
  assert.deepEqual(await named("New addresses"), ["al@elm.example"]);
  await preview.getByRole("row", { name: /^2 john.*smith@elm/ }).waitFor();
  await field(hana, "Email addresses").fill("bo@elm.example");
  await preview.waitFor({ state: "detached" });

  // A warning stops the list even if nobody asked for a preview.
  const table = "Email,Status\njörg@elm.example,<b>away</b>\neve@elm.example,banned";
  const file = { name: "choir.csv", mimeType: "text/csv", buffer: Buffer.from(table) };
  await field(hana, "Or a file").setInputFiles(file);
  await press(hana, "Add to the list");
  await see(preview, 'what its status "<b>away</b>" means');
  assert.deepEqual(await named("New addresses"), ["jörg@elm.example"]);
  await checkPage(hana, "admin-list-preview");
  assert.deepEqual(await listed(), []);
  await press(hana, "Add to the list");
  await see(hana, "1 address added.");
  await see(dialogOf(hana), "what its status");
  await finish(hana, "Done");
  assert.equal(await downloaded(hana), "email\njörg@elm.example\n");

  await openAdmin(hana, "Admission", "Links");
  await press(hana, "New link");
  await field(hana, "Number of links").fill("2");
  await press(hana, "Create");
  assert.match(await downloaded(hana, dialogOf(hana)), /^url,label\n(http.*,Link .*\n){2}$/);
  await finish(hana, "Done");

  const before = await invited();
  await openAdmin(hana, "Invitations");
  await press(hana, "Invite people");
  await field(hana, "Or a file").setInputFiles(file);
  await press(hana, "Send invitations");
  await see(preview, "1 invitation would be sent.");
  await see(preview, "what its status");
  assert.deepEqual(await named("New invitees"), ["jörg@elm.example"]);
  await checkPage(hana, "admin-invite-preview");
  assert.equal(await invited(), before);
  await press(hana, "Send invitations");
  await see(hana, "1 invitation sent.");
  await finish(hana, "Done");
  assert.equal(await invited(), before + 1);

  const rename = "mutation($input: UpdateUserInput!) { updateUser(input: $input) { id } }";
  const { me } = await demo.api("hana", "{ me { id } }");
  await demo.api("hana", rename, { input: { id: me.id, displayName: "Hana Satō" } });
  await openAdmin(hana, "Audit log");
  await see(hana, "Everything that has happened here");
  assert.match(await downloaded(hana), /^id,at,type,.*\n.*,Hana Satō,/);
  assert.deepEqual(demo.faults, []);
});
