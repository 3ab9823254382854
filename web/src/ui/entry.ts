import { graphql } from "../api/index.ts";
import type { EntryTermsFragment as Entry } from "../gql/graphql.ts";
import { formatDate } from "./time.tsx";

graphql(`
  fragment EntryTerms on Entry { outcome role { name } endsAt restrictsAt reasons { effect text } }
`);

/** ", until 4 May 2027, read-only from 1 May 2027", or nothing. It follows the name of a role. */
export function timesOfEntry({ endsAt, restrictsAt }: Entry): string {
  const until = endsAt ? `, until ${formatDate(endsAt)}` : "";
  return restrictsAt ? `${until}, read-only from ${formatDate(restrictsAt)}` : until;
}

/** What the server says would happen to someone, worded to follow their name. */
export function entryWords(entry: Entry): string {
  const terms = `as ${entry.role?.name}${timesOfEntry(entry)}`;
  switch (entry.outcome) {
    case "JOINS":
      return `gets in, ${terms}`;
    case "APPLIES":
      return `can apply, and if approved gets in ${terms}`;
    case "WAITS":
      return "goes on the waiting list";
    case "ALREADY_MEMBER":
      return "is already a member";
    case "ALREADY_APPLIED":
      return "has already applied";
    case "REFUSED":
      return "does not get in";
  }
}

/** The server's reasons, as one paragraph. */
export const reasonsOfEntry = ({ reasons }: Entry) => reasons.map(({ text }) => text).join(" ");
