// Taking in many addresses, pasted or as a file, and reporting on the rows that gave none.

import { useState } from "react";
import { Problem } from "../../api/index.ts";
import { Button, count, Select, TextArea, TextField, type Values } from "../../ui/index.ts";
import { WhichColumn } from "./upload.ts";

interface Senders<Result> {
  text: (text: string) => Promise<Result>;
  file: (
    source: { file: File; column: string | null },
    onProgress: (fraction: number) => void,
  ) => Promise<Result>;
}

/** Returns the fields to put in a Form, and the function that its onSubmit calls. */
export function useAddresses() {
  const [file, setFile] = useState<File>();
  const [columns, setColumns] = useState<WhichColumn["columns"]>();
  const [progress, setProgress] = useState<number>();

  async function send<Result>(values: Values, senders: Senders<Result>): Promise<Result> {
    if (!file) {
      if (values.text("text")) return senders.text(values.text("text"));
      throw new Problem("Type some addresses, or choose a file.", "BAD_USER_INPUT", "text");
    }
    setProgress(0);
    try {
      return await senders.file({ file, column: values.text("column") || null }, setProgress);
    } catch (error) {
      if (error instanceof WhichColumn) setColumns(error.columns);
      throw error;
    } finally {
      setProgress(undefined);
    }
  }

  function choose(chosen?: File) {
    setFile(chosen);
    setColumns(undefined);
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
        <Select label="Column with the addresses" name="column">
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
      />
      <TextField
        type="file"
        label="Or a file"
        hint="CSV, TSV, plain text or Excel, up to 20 MiB."
        accept=".csv,.tsv,.txt,.xlsx"
        onChange={({ target }) => choose(target.files?.[0])}
      />
    </>
  );
  return { fields, send, given: (values: Values) => !!file || !!values.text("text") };
}

const step = 100;

export function Skipped({ rows }: { rows: { line: number; text: string; problem: string }[] }) {
  const [shown, setShown] = useState(step);
  if (rows.length === 0) return null;
  return (
    <>
      <h3>{count(rows.length, "row")} skipped</h3>
      <table className="report">
        <thead>
          <tr>
            <th>Line</th>
            <th>What it held</th>
            <th>What is wrong</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map(({ line, text, problem }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: one line can be reported twice, and the list never changes
            <tr key={index}>
              <td>{line}</td>
              <td>
                <code>{text}</code>
              </td>
              <td>{problem}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {shown < rows.length && (
        <div className="more">
          <Button onClick={() => setShown(shown * 5)}>Show more</Button>
        </div>
      )}
    </>
  );
}
