import type { ReactNode } from "react";
import { Button } from "../Button.tsx";

/** A part's label. One that is more than text, a number, a switch or a list of texts needs `show`. */
export type Part<Value> = string | { label: string; show: (value: Value) => ReactNode };

interface Props<Value> {
  part: Part<Value>;
  theirs: Value;
  mine: Value;
  onTheirs: () => void;
  onMine: () => void;
}

/** Both versions of something that two people changed, and the choice between them. */
export function Conflict<Value>({ part, theirs, mine, onTheirs, onMine }: Props<Value>) {
  const { label, show } = typeof part === "string" ? { label: part, show: showPlain } : part;
  return (
    <section className="conflict stack tight" aria-label={`Two versions of ${label}`}>
      <p role="alert">“{label}” was changed elsewhere while you were editing it.</p>
      <div className="columns">
        <Version title="Saved now" choose="Use the saved one" onChoose={onTheirs}>
          {show(theirs)}
        </Version>
        <Version title="Yours" choose="Keep mine" onChoose={onMine}>
          {show(mine)}
        </Version>
      </div>
    </section>
  );
}

function Version(props: { title: string; choose: string; onChoose(): void; children: ReactNode }) {
  return (
    <figure className="stack tight">
      <figcaption>{props.title}</figcaption>
      <div className="prose">{props.children}</div>
      <Button small onClick={props.onChoose}>
        {props.choose}
      </Button>
    </figure>
  );
}

function showPlain(value: unknown): ReactNode {
  if (typeof value === "boolean") return value ? "On" : "Off";
  return (Array.isArray(value) ? value.join("\n") : String(value ?? "")) || <i>Nothing</i>;
}
