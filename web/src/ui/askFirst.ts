import { type ReactNode, useSyncExternalStore } from "react";

export interface Question {
  title: string;
  /** The words on the button that agrees. */
  confirm: string;
  /** The words on the button that does not. */
  cancel?: string;
  danger?: boolean;
  wide?: boolean;
  /** What would happen. The shell draws it, so it cannot use a page's context, such as usePlace. */
  body: ReactNode;
}

/** Thrown when someone thinks better of an action. Form and Button show nothing for it. */
export class Declined extends Error {}

type Open = Question & { answer: (agreed: boolean) => void };

let open: Open | undefined;
const watchers = new Set<() => void>();

function setOpen(next: Open | undefined) {
  open = next;
  for (const watcher of watchers) watcher();
}

/** Asks in a dialog, and says whether the person agreed. A later question declines this one. */
export function agrees(question: Question): Promise<boolean> {
  open?.answer(false);
  return new Promise((resolve) => {
    function answer(agreed: boolean) {
      setOpen(undefined);
      resolve(agreed);
    }
    setOpen({ ...question, answer });
  });
}

/** Returns only if the person agrees. Call it in the action of a Form or a Button. */
export async function askFirst(question: Question): Promise<void> {
  if (!(await agrees(question))) throw new Declined();
}

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

export const useOpenQuestion = () => useSyncExternalStore(watch, () => open);
