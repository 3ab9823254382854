import type { CSSProperties } from "react";

/** A hue that is always the same for one name. */
export function hueOf(name: string): CSSProperties {
  const hue = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 7);
  return { "--hue": hue } as CSSProperties;
}

interface Props {
  name: string;
  /** People are round, and communities square. */
  square?: boolean;
  size?: "small" | "large";
}

export function Avatar({ name, square, size }: Props) {
  const initials = (name.match(/(?<![\p{L}\p{N}'’])[\p{L}\p{N}]/gu) ?? []).slice(0, 2).join("");
  return (
    <span
      className={`avatar ${square ? "square" : ""} ${size ?? ""}`}
      style={hueOf(name)}
      data-initials={initials.toUpperCase()}
      aria-hidden="true"
    />
  );
}
