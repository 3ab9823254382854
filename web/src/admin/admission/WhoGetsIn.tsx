// The server's table of what happens to someone new, and what a change would do to it.

import { useQuery } from "urql";
import { ask, graphql, toProblem } from "../../api/index.ts";
import type { AdminCaseFragment as Case, UpdateAdmissionInput } from "../../gql/graphql.ts";
import { capital, entryWords, Loading, Notice, plainly } from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { type Changes, methodNames } from "./settings.ts";

const casesQuery = graphql(`
  query AdminWhoGetsIn($id: ID!, $draft: UpdateAdmissionInput) {
    community(id: $id) { admission { whoGetsIn(settings: $draft) { ...AdminCase } } }
  }
  fragment AdminCase on AdmissionCase { matched domains passTypes entry { ...EntryTerms } }
`);

function whoIs({ matched, domains, passTypes }: Case): string {
  const ways = matched.map((method) => methodNames[method]).join(" + ") || "None of the ways";
  const which = [...domains, ...passTypes];
  return which.length > 0 ? `${ways} (${which.join(", ")})` : ways;
}

const fateOf = (row?: Case) => (row ? capital(entryWords(row.entry)) : "Not a way in");

/** The table, with the changes that are not saved yet. */
export function WhoGetsIn({ draft }: { draft: Changes }) {
  const { id } = usePlace();
  const variables = { id, draft: { ...draft, communityID: id } };
  const [{ data, error, fetching }] = useQuery({ query: casesQuery, variables });
  const cases = data?.community?.admission?.whoGetsIn;
  if (!cases) return error ? <Notice tone="warn">{plainly(toProblem(error))}</Notice> : <Loading />;
  return (
    <table className="outcomes" aria-label="Who gets in" aria-busy={fetching || undefined}>
      <thead>
        <tr>
          <th>Someone who matches</th>
          <th>What happens</th>
        </tr>
      </thead>
      <tbody>
        {cases.map((row) => (
          <tr key={whoIs(row)}>
            <td>{whoIs(row)}</td>
            <td>{fateOf(row)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export interface Shift {
  who: string;
  now: string;
  after: string;
}

async function casesUnder(id: string, draft?: UpdateAdmissionInput): Promise<Case[]> {
  return (await ask(casesQuery, { id, draft })).community?.admission?.whoGetsIn ?? [];
}

/** A row that names no domains stands for them all. */
const overlap = (a: Case, b: Case) =>
  a.matched.join() === b.matched.join() &&
  a.passTypes.join() === b.passTypes.join() &&
  (a.domains.length === 0 ||
    b.domains.length === 0 ||
    a.domains.some((domain) => b.domains.includes(domain)));

/** The rows of the table that a change would alter. It throws the refusal of a change that is wrong. */
export async function shiftsBy(change: UpdateAdmissionInput): Promise<Shift[]> {
  const id = change.communityID;
  const [now, after] = await Promise.all([casesUnder(id), casesUnder(id, change)]);
  const kept = after.map((row) => ({
    who: whoIs(row),
    now: fateOf(now.find((other) => overlap(row, other))),
    after: fateOf(row),
  }));
  const gone = now
    .filter((row) => !after.some((other) => overlap(row, other)))
    .map((row) => ({ who: whoIs(row), now: fateOf(row), after: fateOf() }));
  return [...kept, ...gone].filter((shift) => shift.now !== shift.after);
}

export function Shifts({ shifts }: { shifts: Shift[] }) {
  return (
    <table className="outcomes" aria-label="What changes">
      <thead>
        <tr>
          <th>For</th>
          <th>Now</th>
          <th>After saving</th>
        </tr>
      </thead>
      <tbody>
        {shifts.map(({ who, now, after }) => (
          <tr key={who}>
            <td>{who}</td>
            <td className="prose">{now}</td>
            <td className="prose">
              <strong>{after}</strong>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
