import { type ReactNode, useEffect, useRef } from "react";
import { Link, useLocation } from "wouter";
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

interface Tab {
  href: string;
  label: string;
  count?: number;
}

/** Links to the parts of a page; false entries are left out. `side` is a column on a desktop. */
export function Tabs(props: { label: string; tabs: (Tab | false | undefined)[]; side?: boolean }) {
  const [path] = useLocation();
  const nav = useRef<HTMLElement>(null);
  const tabs = props.tabs.filter((tab) => !!tab);
  const current = tabs
    .map((tab) => tab.href)
    .filter((href) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length)[0];

  useEffect(() => {
    const bar = nav.current;
    const link = current && bar?.querySelector<HTMLElement>("[aria-current]");
    if (!bar || !link) return;
    // It fires at once, and again if a phone is turned or a count widens a tab.
    const observer = new ResizeObserver(() =>
      bar.scrollTo({ left: link.offsetLeft - (bar.clientWidth - link.offsetWidth) / 2 }),
    );
    for (const element of [bar, ...bar.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [current]);

  return (
    <nav ref={nav} className={`tabs ${props.side ? "side" : ""}`} aria-label={props.label}>
      {tabs.map(({ href, label, count }) => (
        <Link key={href} href={href} aria-current={href === current ? "page" : undefined}>
          {label}
          {!!count && <span className="count">{count}</span>}
        </Link>
      ))}
    </nav>
  );
}
