import type { ComponentProps, ReactNode } from "react";
import { Problem } from "../../api/index.ts";
import {
  duration,
  formatDate,
  Options,
  Select,
  TextArea,
  TextField,
  type Values,
} from "../../ui/index.ts";
import { ownerPosition, usePlace } from "../place.ts";

interface Named {
  label: string;
  name: string;
  hint?: ReactNode;
  required?: boolean;
}

/** The day of an instant, where the viewer is, as a date field writes it. */
export function dayOf(at: string | number): string {
  const moment = new Date(at);
  return new Date(+moment - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A field that shows less than is saved keeps the exact value beside it, for as long as it is left alone. */
function Exact({ name, value }: { name: string; value?: string | number | null }) {
  return <input type="hidden" name={`${name}-exact`} value={value ?? ""} />;
}

export function DateField({ saved, ...field }: Named & { saved?: string | null }) {
  return (
    <>
      <TextField type="date" defaultValue={saved ? dayOf(saved) : undefined} {...field} />
      <Exact name={field.name} value={saved} />
    </>
  );
}

/** Reads a DateField. A day left as it was keeps its saved time of day. */
export function dateOf(values: Values, name: string): string | null {
  const saved = values.text(`${name}-exact`);
  return saved && values.text(name) === dayOf(saved) ? saved : values.time(name);
}

export const day = 24 * 60 * 60;

const daysIn = (seconds: number) => Math.ceil((seconds / day) * 100) / 100;

/** A length of time, typed in days. */
export function DaysField(props: Named & { seconds?: number | null; placeholder?: string }) {
  const { seconds, ...field } = props;
  const days = seconds ? daysIn(seconds) : undefined;
  return (
    <>
      {/* The API counts seconds in 32 bits. */}
      <TextField type="number" min={0.01} max={24_000} step="any" defaultValue={days} {...field} />
      <Exact name={field.name} value={seconds} />
    </>
  );
}

/** Reads a DaysField. */
export function secondsOf(values: Values, name: string): number | null {
  const days = numberOf(values, name);
  const saved = numberOf(values, `${name}-exact`);
  if (days === null) return null;
  return saved && days === daysIn(saved) ? saved : Math.round(days * day);
}

export function numberOf(values: Values, name: string): number | null {
  return values.text(name) ? Number(values.text(name)) : null;
}

/** A short list, one item a line. */
export function LinesField(props: Named & { saved?: string[]; placeholder?: string }) {
  const { saved, ...field } = props;
  return <TextArea rows={2} spellCheck={false} defaultValue={saved?.join("\n")} {...field} />;
}

export function linesOf(values: Values, name: string): string[] {
  return values
    .text(name)
    .split(/[\s,]+/)
    .filter(Boolean);
}

export function JSONField({ saved, ...field }: Named & { saved?: unknown }) {
  const text = Object.keys(saved ?? {}).length > 0 ? JSON.stringify(saved, null, 2) : "";
  return <TextArea className="code" spellCheck={false} defaultValue={text} {...field} />;
}

/** Reads a JSONField. An empty one is an empty object. */
export function jsonOf(values: Values, name: string): unknown {
  try {
    return JSON.parse(values.text(name) || "{}");
  } catch {
    throw new Problem(`Write the ${name} as JSON, such as {"level": 2}.`, "BAD_USER_INPUT", name);
  }
}

interface RoleProps extends Omit<ComponentProps<typeof Select>, "defaultValue"> {
  saved?: string | null;
  /** The words for choosing no role. Without them one must be chosen, at first Member. */
  none?: string;
  /** Offers Owner too, which only a person can hand to a person. */
  owner?: boolean;
  /** Narrows the choice to these roles. */
  only?: { id: string }[];
}

const memberPosition = 20;

/** Offers the roles that are not above the viewer's own. */
export function RoleSelect({ saved, none, owner, only, ...field }: RoleProps) {
  const { roles, position, parent } = usePlace();
  const ceiling = owner && !parent ? position : Math.min(position, ownerPosition - 1);
  const offered = roles.filter(
    ({ id, position }) =>
      id === saved || (position <= ceiling && (!only || only.some((role) => role.id === id))),
  );
  const usual = none ? undefined : offered.find((role) => role.position === memberPosition);
  return (
    <Select defaultValue={saved ?? usual?.id} {...field}>
      {none && <option value="">{none}</option>}
      <Options of={offered.map(({ id, name }) => [id, name])} />
    </Select>
  );
}

// How an EditForm shows these fields' values in a conflict.

export const datePart = (label: string) => ({
  label,
  show: (at?: string | null) => (at ? formatDate(at) : "Never"),
});

export const daysPart = (label: string) => ({
  label,
  show: (seconds?: number | null) => (seconds ? duration(seconds) : "No limit"),
});

export function useRoleName() {
  const { roles } = usePlace();
  return (id?: string | null) =>
    id ? (roles.find((role) => role.id === id)?.name ?? "A deleted role") : "The default role";
}
