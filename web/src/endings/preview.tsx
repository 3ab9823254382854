// The server's word on what a change to a member would end, asked for before the change is made.

import { useQuery } from "urql";
import { ask, graphql, refresh } from "../api/index.ts";
import type { EndingInput } from "../gql/graphql.ts";
import { askFirst, Failure, Loading } from "../ui/index.ts";
import { Consequences, endsAnything } from "./Consequences.tsx";

const endingQuery = graphql(`
  query PreviewEnding($input: EndingInput!) { previewEnding(input: $input) { ...Consequences } }
`);

/** What the change would end. It throws the refusal that the change would meet. */
export async function previewEnding(input: EndingInput) {
  return (await ask(endingQuery, { input })).previewEnding;
}

interface Question {
  title: string;
  confirm: string;
  /** What else there is to know, such as the way back. */
  note?: string;
  /** For a change that usually ends nothing, and then needs no question. */
  onlyIfAny?: boolean;
}

/** Says what a change would end, and returns only if the person agrees. It throws its refusal. */
export async function askBeforeEnding(input: EndingInput, question: Question): Promise<void> {
  const { note, onlyIfAny, ...wording } = question;
  const ending = await previewEnding(input).catch((refusal) => {
    // A refusal often means that the page was out of date.
    refresh();
    throw refusal;
  });
  if (onlyIfAny && !endsAnything(ending)) return;
  const body = (
    <>
      <Consequences ending={ending} />
      {note && <p>{note}</p>}
    </>
  );
  await askFirst({ ...wording, danger: true, body });
}

/** The same for a form that is itself the question. It must not be sent until this is `known`. */
export function useEnding(input: EndingInput | undefined) {
  const [{ data, error, operation }] = useQuery({
    query: endingQuery,
    variables: { input: input ?? {} },
    pause: !input,
  });
  if (!input) return { known: false, shown: null };
  // urql keeps the last answer while it asks about another input.
  const current = JSON.stringify(operation?.variables.input) === JSON.stringify(input);
  if (current && error) return { known: false, shown: <Failure error={error} /> };
  if (!current || !data) return { known: false, shown: <Loading /> };
  return { known: true, shown: <Consequences ending={data.previewEnding} /> };
}
