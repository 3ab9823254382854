import { createContext, type ReactNode, type Ref, type SubmitEvent, useState } from "react";
import { type Problem, toProblem } from "../../api/problem.ts";
import { Button } from "../Button.tsx";
import { lastPart, plainly } from "../plainly.ts";
import { type Refusal, Refuse, refusalOf, useRefusal } from "../refusal.ts";
import { Notice } from "../states.tsx";
import { dismissRefusal } from "../toast.tsx";
import { type Control, controlsOf, keyOf } from "./controls.ts";
import { type Values, valuesOf } from "./values.ts";

/** What the fields need to know of their form. */
export const FormState = createContext<{ refusal?: Refusal; locked?: boolean }>({});

export interface FrameProps {
  /** The words on the submit button. */
  submit: string;
  onCancel?: () => void;
  /** More buttons, before the submit button. */
  actions?: ReactNode;
  danger?: boolean;
  disabled?: boolean;
}

interface Props extends FrameProps {
  ref: Ref<HTMLFormElement>;
  onSubmit: (values: Values) => unknown;
  onChange: (control: EventTarget) => void;
  /** Whether it outlasts a success. One that does not takes no more typing once it is sent. */
  stays?: boolean;
  children?: ReactNode;
}

/** What every form has: its buttons, being busy, and a refusal beside the field at fault. */
export function Frame(props: Props) {
  const [busy, setBusy] = useState(false);
  const [refusal, refuse] = useRefusal();

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // React would pass it on to a form that holds this one's dialog.
    event.stopPropagation();
    if (busy) return;
    const form = event.currentTarget;
    setBusy(true);
    refuse(undefined);
    dismissRefusal();
    try {
      await props.onSubmit(valuesOf(form, event.nativeEvent.submitter));
    } catch (error) {
      const problem = toProblem(error);
      const control = controlAtFault(form, problem);
      if (!control) return refuse(refusalOf(error));
      const label = control.labels?.[0]?.textContent;
      refuse({ message: plainly(problem, label), control: keyOf(control) });
      control.focus();
    } finally {
      setBusy(false);
    }
  }

  return (
    <form
      ref={props.ref}
      className="stack"
      onSubmit={submit}
      onChange={({ target }) => props.onChange(target)}
    >
      <Refuse value={refuse}>
        <FormState value={{ refusal, locked: busy && !props.stays }}>{props.children}</FormState>
        {refusal && !refusal.control && <Notice tone="bad">{refusal.message}</Notice>}
        <div className="actions">
          {props.actions}
          {props.onCancel && <Button onClick={props.onCancel}>Cancel</Button>}
          <Button
            type="submit"
            variant={props.danger ? "danger" : "primary"}
            busy={busy}
            disabled={props.disabled}
          >
            {props.submit}
          </Button>
        </div>
      </Refuse>
    </form>
  );
}

/**
 * The control named like the refused field. With an index it is in that row of a list, where a
 * number follows each name, and the row's first control stands in for a field that it lacks. A
 * control that feeds a field of another name gives that in `data-field`.
 */
function controlAtFault(form: HTMLFormElement, problem: Problem): Control | undefined {
  const { field, index, code } = problem;
  // An EditForm shows a conflict above its buttons, with both versions.
  if (!field || code === "CONFLICT") return undefined;
  const row = index === undefined ? undefined : form.querySelectorAll("[data-row]")[index];
  const controls = controlsOf(row ?? form);
  const sought = lastPart(field);
  return (
    controls.find(({ dataset }) => dataset.field === sought) ??
    controls.find(({ name }) => (row ? name.replace(/\d+$/, "") : name) === sought) ??
    (row && controls[0])
  );
}
