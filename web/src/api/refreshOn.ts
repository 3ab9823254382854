import { type AnyVariables, stringifyDocument, type TypedDocumentNode } from "urql";
import { refresh } from "./refresh.ts";
import { keepSubscribed } from "./socket.ts";

/**
 * Reloads what is on screen soon after each item of a subscription, until the
 * returned function is called. Items that come within `gatherMilliseconds` share a reload.
 *
 * It also reloads whenever the subscription comes into place or ends, since something may have
 * happened unheard. So a page catches up by itself after a restart or a lost network.
 */
export function refreshOn<Data, Variables extends AnyVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  gatherMilliseconds: number,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function refreshSoon() {
    timer ??= setTimeout(() => {
      timer = undefined;
      refresh();
    }, gatherMilliseconds);
  }
  const unsubscribe = keepSubscribed<Data>(
    { query: stringifyDocument(subscription), variables: { ...variables } },
    { onItem: refreshSoon, onPlaced: refreshSoon, onEnded: refreshSoon },
  );
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
