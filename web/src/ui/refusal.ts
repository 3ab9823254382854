import { createContext, useEffect, useRef, useState } from "react";
import { toProblem } from "../api/problem.ts";
import { Declined } from "./askFirst.ts";
import { plainly } from "./plainly.ts";
import { toast } from "./toast.tsx";

export interface Refusal {
  message: string;
  /** The key of the control at fault, which shows the message. */
  control?: string;
}

/** Why an action failed, in the page's words. Undefined if the person only changed their mind. */
export function refusalOf(error: unknown): Refusal | undefined {
  return error instanceof Declined ? undefined : { message: plainly(toProblem(error)) };
}

function announce(refusal?: Refusal) {
  if (refusal) toast(refusal.message, "bad");
}

/** Where a button's refusal is shown: in its form, or else its dialog, or else above the page. */
export const Refuse = createContext<(refusal?: Refusal) => void>(announce);

/**
 * The refusal that a form or a dialog shows. A refusal often means that the page was out of date,
 * and reloading it may take the form away. The refusal then moves above the page, unless the
 * person has pressed something since, and so has had time to read it.
 */
export function useRefusal() {
  const [refusal, setRefusal] = useState<Refusal>();
  const unread = useRef<Refusal>(undefined);
  const shown = useRef(false);

  useEffect(() => {
    shown.current = true;
    const listening = new AbortController();
    for (const type of ["pointerdown", "keydown", "popstate"]) {
      const read = () => {
        unread.current = undefined;
      };
      addEventListener(type, read, { capture: true, signal: listening.signal });
    }
    return () => {
      shown.current = false;
      listening.abort();
      announce(unread.current);
    };
  }, []);

  function refuse(next?: Refusal) {
    if (!shown.current) return announce(next);
    unread.current = next;
    setRefusal(next);
  }
  return [refusal, refuse] as const;
}
