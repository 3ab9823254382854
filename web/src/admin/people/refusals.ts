import type { Problem } from "../../api/index.ts";
import { plainly, some } from "../../ui/index.ts";

/** The refusal that one of many met. */
export interface Refused {
  name: string;
  problem: Problem;
}

/** Every refusal of an action on many. Each reason is given once, after all those whom it stopped. */
export function everyRefusal(refused: Refused[]): string {
  const byReason = new Map<string, string[]>();
  for (const { name, problem } of refused) {
    const reason = plainly(problem);
    byReason.set(reason, [...(byReason.get(reason) ?? []), name]);
  }
  return [...byReason]
    .map(([reason, names]) => `${some(names, names.length)}: ${reason}`)
    .join(" ");
}
