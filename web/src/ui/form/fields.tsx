import { type ComponentProps, type ReactNode, use, useId, useRef } from "react";
import { Icon } from "../Icon.tsx";
import { tickKey } from "./controls.ts";
import { FormState } from "./Frame.tsx";

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

/** Splits a field's props into the frame around its control, and the control's own. */
function useField<Rest extends { name?: string }>(props: Labelled & Rest, key = props.name) {
  const { label, hint, hideLabel, ...rest } = props;
  const id = useId();
  const { refusal, locked } = use(FormState);
  const refused = key && refusal?.control === key ? refusal.message : undefined;
  const describedBy = [refused && `${id}-refusal`, hint && `${id}-hint`].filter(Boolean).join(" ");
  return {
    locked,
    control: {
      id,
      "aria-describedby": describedBy || undefined,
      "aria-invalid": !!refused || undefined,
      ...rest,
    },
    label: (
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
    ),
    notes: (
      <>
        {refused && (
          <div id={`${id}-refusal`} className="refusal" role="alert">
            {refused}
          </div>
        )}
        {hint && (
          <div id={`${id}-hint`} className="hint">
            {hint}
          </div>
        )}
      </>
    ),
  };
}

export function TextField(props: Labelled & ComponentProps<"input">) {
  const { control, label, notes, locked } = useField(props);
  return (
    <div className="field">
      {label}
      <input readOnly={locked} {...control} />
      {notes}
    </div>
  );
}

export function TextArea(props: Labelled & ComponentProps<"textarea">) {
  const { control, label, notes, locked } = useField(props);
  return (
    <div className="field">
      {label}
      <textarea rows={3} readOnly={locked} {...control} />
      {notes}
    </div>
  );
}

export function Select(props: Labelled & ComponentProps<"select">) {
  const { control, label, notes } = useField(props);
  return (
    <div className="field">
      {label}
      <select {...control} />
      {notes}
    </div>
  );
}

/** With role="switch" it is drawn as a switch; with type="radio" it is a radio button. */
export function Checkbox(props: Labelled & ComponentProps<"input">) {
  const { control, label, notes } = useField(props, tickKey(props.name, props.value));
  return (
    <div className="check">
      <input type="checkbox" {...control} />
      {label}
      {notes}
    </div>
  );
}

/** Reports the text once typing pauses. */
export function SearchBox({
  label,
  onSearch,
}: {
  label: string;
  onSearch: (text: string) => void;
}) {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  return (
    <div className="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        onChange={({ target }) => {
          clearTimeout(timer.current);
          timer.current = setTimeout(() => onSearch(target.value.trim()), 200);
        }}
      />
    </div>
  );
}

/** A value and the words for it. */
export type Option = readonly [value: string, label: string];

/** The options of a Select, from a list or from words by value. */
export function Options({ of }: { of: Option[] | Record<string, string> }) {
  return (Array.isArray(of) ? of : Object.entries(of)).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** Tick boxes under one name. `Values.all` reads those that are ticked. */
export function Ticks(props: { label: string; name: string; of: Option[]; saved?: string[] }) {
  const { label, name, of, saved } = props;
  return (
    <fieldset>
      <legend>{label}</legend>
      <div className="columns ticks">
        {of.map(([value, words]) => (
          <Checkbox
            key={value}
            label={words}
            name={name}
            value={value}
            defaultChecked={saved?.includes(value)}
          />
        ))}
      </div>
    </fieldset>
  );
}
