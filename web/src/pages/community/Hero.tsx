import type { ReactNode } from "react";
import { hueOf } from "../../ui/Avatar.tsx";
import { Avatar } from "../../ui/index.ts";
import { useTitle } from "../../ui/layout.tsx";

interface Props {
  subject: { displayName: string; description: string };
  person?: boolean;
  /** A line over the name. */
  above?: ReactNode;
  /** A button across from the avatar. */
  corner?: ReactNode;
  children?: ReactNode;
}

/** The head of a page that is about one community or person. */
export function Hero({ subject, person, above, corner, children }: Props) {
  const { displayName, description } = subject;
  useTitle(displayName);
  return (
    <header className="card hero stack" style={hueOf(displayName)}>
      <div className="hero-top">
        <Avatar size="large" square={!person} name={displayName} />
        {corner}
      </div>
      <div>
        {above && <div className="cluster hint">{above}</div>}
        <h1>{displayName}</h1>
        {description && <p className="lead prose">{description}</p>}
      </div>
      {children}
    </header>
  );
}
