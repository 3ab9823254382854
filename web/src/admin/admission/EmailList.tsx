import { useState } from "react";
import { apiHeaders, graphql, mutate, Problem, usePaged } from "../../api/index.ts";
import type { AdminImportFragment as Report } from "../../gql/graphql.ts";
import {
  Button,
  Card,
  Checkbox,
  ConfirmButton,
  count,
  DialogButton,
  Done,
  Empty,
  Form,
  Notice,
  PagedRows,
  SearchBox,
  toast,
  type Values,
} from "../../ui/index.ts";
import { PreviewButton, useAddresses } from "../parts/addresses.tsx";
import { downloadCSV } from "../parts/download.ts";
import { Addresses, Preview, Skipped, Warnings } from "../parts/ListReport.tsx";
import { upload } from "../parts/upload.ts";
import { usePlace } from "../place.ts";
import { ListSettings } from "./ListSettings.tsx";
import type { Settings } from "./settings.ts";

const emailsQuery = graphql(`
  query AdminEmails($id: ID!, $search: String, $after: String) {
    community(id: $id) {
      admission {
        emails(search: $search, first: 10, after: $after) {
          nodes
          totalCount
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }
`);
const addEmails = graphql(`
  mutation AdminAddEmails($id: ID!, $text: String!, $notify: Boolean, $dryRun: Boolean!) {
    report: addEmailsToList(communityID: $id, text: $text, notify: $notify, dryRun: $dryRun) {
      ...AdminImport
    }
  }
  fragment AdminImport on EmailImport {
    added
    addedEmails @include(if: $dryRun)
    duplicates
    skipped { line text problem }
    warnings
  }
`);
const uploadEmails = graphql(`
  mutation AdminUploadEmails(
    $id: ID!, $file: Upload!, $column: String, $notify: Boolean, $dryRun: Boolean!
  ) {
    report: uploadEmailList(
      communityID: $id, file: $file, column: $column, notify: $notify, dryRun: $dryRun
    ) {
      ...AdminImport
    }
  }
`);
const removeEmail = graphql(`
  mutation AdminRemoveEmail($id: ID!, $email: String!) {
    removeEmailsFromList(communityID: $id, emails: [$email])
  }
`);
const clearList = graphql(`mutation AdminClearList($id: ID!) { clearEmailList(communityID: $id) }`);

/** A plain link would not say that a platform admin is acting as one. */
async function exportList(url: string) {
  const response = await fetch(new URL(url, location.href).pathname, { headers: apiHeaders });
  if (!response.ok) throw new Problem("The list could not be downloaded. Try again.");
  downloadCSV("email-list.csv", [await response.blob()]);
}

export function EmailList({ settings }: { settings: Settings }) {
  const { id } = usePlace();
  const [search, setSearch] = useState("");
  const list = usePaged(emailsQuery, { id, search }, (data) => data.community?.admission?.emails);
  const empty = search ? (
    <Empty icon="search" title="No address matches that" />
  ) : (
    <Empty icon="mail" title="The list is empty">
      Paste addresses, or upload a spreadsheet as it is.
    </Empty>
  );
  return (
    <>
      <Card
        title="Email list"
        lead="Proving one of these addresses is a way in. “Who gets in” says whether it is enough."
        actions={
          <DialogButton variant="primary" icon="plus" label="Add addresses">
            {(close) => <AddAddresses close={close} />}
          </DialogButton>
        }
      >
        {(search || list.totalCount > 0) && (
          <SearchBox label="Search the list" onSearch={setSearch} />
        )}
        <PagedRows compact list={list} empty={empty}>
          {(email) => (
            <li key={email} className="row">
              <span className="grow">{email}</span>
              <Button
                small
                variant="quiet"
                icon="close"
                aria-label={`Remove ${email}`}
                onClick={async () => {
                  await mutate(removeEmail, { id, email });
                  toast(`${email} is off the list.`);
                }}
              />
            </li>
          )}
        </PagedRows>
        {!search && list.totalCount > 0 && (
          <div className="cluster">
            <Button small onClick={() => exportList(settings.emailsExportURL)}>
              Download CSV
            </Button>
            <ConfirmButton small label="Empty the list" onConfirm={() => mutate(clearList, { id })}>
              This removes {count(list.totalCount, "address", "addresses")}. Those who have joined
              stay members.
            </ConfirmButton>
          </div>
        )}
      </Card>
      <ListSettings saved={settings.emailList} />
    </>
  );
}

function AddAddresses({ close }: { close: () => void }) {
  const { id } = usePlace();
  const addresses = useAddresses<Report>();
  const [report, setReport] = useState<Report>();
  if (report) {
    return (
      <>
        <Added {...report} verb="added" />
        <Done onClick={close} />
      </>
    );
  }

  async function add(values: Values) {
    const terms = { id, notify: values.checked("notify") };
    setReport(
      await addresses.send(values, {
        text: (source) => mutate(addEmails, { ...terms, ...source }),
        file: (source, onProgress) => upload(uploadEmails, { ...terms, ...source }, onProgress),
      }),
    );
  }

  return (
    <Form submit="Add to the list" actions={<PreviewButton />} onCancel={close} onSubmit={add}>
      {addresses.fields}
      <Checkbox label="Tell them by mail" name="notify" hint="For up to 1,000 addresses." />
      {addresses.preview && (
        <Preview>
          <p>Nothing has been added yet.</p>
          <Added {...addresses.preview} verb="would be added" />
        </Preview>
      )}
    </Form>
  );
}

function Added(props: Report & { verb: string }) {
  const { added, addedEmails = [], duplicates, skipped, warnings, verb } = props;
  return (
    <>
      <Notice tone={skipped.length + warnings.length > 0 ? "warn" : "good"}>
        {count(added, "address", "addresses")} {verb}
        {duplicates > 0 && `, and ${count(duplicates, "repeat")} left out`}.
      </Notice>
      <Warnings warnings={warnings} />
      <Addresses label="New addresses" addresses={addedEmails} />
      <Skipped rows={skipped} />
    </>
  );
}
