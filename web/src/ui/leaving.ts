import { useEffect, useEffectEvent } from "react";

const backGuards = new Set<(event: Event) => void>();

// Listeners of a window are called in the order of their adding, and this must come before the router's.
addEventListener("popstate", (event) => {
  for (const guard of backGuards) guard(event);
});

/** While something is held, reloading asks first, and going back only tries to close its dialog. */
export function useLeaving(held: () => boolean, close: () => void) {
  const onUnload = useEffectEvent((event: Event) => held() && event.preventDefault());
  const onBack = useEffectEvent((event: Event, here: string) => {
    if (!held()) return;
    event.stopImmediatePropagation();
    history.pushState(null, "", here);
    close();
  });
  useEffect(() => {
    const here = location.href;
    const guardBack = (event: Event) => onBack(event, here);
    const guardUnload = (event: Event) => onUnload(event);
    backGuards.add(guardBack);
    addEventListener("beforeunload", guardUnload);
    return () => {
      backGuards.delete(guardBack);
      removeEventListener("beforeunload", guardUnload);
    };
  }, []);
}
