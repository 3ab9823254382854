import { type Exchange, mapExchange, type Operation } from "urql";

const listeners = new Set<() => void>();

/** Reloads every query on screen. What is shown stays until the answers come. */
export function refresh() {
  for (const listener of listeners) listener();
}

/** Calls the listener on each refresh, until the returned function is called. */
export function onRefresh(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

const loading = new Set<number>();
// urql drops a repeat of a query in flight, whose answer may be from before the change.
const outdated = new Set<number>();

/** Returns once the last refresh has been answered. One answer may lead to another query. */
export async function reloaded(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, 50));
  while (loading.size > 0);
}

/** Remembers the queries in use, to run them again on refresh. */
export const refreshExchange: Exchange = (input) => {
  const inUse = new Map<number, Operation>();

  onRefresh(() => {
    for (const [key, operation] of [...inUse]) {
      if (loading.has(key)) outdated.add(key);
      else input.client.reexecuteOperation(operation);
    }
  });

  return mapExchange({
    onOperation(operation) {
      if (operation.kind === "query") {
        inUse.set(operation.key, operation);
        loading.add(operation.key);
      } else if (operation.kind === "teardown") {
        for (const keys of [inUse, loading, outdated]) keys.delete(operation.key);
      }
    },
    onResult({ operation }) {
      loading.delete(operation.key);
      if (outdated.delete(operation.key)) {
        setTimeout(() => inUse.has(operation.key) && input.client.reexecuteOperation(operation));
      }
    },
  })(input);
};
