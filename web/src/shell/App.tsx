import { Suspense, useEffect, useMemo, useRef } from "react";
import { useQuery } from "urql";
import { useLocation } from "wouter";
import { actingAsAdmin, toggleAdmin } from "../api/client.ts";
import { useOutage } from "../api/lastAnswer.ts";
import { toProblem } from "../api/problem.ts";
import { Asker } from "../ui/Asker.tsx";
import { keepDraftsOf } from "../ui/form/drafts.ts";
import { Button, Failure, Loading, Page } from "../ui/index.ts";
import { Toaster } from "../ui/toast.tsx";
import { AskName } from "./AskName.tsx";
import { Boundary } from "./Boundary.tsx";
import { Header } from "./Header.tsx";
import { useLiveFeed } from "./live.ts";
import { Routes } from "./Routes.tsx";
import { ViewerContext, viewerQuery } from "./viewer.tsx";

export function App() {
  const [{ data, error }] = useQuery({ query: viewerQuery });
  const me = useMemo(
    () =>
      data?.me
        ? { ...data.me, canCreateHub: data.canCreateHub, signOutProvider: data.signOutProvider }
        : null,
    [data],
  );
  // Before any form below it looks for its draft.
  if (data) keepDraftsOf(me?.id ?? "");
  const outage = useOutage();
  useLiveFeed(me !== null);

  const [path] = useLocation();
  const main = useFocusOnArrival(path);

  return (
    <ViewerContext value={me}>
      <a className="skip button" href="#content">
        Skip to content
      </a>
      {data && <Header />}
      <main ref={main} id="content" tabIndex={-1}>
        {outage && (
          <div className="outage">
            <Failure error={outage} />
          </div>
        )}
        {me?.nameIsMadeUp && <AskName me={me} />}
        {data ? (
          <Boundary path={path}>
            <Suspense fallback={<Loading />}>
              <Routes />
            </Suspense>
          </Boundary>
        ) : error ? (
          <NoStart error={error} />
        ) : (
          <Loading />
        )}
      </main>
      <Asker />
      <Toaster />
    </ViewerContext>
  );
}

function NoStart({ error }: { error: unknown }) {
  if (actingAsAdmin && toProblem(error).code === "FORBIDDEN") {
    return (
      <Page narrow title="You are not a platform admin" lead="This tab was acting as one.">
        <div>
          <Button onClick={toggleAdmin}>Go on as yourself</Button>
        </div>
      </Page>
    );
  }
  return (
    <Page narrow title="Kith could not start">
      <Failure error={error} />
    </Page>
  );
}

/** Does what a browser does for a new page. A change of tab keeps the focus where it is. */
function useFocusOnArrival(path: string) {
  const main = useRef<HTMLElement>(null);
  const previous = useRef(path);
  useEffect(() => {
    if (path === previous.current) return;
    previous.current = path;
    if (document.activeElement?.closest(".tabs")) return;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);
  return main;
}
