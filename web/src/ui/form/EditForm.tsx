import {
  Fragment,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from "react";
import { Problem, toProblem } from "../../api/problem.ts";
import { reloaded } from "../../api/refresh.ts";
import { Button } from "../Button.tsx";
import { useHold, useInDialog } from "../hold.ts";
import { toast } from "../toast.tsx";
import { Conflict, type Part } from "./Conflict.tsx";
import { keepFocus } from "./controls.ts";
import { draftOf } from "./drafts.ts";
import { Editor } from "./Editor.ts";
import { canonical, type Edits, side } from "./edits.ts";
import { Frame, type FrameProps } from "./Frame.tsx";
import { unsentQuestion } from "./useEntered.ts";
import { type Values, valuesOf } from "./values.ts";

interface Props<Saved> extends FrameProps {
  /** Names its draft among those of the page. */
  name: string;
  /** The server's latest values. Each key is a part, which is changed and sent as a whole. */
  saved: Saved;
  /** The same parts, from the fields alone. It runs at every keystroke. */
  read: (values: Values) => NoInfer<Saved>;
  /** What each part is called, and how it is shown in a conflict. */
  parts: { [Key in keyof NoInfer<Saved>]-?: Part<NoInfer<Saved>[Key]> };
  /** Gets the parts that were changed, and the saved values that their edits began from. */
  onSave: (changes: Partial<Saved>, replaces: Partial<Saved>) => unknown;
  /** Hears of the parts that are changed and not yet saved. */
  onDraft?: (changes: Partial<Saved>) => void;
  /** Draws the fields with these default values. It starts afresh when they must be replaced. */
  children: (shown: Saved) => ReactNode;
}

/**
 * A form that changes saved values. It sends only what was changed, follows the server in the rest,
 * keeps a draft, and shows both versions of a part that someone else has changed too.
 */
export function EditForm<Saved extends object>(props: Props<Saved>) {
  const { name, saved, read, parts, onSave, onDraft, children, actions, ...frame } = props;
  const form = useRef<HTMLFormElement>(null);
  const inDialog = useInDialog();
  const [editor] = useState(
    () => new Editor(saved, inDialog ? undefined : draftOf<Edits<Saved>>(name)),
  );
  const [, draw] = useReducer((n: number) => n + 1, 0);
  const [saving, setSaving] = useState(false);
  const [reloads, noteReload] = useReducer((n: number) => n + 1, 0);
  const refocus = useRef<() => void>(undefined);
  useHold(editor.changed && unsentQuestion);

  function look() {
    try {
      if (form.current && editor.read(read(valuesOf(form.current)))) draw();
    } catch {
      // Something is half typed. Saving reads it again, and says what is wrong.
    }
  }

  function change(step: () => void) {
    refocus.current = form.current ? keepFocus(form.current) : undefined;
    step();
    draw();
  }

  const follow = useEffectEvent(() => change(() => editor.follow(saved)));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the text stands for the values
  useLayoutEffect(() => follow(), [canonical(saved), reloads]);

  const lookAgain = useEffectEvent(look);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each drawing has new fields
  useLayoutEffect(() => {
    lookAgain();
    refocus.current?.();
    // Adding, moving or removing a row changes the values, and sends no event.
    const observer = new MutationObserver(() => lookAgain());
    const watched = { childList: true, subtree: true, attributeFilter: ["value"] };
    if (form.current) observer.observe(form.current, watched);
    return () => observer.disconnect();
  }, [editor.drawing]);

  const tell = useEffectEvent(() => onDraft?.(side(editor.edits, "to")));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the text stands for the edits
  useEffect(() => tell(), [canonical(editor.edits)]);

  async function save(values: Values) {
    editor.read(read(values));
    if (editor.clashes.length > 0) throw new Problem("Choose which version to keep, then save.");
    if (!editor.changed) {
      toast("Nothing was changed.");
      return frame.onCancel?.();
    }
    const changes = side(editor.edits, "to");
    setSaving(true);
    try {
      await onSave(changes, side(editor.edits, "from"));
      editor.sent(changes);
      // The server may have cut or tidied a value back to what it was, which changes no prop.
      void reloaded().then(noteReload);
    } catch (error) {
      if (toProblem(error).code !== "CONFLICT") throw error;
      throw new Problem("Nothing was saved, because someone else changed this first.", "CONFLICT");
    } finally {
      setSaving(false);
    }
  }

  const unsaved = editor.changed && !inDialog && !saving && (
    <span className="unsaved">
      <span className="hint">Not saved yet</span>
      <Button small variant="quiet" onClick={() => change(() => editor.discard())}>
        Discard changes
      </Button>
    </span>
  );
  return (
    <Frame
      {...frame}
      ref={form}
      stays={!inDialog}
      // A field that depends on this one is drawn after the event.
      onChange={() => queueMicrotask(look)}
      onSubmit={save}
      actions={
        <>
          {unsaved}
          {actions}
        </>
      }
    >
      <Fragment key={editor.drawing}>{children(editor.shown)}</Fragment>
      {!saving &&
        editor.clashes.map((part) => (
          <Conflict
            key={part}
            part={parts[part] as Part<unknown>}
            theirs={editor.saved[part]}
            mine={editor.edits[part]?.to}
            onTheirs={() => change(() => editor.discard(part))}
            onMine={() => change(() => editor.keep(part))}
          />
        ))}
    </Frame>
  );
}
