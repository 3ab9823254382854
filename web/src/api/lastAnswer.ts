import { useSyncExternalStore } from "react";
import { type CombinedError, mapExchange } from "urql";
import { pause } from "./backOff.ts";
import { isPassing, toProblem } from "./problem.ts";
import { refresh } from "./refresh.ts";

const answers = new Map<number, unknown>();
const failures = new Map<number, CombinedError>();
const watchers = new Set<() => void>();

function record(key: number, failure?: CombinedError) {
  if (failure) failures.set(key, failure);
  else if (!failures.delete(key)) return;
  for (const watcher of watchers) watcher();
}

let retries = 0;
let retrying = false;

/** Reloads the page's data after a wait, which grows for as long as the server is away. */
async function retryLater() {
  if (retrying) return;
  retrying = true;
  await pause(retries++);
  retrying = false;
  refresh();
}

/**
 * Gives a query that fails in passing its last answer, or none. So an outage does not throw away
 * a page and what was typed into it, and a null that stands for a failure is not taken for "gone".
 */
export const lastAnswerExchange = mapExchange({
  onOperation({ kind, key }) {
    if (kind !== "teardown") return;
    answers.delete(key);
    record(key);
  },
  onResult(result) {
    const { operation, data, error } = result;
    if (operation.kind !== "query") return result;
    if (error && isPassing(error)) {
      if (toProblem(error).code === "UNAVAILABLE") void retryLater();
      const last = answers.get(operation.key);
      if (last) record(operation.key, error);
      return { ...result, data: last };
    }
    if (!retrying) retries = 0;
    answers.set(operation.key, data);
    record(operation.key);
    return result;
  },
});

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Why something on screen could not be reloaded, if so. */
export const useOutage = () => useSyncExternalStore(watch, () => failures.values().next().value);
