import { type ReactNode, useEffect } from "react";
import { Link } from "wouter";
import { Icon } from "./Icon.tsx";

/** Names the browser's tab. */
export function useTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · Kith`;
  }, [title]);
}

interface PageProps {
  title: string;
  lead?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, back, actions, narrow, children }: PageProps) {
  useTitle(title);
  return (
    <div className={`page ${narrow ? "narrow" : ""}`}>
      <header className="spread">
        <div className="grow">
          {back && (
            <Link href={back.href} className="back">
              <Icon name="back" />
              {back.label}
            </Link>
          )}
          <h1>{title}</h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {actions && <div className="cluster">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

interface CardProps {
  title?: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, lead, actions, children }: CardProps) {
  return (
    <section className="card stack">
      {title && (
        <header className="spread">
          <div className="grow">
            <h2>{title}</h2>
            {lead && <p className="hint">{lead}</p>}
          </div>
          {actions && <div className="cluster">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

interface RowProps {
  /** An avatar, an icon or a tick box. */
  before?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  /** Badges and buttons. */
  children?: ReactNode;
}

/** One item of a `<ul className="rows">`. */
export function Row({ before, title, detail, children }: RowProps) {
  return (
    <li className="row">
      {before}
      <div className="grow">
        <div className="row-title">{title}</div>
        {detail && <div className="hint">{detail}</div>}
      </div>
      {children && <div className="cluster">{children}</div>}
    </li>
  );
}
