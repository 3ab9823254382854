import { type RefObject, useEffect, useRef, useState } from "react";
import { useHold, useInDialog } from "../hold.ts";
import { contentOf, controlsOf, enter, findControl, isTick, isTyped, keyOf } from "./controls.ts";
import { draftOf } from "./drafts.ts";

type Entered = Record<string, string | boolean>;

export const unsentQuestion = "What you entered has not been saved, and would be lost.";

/**
 * Guards what is entered in a form until it is sent. On a page it is kept as a draft of that name.
 * A dialog asks before it closes, since its draft could turn up in the dialog of another row.
 */
export function useEntered(form: RefObject<HTMLFormElement | null>, name: string) {
  const inDialog = useInDialog();
  const [draft] = useState(() => (inDialog ? undefined : draftOf<Entered>(name)));
  const touched = useRef(new Set<string>());
  const [typed, setTyped] = useState(false);
  useHold(typed && unsentQuestion);

  useEffect(() => {
    for (const [key, content] of Object.entries(draft?.load() ?? {})) {
      const control = form.current && findControl(form.current, key);
      if (control) enter(control, content);
    }
  }, [draft, form]);

  /** Notes a change to one control, or looks again at those that were changed before. */
  function note(changed?: EventTarget) {
    const controls = form.current ? controlsOf(form.current) : [];
    const control = controls.find((one) => one === changed);
    if (control) touched.current.add(keyOf(control));
    const entered = controls.filter((one) => touched.current.has(keyOf(one)));
    setTyped(entered.some((one) => isTyped(one) && one.value.trim()));
    // A file cannot be put back, and consent is never ticked for anyone.
    const kept = entered.filter((one) => one.type !== "file" && !(isTick(one) && one.required));
    const contents = kept.map((one) => [keyOf(one), contentOf(one)]);
    draft?.store(kept.length > 0 ? Object.fromEntries(contents) : undefined);
  }

  function forget() {
    touched.current.clear();
    note();
  }

  return { note, forget };
}

/** Notes what a form is about to send. The result empties it, but for what was typed meanwhile. */
export function emptyLater(form: HTMLFormElement): () => void {
  const sent = controlsOf(form)
    .filter(isTyped)
    .map((control) => ({ control, text: control.value }));
  return () => {
    const rest = sent.map(({ control, text }) => ({
      control,
      text: control.value.startsWith(text) ? control.value.slice(text.length) : control.value,
    }));
    form.reset();
    for (const { control, text } of rest) enter(control, text.trimStart());
  };
}
