import type { Problem } from "../api/problem.ts";

/** The server calls a field by its name in the API, and people know it by its label. */
export function plainly({ message, field }: Problem, label?: string): string {
  if (!field || !label) return message;
  // Past the start of the sentence, a name such as "email" may be an ordinary word.
  const name = new RegExp(/[A-Z]/.test(field) ? `\\b${field}\\b` : `^${field}\\b`);
  return message.replace(name, () => `“${label}”`);
}
