import type { Problem } from "../api/problem.ts";
import { formatMoment } from "./time.tsx";
import { words } from "./words.ts";

/** For fields that people know by another name, where no control on screen has their label. */
const fieldNames: Record<string, string> = {
  nameID: "Short name",
  displayName: "Name",
  contributorIDs: "Members",
  url: "URL",
};

/** A field of a list's items may be named with its list: "questions.text". */
export const lastPart = (field: string) => field.slice(field.lastIndexOf(".") + 1);

/** "allowedRoleIDs" is "Allowed roles". */
function nameOf(field: string): string {
  const bare = lastPart(field)
    .replace(/ID(s?)$/, "$1")
    .replace(/(Seconds|At)$/, "");
  return fieldNames[field] ?? words(bare.replaceAll(/[A-Z]/g, "_$&"));
}

/** Text in quotes is what someone typed, such as the name of a role. */
const quoted = /("(?:[^"\\]|\\.)*")/;
const instant = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/**
 * A refusal in the page's own words. The only names from the API that the server puts in one are
 * the field at fault and the privilege that is missing, and the error's extensions give both.
 */
export function plainly({ message, field, privilege }: Problem, label?: string): string {
  function reword(text: string, index: number): string {
    let plain = text.replaceAll(instant, formatMoment);
    if (privilege && /^[A-Z_]+$/.test(privilege)) {
      plain = plain.replaceAll(new RegExp(`\\b${privilege}\\b`, "g"), `“${words(privilege)}”`);
    }
    if (!field || !/^[\w.]+$/.test(field)) return plain;
    // Past the start of the sentence, a name such as "email" may be an ordinary word.
    const ordinary = !/[A-Z]/.test(field);
    if (ordinary && index > 0) return plain;
    const name = new RegExp(ordinary ? `(?<=^|^\\w+ \\d+: )${field}\\b` : `\\b${field}\\b`, "g");
    return plain.replaceAll(name, () => `“${label ?? nameOf(field)}”`);
  }
  return message
    .split(quoted)
    .map((text, index) => (index % 2 === 0 ? reword(text, index) : text))
    .join("");
}
