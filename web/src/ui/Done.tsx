import { Button } from "./Button.tsx";

/** Ends a dialog that only reports. It takes the focus, since the form that had it is gone. */
export function Done({ onClick }: { onClick: () => void }) {
  return (
    <div className="actions">
      <Button ref={focusInPlace} variant="primary" onClick={onClick}>
        Done
      </Button>
    </div>
  );
}

const focusInPlace = (button: HTMLElement | null) => button?.focus({ preventScroll: true });
