// Taking in many addresses, pasted or as a file, with a preview of what they would do.

import { useState } from "react";
import { Problem } from "../../api/index.ts";
import { Button, Select, TextArea, TextField, type Values } from "../../ui/index.ts";
import { WhichColumn } from "./upload.ts";

interface Senders<Report> {
  text: (source: { text: string; dryRun: boolean }) => Promise<{ report: Report }>;
  file: (
    source: { file: File; column: string | null; dryRun: boolean },
    onProgress: (fraction: number) => void,
  ) => Promise<{ report: Report }>;
}

/** Goes among the actions of a Form that calls `send`. */
export function PreviewButton() {
  return (
    <Button type="submit" name="preview">
      Preview
    </Button>
  );
}

/** Returns the fields to put in a Form, the function that its onSubmit calls, and any preview. */
export function useAddresses<Report extends { warnings: string[]; skipped: unknown[] }>() {
  const [file, setFile] = useState<File>();
  const [columns, setColumns] = useState<WhichColumn["columns"]>();
  const [progress, setProgress] = useState<number>();
  const [edits, setEdits] = useState(0);
  const [tried, setTried] = useState<{ edits: number; report: Report }>();
  // A preview holds only for what was sent, and the fields can change while it is on its way.
  const preview = tried?.edits === edits ? tried.report : undefined;
  const edited = () => setEdits((n) => n + 1);

  async function request(values: Values, senders: Senders<Report>, dryRun: boolean) {
    if (!file) {
      const text = values.text("text");
      if (text) return (await senders.text({ text, dryRun })).report;
      throw new Problem("Type some addresses, or choose a file.", "BAD_USER_INPUT", "text");
    }
    setProgress(0);
    try {
      const column = values.text("column") || null;
      return (await senders.file({ file, column, dryRun }, setProgress)).report;
    } catch (error) {
      if (error instanceof WhichColumn) setColumns(error.columns);
      throw error;
    } finally {
      setProgress(undefined);
    }
  }

  /**
   * Sends the addresses, and returns the report. It stops at a preview and returns nothing if one
   * was asked for, or if the sender has yet to see what a file holds, or what is wrong with a text.
   */
  async function send(values: Values, senders: Senders<Report>): Promise<Report | undefined> {
    const asked = values.checked("preview");
    if (asked || !preview) {
      const report = await request(values, senders, true);
      if (asked || file || report.warnings.length + report.skipped.length > 0) {
        setTried({ edits, report });
        return undefined;
      }
    }
    return request(values, senders, false);
  }

  function choose(chosen?: File) {
    setFile(chosen);
    setColumns(undefined);
    edited();
  }

  const fields = file ? (
    <>
      <div className="copyable">
        <span className="grow">{file.name}</span>
        <Button small autoFocus onClick={() => choose()}>
          Remove file
        </Button>
      </div>
      {columns && (
        <Select label="Column with the addresses" name="column" onChange={edited}>
          {columns.map(({ name, header, example }) => (
            <option key={name} value={name}>
              {header || `Column ${name}`}, such as {example}
            </option>
          ))}
        </Select>
      )}
      {progress !== undefined && (
        <label className="stack tight">
          {progress < 1 ? `Uploading: ${Math.round(progress * 100)}%` : "Reading the file…"}
          <progress value={progress < 1 ? progress : undefined} />
        </label>
      )}
    </>
  ) : (
    <>
      <TextArea
        label="Email addresses"
        name="text"
        hint="One a line, or pasted from a spreadsheet or a mail."
        spellCheck={false}
        onChange={edited}
      />
      <TextField
        type="file"
        label="Or a file"
        hint="Excel, CSV, TSV, plain text, vCard or LDIF, up to 20 MiB."
        accept=".csv,.tsv,.txt,.xlsx,.vcf,.vcard,.ldif,.ldi"
        onChange={({ target }) => choose(target.files?.[0])}
      />
    </>
  );
  return { fields, preview, send, given: (values: Values) => !!file || !!values.text("text") };
}
