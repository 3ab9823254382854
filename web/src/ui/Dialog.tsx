import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { createPortal } from "react-dom";
import { agrees } from "./askFirst.ts";
import { Button } from "./Button.tsx";
import { Holds } from "./hold.ts";
import { useLeaving } from "./leaving.ts";
import { Refuse, useRefusal } from "./refusal.ts";
import { Notice } from "./states.tsx";

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It asks before closing loses anything. */
export function Dialog({ title, onClose, wide, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const titleID = useId();
  const [holds] = useState(() => new Set<{ loss: string }>());
  const [refusal, refuse] = useRefusal();

  // A layout effect, so that closing comes before removal and gives the focus back.
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    dialog.showModal();
    // The browser scrolls to the first control, which may lie below a long text.
    if (dialog.scrollTop > 0 && heading.current) {
      heading.current.tabIndex = -1;
      heading.current.focus();
      dialog.scrollTop = 0;
    }
    return () => dialog.close();
  }, []);

  async function close() {
    const [hold] = holds;
    const buttons = { confirm: "Close anyway", cancel: "Go back", danger: true };
    if (!hold || (await agrees({ title: "Close this?", body: hold.loss, ...buttons }))) onClose();
  }
  useLeaving(() => holds.size > 0, close);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.nativeEvent.isComposing) return;
    // Left to the browser, a second Escape would close it whatever was answered.
    event.preventDefault();
    event.stopPropagation();
    void close();
  }

  /** The browser has closed it, as a phone's back button does. */
  function onClosed({ target }: SyntheticEvent) {
    if (target !== ref.current || ref.current.open) return;
    if (holds.size > 0) ref.current.showModal();
    void close();
  }

  return createPortal(
    <dialog
      ref={ref}
      className={wide ? "wide" : undefined}
      aria-labelledby={titleID}
      onKeyDown={onKeyDown}
      onClose={onClosed}
    >
      <h2 ref={heading} id={titleID}>
        {title}
      </h2>
      <div className="stack">
        <Holds value={holds}>
          <Refuse value={refuse}>{children}</Refuse>
        </Holds>
        {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      </div>
      <Button variant="quiet" icon="close" aria-label="Close" onClick={() => void close()} />
    </dialog>,
    document.body,
  );
}
