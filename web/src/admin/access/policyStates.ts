import type { PolicyState } from "../../gql/graphql.ts";
import type { Tone } from "../../ui/index.ts";

/** Each state of a policy as a badge, and why it does nothing if it is not in force. */
export const policyStates: Record<PolicyState, { label: string; tone: Tone; why?: string }> = {
  IN_FORCE: { label: "In force", tone: "good" },
  FOR_NOBODY: { label: "For nobody", tone: "warn", why: "it applies to nobody yet" },
  EMPTY: { label: "Does nothing", tone: "warn", why: "it allows and denies nothing yet" },
  NOT_NOW: { label: "Not at this time", tone: "info", why: "its conditions name another time" },
  ENDED: { label: "Ended", tone: "neutral", why: "it has ended" },
};

/** What to say of a policy that has just been saved. */
export function savedWords(state?: PolicyState | null): string {
  if (!state) return "The policy is saved.";
  const { why } = policyStates[state];
  return why ? `The policy is saved, but ${why}.` : "The policy is in force.";
}
