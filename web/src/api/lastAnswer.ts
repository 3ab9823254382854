import { useSyncExternalStore } from "react";
import { type CombinedError, mapExchange } from "urql";
import { isPassing } from "./problem.ts";

const answers = new Map<number, unknown>();
const failures = new Map<number, CombinedError>();
const watchers = new Set<() => void>();

function record(key: number, failure?: CombinedError) {
  if (failure) failures.set(key, failure);
  else if (!failures.delete(key)) return;
  for (const watcher of watchers) watcher();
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
      const last = answers.get(operation.key);
      if (last) record(operation.key, error);
      return { ...result, data: last };
    }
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
