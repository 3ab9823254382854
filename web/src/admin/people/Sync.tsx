import { useState } from "react";
import { actingAsAdmin } from "../../api/client.ts";
import { graphql, Problem } from "../../api/index.ts";
import type { DateOrder, SyncReportFragment as Report } from "../../gql/graphql.ts";
import {
  Card,
  Checkbox,
  count,
  Form,
  Notice,
  Options,
  Select,
  TextField,
  type Values,
} from "../../ui/index.ts";
import { Preview, Skipped, Warnings } from "../parts/ListReport.tsx";
import { upload } from "../parts/upload.ts";
import { usePlace } from "../place.ts";

graphql(`
  fragment SyncReport on SyncReport {
    added updated unchanged invited removed usersCreated removalsWithheld warnings skipped { line text problem }
  }
`);

const syncMembers = graphql(`
  mutation AdminSyncMembers(
    $id: ID!, $file: Upload!, $dateOrder: DateOrder
    $removeOthers: Boolean, $confirmRemovals: Boolean, $notify: Boolean, $dryRun: Boolean
  ) {
    report: syncMembers(input: {
      communityID: $id, file: $file, dateOrder: $dateOrder
      removeOthers: $removeOthers, confirmRemovals: $confirmRemovals, notify: $notify, dryRun: $dryRun
    }) { ...SyncReport }
  }
`);

const dateOrders: Record<DateOrder | "", string> = {
  "": "Skip the row, unless only one reading is a date",
  DAY_FIRST: "Day first: 3 April",
  MONTH_FIRST: "Month first: March 4",
};

/** Makes the members match a file. Nothing changes until a dry run of the very same has been seen. */
export function Sync() {
  const { id, noun } = usePlace();
  const [file, setFile] = useState<File>();
  const [edits, setEdits] = useState(0);
  const [last, setLast] = useState<{ edits: number; report: Report; dryRun: boolean }>();
  /** Whether a dry run of this file has held removals back. */
  const [withheld, setWithheld] = useState(false);
  const edited = () => setEdits((n) => n + 1);
  // A report holds only for what was sent, and the fields can change while it is on its way.
  const preview = last?.dryRun && last.edits === edits ? last.report : undefined;

  async function run({ text, checked }: Values) {
    if (!file) throw new Problem("Choose a file.", "BAD_USER_INPUT", "file");
    const terms = {
      dateOrder: (text("dateOrder") || null) as DateOrder | null,
      removeOthers: checked("removeOthers"),
      confirmRemovals: checked("confirmRemovals"),
      notify: checked("notify"),
      dryRun: !preview,
    };
    const { report } = await upload(syncMembers, { id, file, ...terms }, () => {});
    setLast({ edits, report, dryRun: terms.dryRun });
    if (report.removalsWithheld > 0) setWithheld(true);
  }

  return (
    <Card
      title="Sync from a file"
      lead={
        actingAsAdmin
          ? `Makes the members of this ${noun} match a table. As platform admin you also make missing accounts, and keep dates of joining.`
          : `Makes the members of this ${noun} match a table. People who are not here yet are invited.`
      }
    >
      <Form
        submit={preview ? "Make these changes" : "Preview"}
        danger={!!preview?.removed}
        onSubmit={run}
      >
        <TextField
          type="file"
          label="File"
          name="file"
          hint="Excel or CSV, with a heading of Email or External ID, and any of Name, Roles, Joined, Expires and Rules accepted."
          accept=".csv,.tsv,.txt,.xlsx"
          onChange={({ target }) => {
            setFile(target.files?.[0]);
            setWithheld(false);
            edited();
          }}
        />
        <Select label="How to read a date such as 03/04/2024" name="dateOrder" onChange={edited}>
          <Options of={dateOrders} />
        </Select>
        <Checkbox label="Mail those who are added or invited" name="notify" onChange={edited} />
        <Checkbox
          label="Remove the people whom the file lacks"
          name="removeOthers"
          hint="Never an Owner, and nobody if any row is bad."
          onChange={edited}
        />
        {withheld && (
          <Checkbox
            label="The file is whole: remove that many"
            name="confirmRemovals"
            onChange={edited}
          />
        )}
        {preview && (
          <Preview>
            <Notice>Nothing is changed yet. This is what the file would do.</Notice>
            <Counts report={preview} />
          </Preview>
        )}
        {last && !last.dryRun && (
          <section className="stack" aria-label="Result">
            <Notice tone="good">Done. This is what the file did.</Notice>
            <Counts report={last.report} />
          </section>
        )}
      </Form>
    </Card>
  );
}

function Counts({ report }: { report: Report }) {
  const { added, invited, updated, unchanged, removed, usersCreated } = report;
  return (
    <>
      <ul>
        {Object.entries({ added, invited, updated, removed, unchanged }).map(
          ([what, n]) => n > 0 && <li key={what}>{count(n, what, what)}</li>,
        )}
        {usersCreated > 0 && <li>{count(usersCreated, "new account")}</li>}
      </ul>
      <Warnings warnings={report.warnings} />
      <Skipped rows={report.skipped} />
    </>
  );
}
