import { type ReactNode, useRef } from "react";
import { Frame, type FrameProps } from "./Frame.tsx";
import { emptyLater, useEntered } from "./useEntered.ts";
import type { Values } from "./values.ts";

interface Props extends FrameProps {
  /** Whatever it throws is shown in the form. */
  onSubmit: (values: Values) => unknown;
  /** Empties the fields after a success, ready for the next. */
  reset?: boolean;
  children?: ReactNode;
}

/** A form that makes or does something. One that changes saved values is an EditForm. */
export function Form({ onSubmit, reset, ...frame }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const entered = useEntered(form, frame.submit);

  async function send(values: Values) {
    const empty = reset && form.current && emptyLater(form.current);
    await onSubmit(values);
    entered.forget();
    if (empty) empty();
  }

  return <Frame {...frame} ref={form} stays={reset} onChange={entered.note} onSubmit={send} />;
}
