import { useEffect, useRef } from "react";
import { Link, useLocation } from "wouter";

interface Tab {
  href: string;
  label: string;
  count?: number;
}

/** The tab that the open page lies under: that with the longest path that fits. */
function useCurrent(tabs: Tab[]): string | undefined {
  const [path] = useLocation();
  return tabs
    .map((tab) => tab.href)
    .filter((href) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length)[0];
}

/** Links to the parts of a page, in a row. False entries are left out. `side` is a column on a desktop. */
export function Tabs(props: { label: string; tabs: (Tab | false | undefined)[]; side?: boolean }) {
  const tabs = props.tabs.filter((tab) => !!tab);
  const current = useCurrent(tabs);
  return (
    <nav className={props.side ? "side" : undefined} aria-label={props.label}>
      <Bar tabs={tabs} current={current} />
    </nav>
  );
}

/** Tabs under headings, in a column. A phone gets a row of the headings, and one of the open group. */
export function GroupedTabs(props: { label: string; groups: { title: string; tabs: Tab[] }[] }) {
  const groups = props.groups.filter(({ tabs }) => tabs.length > 0);
  const current = useCurrent(groups.flatMap(({ tabs }) => tabs));
  const open = groups.find(({ tabs }) => tabs.some(({ href }) => href === current));
  const headings = groups.map(({ title, tabs }) => ({
    href: tabs[0]?.href ?? "",
    label: title,
    count: tabs.reduce((sum, { count = 0 }) => sum + count, 0),
  }));
  return (
    <nav className="side grouped" aria-label={props.label}>
      <Bar tabs={headings} current={open?.tabs[0]?.href} ofGroups />
      {groups.map((group) => (
        <section key={group.title} aria-label={group.title} data-open={group === open}>
          <h2>{group.title}</h2>
          <Bar tabs={group.tabs} current={current} />
        </section>
      ))}
    </nav>
  );
}

/** A row that scrolls sideways, and keeps its current tab in view. */
function Bar({ tabs, current, ofGroups }: { tabs: Tab[]; current?: string; ofGroups?: boolean }) {
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const bar = row.current;
    const link = current && bar?.querySelector<HTMLElement>("[aria-current]");
    if (!bar || !link) return;
    // It fires at once, and again if a phone is turned or a count widens a tab.
    const observer = new ResizeObserver(() =>
      bar.scrollTo({ left: link.offsetLeft - (bar.clientWidth - link.offsetWidth) / 2 }),
    );
    for (const element of [bar, ...bar.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [current]);

  const marked = ofGroups ? "true" : "page";
  return (
    <div ref={row} className="tabs">
      {tabs.map(({ href, label, count }) => (
        <Link key={href} href={href} aria-current={href === current ? marked : undefined}>
          {label}
          {!!count && <span className="count">{count}</span>}
        </Link>
      ))}
    </div>
  );
}
