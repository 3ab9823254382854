import { useEditorContext } from "@graphiql/react";
import { GraphiQL, type GraphiQLProps } from "graphiql";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { createFetcher, type Identity } from "./api.ts";

interface Props extends Pick<GraphiQLProps, "defaultTabs" | "storage"> {
  identity: Identity;
  /** The controls that choose the identity. */
  children: ReactNode;
  /** Called with the title of each tab that comes to the front. */
  onTabOpen?: (title: string) => void;
}

/** GraphiQL, under a bar that says who is asking. */
export function Explorer({ identity, children, onTabOpen, ...graphiql }: Props) {
  // One fetcher for good: GraphiQL reads the whole schema again whenever it gets a new one.
  const latest = useRef(identity);
  useLayoutEffect(() => {
    latest.current = identity;
  });
  const [fetcher] = useState(() => createFetcher(() => latest.current));

  return (
    <>
      <header className="bar">
        <h1>Kith playground</h1>
        {children}
      </header>
      <main>
        <GraphiQL
          {...graphiql}
          fetcher={fetcher}
          defaultQuery=""
          defaultEditorToolsVisibility="variables"
          showPersistHeadersSettings={false}
        >
          {/* The logo's slot is the one place inside GraphiQL's context that takes any child. */}
          <GraphiQL.Logo>
            {onTabOpen ? <TabWatcher onOpen={onTabOpen} /> : "GraphiQL"}
          </GraphiQL.Logo>
        </GraphiQL>
      </main>
    </>
  );
}

/** GraphiQL's own onTabChange also fires on every edit and response, and does so mid-render. */
function TabWatcher({ onOpen }: { onOpen: (title: string) => void }) {
  const { tabs, activeTabIndex } = useEditorContext({ nonNull: true });
  const title = tabs[activeTabIndex]?.title;
  useEffect(() => {
    if (title) onOpen(title);
  }, [title, onOpen]);
  return "GraphiQL";
}
