import type { ReactNode } from "react";

export type Tone = "neutral" | "good" | "info" | "warn" | "bad";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge ${tone}`}>{children}</span>;
}
