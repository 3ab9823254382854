import { CombinedError } from "urql";

/** What the server says of a refusal, besides its code and its field. */
interface Details {
  /** Whose refusal stopped a change to many. */
  contributorID?: string;
  /** The thing that is in the way of a new one. */
  id?: string;
  /** Which item of a list was refused. */
  index?: number;
  /** The one that the caller lacks. */
  privilege?: string;
}

/** A failure with a sentence about it, and the server's code and field if it gave them. */
export class Problem extends Error {
  readonly contributorID?: string;
  readonly id?: string;
  readonly index?: number;
  readonly privilege?: string;

  constructor(
    message: string,
    readonly code = "UNKNOWN",
    readonly field?: string,
    details: Details = {},
  ) {
    super(message);
    this.contributorID = details.contributorID;
    this.id = details.id;
    this.index = details.index;
    this.privilege = details.privilege;
  }
}

export const unreachable = "Kith could not be reached. Check your connection and try again.";

const passingCodes = new Set<unknown>(["UNAVAILABLE", "RATE_LIMITED", "INTERNAL"]);

/** Whether the server gave no real answer, so that asking again may go better. */
export function isPassing({ networkError, graphQLErrors }: CombinedError): boolean {
  return (
    !!networkError || graphQLErrors.some(({ extensions }) => passingCodes.has(extensions.code))
  );
}

/** Turns anything thrown, or returned by urql, into a Problem. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof CombinedError) {
    const [first] = error.graphQLErrors;
    if (!first) return new Problem(unreachable, "UNAVAILABLE");
    const { code, field } = first.extensions as Record<string, string | undefined>;
    return new Problem(first.message, code, field, first.extensions);
  }
  return new Problem(error instanceof Error ? error.message : "Something went wrong. Try again.");
}
