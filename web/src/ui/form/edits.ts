// The bookkeeping of an EditForm: which parts were changed, from what, and which now clash.

/** One changed part: the saved value that the person began from, and what they made of it. */
interface Edit<Value> {
  from: Value;
  to: Value;
}

export type Edits<Saved> = { [Part in keyof Saved]?: Edit<Saved[Part]> };

export const partsOf = <Saved extends object>(values: Saved) =>
  Object.keys(values) as (keyof Saved & string)[];

/** Whether two values say the same, whatever the order of their keys. A null says nothing. */
export const same = (a: unknown, b: unknown) => canonical(a) === canonical(b);

export function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, inner) => {
    if (!inner || typeof inner !== "object" || Array.isArray(inner)) return inner;
    const said = Object.entries(inner).filter(([key, one]) => one !== null && key !== "__typename");
    return Object.fromEntries(said.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** One side of each edit: what to send, or what it replaces. */
export function side<Saved extends object>(edits: Edits<Saved>, which: "from" | "to") {
  const entries = partsOf(edits).map((part) => [part, edits[part]?.[which]]);
  return Object.fromEntries(entries) as Partial<Saved>;
}

export function without<Saved extends object>(
  edits: Edits<Saved>,
  drop: (part: keyof Saved, edit: Edit<unknown>) => boolean,
): Edits<Saved> {
  const entries = Object.entries(edits) as [keyof Saved, Edit<unknown>][];
  return Object.fromEntries(entries.filter((entry) => !drop(...entry))) as Edits<Saved>;
}

/** The parts that someone else has changed since their edits began. */
export const clashes = <Saved extends object>(edits: Edits<Saved>, saved: Saved) =>
  partsOf(edits).filter((part) => !same(edits[part]?.from, saved[part]));
