import type { ReactNode } from "react";
import { Copyable } from "./Copyable.tsx";
import { Done } from "./Done.tsx";
import { useHold } from "./hold.ts";
import { Notice } from "./states.tsx";

interface Props {
  /** Names it in a sentence: "the token". */
  label: string;
  value: string;
  onDone: () => void;
  /** What it is for. */
  children?: ReactNode;
}

/** The inside of a dialog that shows a secret, the one time that it can be seen. */
export function Secret({ label, value, onDone, children }: Props) {
  useHold(`Make sure that you have copied ${label}. It is not shown again.`);
  return (
    <>
      <Notice tone="warn">Copy {label} now. It is not shown again.</Notice>
      <Copyable label={label} value={value} />
      {children && <p className="hint">{children}</p>}
      <Done onClick={onDone} />
    </>
  );
}
