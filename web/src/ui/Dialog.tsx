import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { Button, type Look } from "./Button.tsx";
import { Form } from "./Form.tsx";

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleID = useId();

  // A layout effect, so that closing comes before removal and gives the focus back.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);

  return createPortal(
    <dialog
      ref={ref}
      className={wide ? "wide" : undefined}
      aria-labelledby={titleID}
      onClose={(event) => event.target === ref.current && !ref.current.open && onClose()}
    >
      <h2 id={titleID}>{title}</h2>
      <div className="stack">{children}</div>
      <Button variant="quiet" icon="close" aria-label="Close" onClick={onClose} />
    </dialog>,
    document.body,
  );
}

interface OpenerProps extends Look {
  label: string;
  /** What it acts on, which tells it from the same button in other rows: "Edit" `about` "Pilot". */
  about?: string;
  /** The dialog's title, if not the label and what it is about. */
  title?: string;
  "aria-label"?: string;
  disabled?: boolean;
}

/** A button that opens a dialog. */
export function DialogButton({
  label,
  about,
  title = about ? `${label} ${about}` : label,
  wide,
  children,
  ...button
}: OpenerProps & { wide?: boolean; children: (close: () => void) => ReactNode }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button
        aria-label={about && `${label} ${about}`}
        {...button}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {open && (
        <Dialog title={title} wide={wide} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

/** A button that says what will be lost, and asks before it acts. */
export function ConfirmButton({
  confirm,
  onConfirm,
  children,
  ...opener
}: OpenerProps & { confirm?: string; onConfirm: () => unknown; children: ReactNode }) {
  return (
    <DialogButton title={opener.about && `${opener.label} ${opener.about}?`} {...opener}>
      {(close) => (
        <Form
          danger
          submit={confirm ?? opener.label}
          onCancel={close}
          onSubmit={async () => {
            await onConfirm();
            close();
          }}
        >
          <div>{children}</div>
        </Form>
      )}
    </DialogButton>
  );
}
