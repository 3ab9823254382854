import type { ReactNode } from "react";
import { useOutage } from "../api/lastAnswer.ts";
import { toProblem } from "../api/problem.ts";
import { refresh } from "../api/refresh.ts";
import type { PagedList } from "../api/usePaged.ts";
import type { Tone } from "./Badge.tsx";
import { Button, LinkButton } from "./Button.tsx";
import { Icon, type IconName } from "./Icon.tsx";
import { Page } from "./layout.tsx";
import { plainly } from "./plainly.ts";

export function Loading() {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

interface EmptyProps {
  icon?: IconName;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon = "box", title, action, children }: EmptyProps) {
  return (
    <div className="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Notice(props: { tone?: Tone; action?: ReactNode; children: ReactNode }) {
  const { tone = "info", action, children } = props;
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : undefined}>
      <div className="grow">{children}</div>
      {action}
    </div>
  );
}

/** Says why something could not be loaded. */
export function Failure({ error, onRetry = refresh }: { error: unknown; onRetry?: () => void }) {
  const retry = (
    <Button small onClick={onRetry}>
      Try again
    </Button>
  );
  const problem = toProblem(error);
  return (
    <Notice tone="bad" action={problem.code !== "FORBIDDEN" && retry}>
      {plainly(problem)}
    </Notice>
  );
}

export function NotFound({ children }: { children?: ReactNode }) {
  return (
    <Page narrow title="Nothing here" lead="This page does not exist, or it is not yours to see.">
      {children}
      <div>
        <LinkButton href="/">Go home</LinkButton>
      </div>
    </Page>
  );
}

/** Draws the result of useQuery. A field that was refused is null in the data, and no failure. */
export function Loaded<Data>(props: {
  result: { data?: Data; error?: unknown };
  children: (data: Data) => ReactNode;
}) {
  const { data, error } = props.result;
  if (data) return props.children(data);
  return error ? <Failure error={error} /> : <Loading />;
}

/** Draws the result of usePaged, with a button for the next page. */
export function Paged<Node>(props: {
  list: PagedList<Node>;
  empty: ReactNode;
  children: (nodes: Node[]) => ReactNode;
}) {
  const { nodes, totalCount, problem, more } = props.list;
  // The shell says so once for the whole page.
  const outage = useOutage();
  if (!nodes) return problem ? <Failure error={problem} /> : <Loading />;
  return (
    <>
      {nodes.length > 0 ? props.children(nodes) : props.empty}
      {problem && !outage && <Failure error={problem} />}
      {more && (
        <div className="more">
          <Button onClick={more}>Show more</Button>
          <span className="hint">
            {nodes.length.toLocaleString()} of {totalCount.toLocaleString()}
          </span>
        </div>
      )}
    </>
  );
}

/** Paged, for the usual list: `children` draws one node as a Row. */
export function PagedRows<Node>(props: {
  list: PagedList<Node>;
  empty: ReactNode;
  /** For rows of one line. */
  compact?: boolean;
  /** For rows with one short button, which stays beside the text on a phone. */
  unbroken?: boolean;
  children: (node: Node) => ReactNode;
}) {
  const { list, empty, compact, unbroken, children } = props;
  const classes = `rows ${compact ? "compact" : ""} ${unbroken ? "unbroken" : ""}`;
  return (
    <Paged list={list} empty={empty}>
      {(nodes) => <ul className={classes}>{nodes.map((node) => children(node))}</ul>}
    </Paged>
  );
}
