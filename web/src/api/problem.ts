import { CombinedError } from "urql";

/** A failure with a sentence fit to show, and the server's code and field if it gave them. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly code = "UNKNOWN",
    readonly field?: string,
    /** Whose refusal stopped a change to many. */
    readonly contributorID?: string,
    /** Which item of a list was refused. */
    readonly index?: number,
  ) {
    super(message);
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
    const { code, field, contributorID } = first.extensions as Record<string, string | undefined>;
    const index = first.extensions.index as number | undefined;
    return new Problem(first.message, code, field, contributorID, index);
  }
  return new Problem(error instanceof Error ? error.message : "Something went wrong. Try again.");
}
