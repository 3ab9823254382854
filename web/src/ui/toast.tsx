import { useEffect, useRef, useState } from "react";
import { Icon } from "./Icon.tsx";

interface Toast {
  text: string;
  tone: "good" | "bad";
}

let show: ((toast: Toast) => void) | undefined;

/** Says briefly how something went. */
export function toast(text: string, tone: Toast["tone"] = "good") {
  show?.({ text, tone });
}

/** Shows the latest toast. The shell has the only one. */
export function Toaster() {
  const [current, setCurrent] = useState<Toast>();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    show = setCurrent;
  }, []);

  useEffect(() => {
    const popover = box.current;
    if (!current || !popover) return;
    // Only a popover shown after a dialog lies above it.
    popover.showPopover();
    const timer = setTimeout(() => setCurrent(undefined), current.tone === "bad" ? 10_000 : 4000);
    return () => {
      clearTimeout(timer);
      popover.hidePopover();
    };
  }, [current]);

  return (
    <div role="status">
      {current && (
        <div ref={box} popover="manual" className={`toast ${current.tone}`}>
          <Icon name={current.tone === "bad" ? "alert" : "check"} />
          {current.text}
        </div>
      )}
    </div>
  );
}
