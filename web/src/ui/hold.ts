import { createContext, use, useEffect } from "react";

/** What would be lost if the dialog around a component closed. Null outside any dialog. */
export const Holds = createContext<Set<{ loss: string }> | null>(null);

export const useInDialog = () => use(Holds) !== null;

/** Makes the dialog around it ask before it closes, while there is a sentence on what is lost. */
export function useHold(loss: string | false | undefined) {
  const holds = use(Holds);
  useEffect(() => {
    if (!holds || !loss) return;
    const hold = { loss };
    holds.add(hold);
    return () => void holds.delete(hold);
  }, [holds, loss]);
}
