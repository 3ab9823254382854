// What was entered on a page and not yet sent. It lasts as long as the browser's tab.

const prefix = "kith-draft ";
const ownerKey = "kith-drafts-of";

/** Says who is signed in, and throws away the drafts of anyone else. */
export function keepDraftsOf(userID: string) {
  if (sessionStorage.getItem(ownerKey) === userID) return;
  for (const key of Object.keys(sessionStorage)) {
    if (key.startsWith(prefix)) sessionStorage.removeItem(key);
  }
  sessionStorage.setItem(ownerKey, userID);
}

export interface Draft<Content> {
  load(): Content | undefined;
  /** Undefined removes it. */
  store(content: Content | undefined): void;
}

/** The draft of the form with that name, on the page that is open now. */
export function draftOf<Content>(name: string): Draft<Content> {
  const key = `${prefix}${location.pathname} ${name}`;
  return {
    load: () => JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined,
    store(content) {
      sessionStorage.removeItem(key);
      try {
        if (content) sessionStorage.setItem(key, JSON.stringify(content));
      } catch {
        // The storage is full. The form still works, with no draft.
      }
    },
  };
}
