import { type ComponentProps, type ReactNode, use, useId, useRef } from "react";
import { RefusedField } from "./Form.tsx";
import { Icon } from "./Icon.tsx";

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

/** Splits a field's props into the frame around its control, and the control's own. */
function useField<Rest extends { name?: string }>(props: Labelled & Rest) {
  const { label, hint, hideLabel, ...rest } = props;
  const id = useId();
  const refused = use(RefusedField);
  return {
    control: {
      id,
      "aria-describedby": hint ? `${id}-hint` : undefined,
      "aria-invalid": (refused !== undefined && refused === props.name) || undefined,
      ...rest,
    },
    label: (
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
    ),
    hint: hint && (
      <div id={`${id}-hint`} className="hint">
        {hint}
      </div>
    ),
  };
}

export function TextField(props: Labelled & ComponentProps<"input">) {
  const { control, label, hint } = useField(props);
  return (
    <div className="field">
      {label}
      <input {...control} />
      {hint}
    </div>
  );
}

export function TextArea(props: Labelled & ComponentProps<"textarea">) {
  const { control, label, hint } = useField(props);
  return (
    <div className="field">
      {label}
      <textarea rows={3} {...control} />
      {hint}
    </div>
  );
}

export function Select(props: Labelled & ComponentProps<"select">) {
  const { control, label, hint } = useField(props);
  return (
    <div className="field">
      {label}
      <select {...control} />
      {hint}
    </div>
  );
}

/** With role="switch" it is drawn as a switch; with type="radio" it is a radio button. */
export function Checkbox(props: Labelled & ComponentProps<"input">) {
  const { control, label, hint } = useField(props);
  return (
    <div className="check">
      <input type="checkbox" {...control} />
      {label}
      {hint}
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
