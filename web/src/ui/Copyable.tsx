import { useRef } from "react";
import { Button } from "./Button.tsx";
import { toast } from "./toast.tsx";

/** A value to take elsewhere: a secret, a link, a DNS record. The label names it in a sentence. */
export function Copyable({ label, value }: { label: string; value: string }) {
  const code = useRef<HTMLElement>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      toast("Copied.");
    } catch {
      // A page served over plain HTTP has no clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      toast("The browser would not copy it. It is selected for you to copy.", "bad");
    }
  }

  return (
    <div className="copyable">
      <code ref={code}>{value}</code>
      <Button small icon="copy" aria-label={`Copy ${label}`} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}
