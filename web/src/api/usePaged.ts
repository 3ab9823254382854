import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { AnyVariables, TypedDocumentNode } from "urql";
import { send } from "./client.ts";
import { type Problem, toProblem } from "./problem.ts";
import { onRefresh } from "./refresh.ts";

/** The part of a connection that a paged query must select. */
export interface Connection<Node> {
  nodes: Node[];
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

export interface PagedList<Node> {
  /** Undefined until the first page has come. */
  nodes: Node[] | undefined;
  totalCount: number;
  /** Whether the nodes are all that there are for the present variables. */
  whole: boolean;
  problem: Problem | undefined;
  /** Loads the next page. Undefined at the end of the list. */
  more: (() => Promise<void>) | undefined;
}

/** Reads a connection page by page. The query takes `$after: String`. */
export function usePaged<Data, Variables extends AnyVariables, Node>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  select: (data: Data) => Connection<Node> | null | undefined,
): PagedList<Node> {
  const key = JSON.stringify(variables);
  // The pages of earlier variables stay until the next have come.
  const [answer, setAnswer] = useState<{ key: string; pages: Connection<Node>[] }>();
  const [problem, setProblem] = useState<Problem>();
  const wanted = useRef(1);
  const latest = useRef(0);

  /** Fetches the pages wanted beyond those kept. Only the latest call counts. */
  async function load(kept: Connection<Node>[]) {
    const call = ++latest.current;
    const loaded = [...kept];
    while (loaded.length < wanted.current && (loaded.at(-1)?.pageInfo.hasNextPage ?? true)) {
      const after = loaded.at(-1)?.pageInfo.endCursor;
      const { data, error } = await send(query, { ...variables, after } as Variables);
      if (call !== latest.current) return;
      const page = data && select(data);
      if (!page && error) return setProblem(toProblem(error));
      if (!page) break;
      loaded.push(page);
    }
    setProblem(undefined);
    setAnswer({ key, pages: loaded });
  }

  const reload = useEffectEvent(() => void load([]));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the variables
  useEffect(() => {
    wanted.current = 1;
    reload();
    return onRefresh(() => reload());
  }, [query, key]);

  const pages = answer?.pages;
  const last = pages?.at(-1);
  return {
    nodes: pages?.flatMap((page) => page.nodes),
    totalCount: last?.totalCount ?? 0,
    whole: answer?.key === key && !last?.pageInfo.hasNextPage,
    problem,
    more:
      pages && last?.pageInfo.hasNextPage
        ? () => {
            wanted.current = pages.length + 1;
            return load(pages);
          }
        : undefined,
  };
}
