import { type ReactNode, useState } from "react";
import { Button, type Look } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import { Form } from "./form/Form.tsx";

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
