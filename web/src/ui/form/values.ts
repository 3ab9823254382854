/** What was entered, by the name of each field. */
export interface Values {
  /** The trimmed text, or "". */
  text(name: string): string;
  /** Whether that box is ticked, or that button sent the form. */
  checked(name: string): boolean;
  /** The value of each field, or ticked box, with that name. */
  all(name: string): string[];
  /** A date or datetime-local field as an instant, or null. A date means the end of that day. */
  time(name: string): string | null;
}

export function valuesOf(form: HTMLFormElement, submitter?: HTMLElement | null): Values {
  const data = new FormData(form, submitter);
  const text = (name: string) => String(data.get(name) ?? "").trim();
  return {
    text,
    checked: (name) => data.has(name),
    all: (name) => data.getAll(name).map(String),
    time(name) {
      const local = text(name);
      if (!local) return null;
      return new Date(local.includes("T") ? local : `${local}T23:59:59`).toISOString();
    },
  };
}
