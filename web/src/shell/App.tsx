import { Suspense, useEffect, useRef } from "react";
import { useQuery } from "urql";
import { useLocation } from "wouter";
import { signOut } from "../api/session.ts";
import { Button, Failure, Loading, Page } from "../ui/index.ts";
import { Toaster } from "../ui/toast.tsx";
import { Boundary } from "./Boundary.tsx";
import { Header } from "./Header.tsx";
import { useLiveFeed } from "./live.ts";
import { Routes } from "./Routes.tsx";
import { ViewerContext, viewerQuery } from "./viewer.tsx";

export function App() {
  const [{ data, error }] = useQuery({ query: viewerQuery });
  // A dropped connection must not throw away the page, and what was typed into it.
  const known = useRef(data);
  if (!error?.networkError) known.current = data;
  const me = known.current?.me ?? null;
  useLiveFeed(me !== null);

  const [path] = useLocation();
  const main = useFocusOnArrival(path);

  return (
    <ViewerContext value={me}>
      <a className="skip button" href="#content">
        Skip to content
      </a>
      {known.current && <Header />}
      <main ref={main} id="content" tabIndex={-1}>
        {known.current ? (
          <Boundary path={path}>
            <Suspense fallback={<Loading />}>
              <Routes />
            </Suspense>
          </Boundary>
        ) : error ? (
          <Page narrow title="Kith could not start">
            <Failure error={error} />
            <div>{!error.networkError && <Button onClick={signOut}>Sign out</Button>}</div>
          </Page>
        ) : (
          <Loading />
        )}
      </main>
      <Toaster />
    </ViewerContext>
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
