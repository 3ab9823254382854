import { type Dispatch, type SetStateAction, useEffect, useRef, useState } from "react";
import { Icon } from "./Icon.tsx";

interface Toast {
  text: string;
  tone: "good" | "bad";
}

let show: Dispatch<SetStateAction<Toast | undefined>> | undefined;

/** Says how something went. Good news fades, and bad news stays until it is dismissed. */
export function toast(text: string, tone: Toast["tone"] = "good") {
  show?.({ text, tone });
}

/** Takes bad news away, as when the person tries something else. */
export function dismissRefusal() {
  show?.((current) => (current?.tone === "bad" ? undefined : current));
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
    const timer = current.tone === "good" ? setTimeout(setCurrent, 4000, undefined) : undefined;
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
          <span role={current.tone === "bad" ? "alert" : undefined}>{current.text}</span>
          {current.tone === "bad" && (
            <button type="button" aria-label="Dismiss" onClick={dismissRefusal}>
              <Icon name="close" />
            </button>
          )}
        </div>
      )}
    </div>
  );
}
