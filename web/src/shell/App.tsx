import { lazy, Suspense } from "react";
import { useQuery } from "urql";
import { Route, Switch } from "wouter";
import { Loaded, Loading, NotFound } from "../ui/index.ts";
import { Toaster } from "../ui/toast.tsx";
import { SignedIn, ViewerContext, viewerQuery } from "./viewer.tsx";

const CommunityAdmin = lazy(() => import("../admin/CommunityAdmin.tsx"));
const Create = lazy(() => import("../admin/Create.tsx"));

export function App() {
  const [viewer] = useQuery({ query: viewerQuery });
  return (
    <main>
      <Loaded result={viewer}>
        {({ me }) => (
          <ViewerContext value={me ?? null}>
            <Suspense fallback={<Loading />}>
              <Switch>
                <Route path="/c/:id/admin/*?">
                  {({ id }) => (
                    <SignedIn>
                      <CommunityAdmin key={id} id={id} />
                    </SignedIn>
                  )}
                </Route>
                <Route path="/new/:kind">
                  {({ kind }) => (
                    <SignedIn>
                      <Create key={kind} kind={kind} />
                    </SignedIn>
                  )}
                </Route>
                <Route component={NotFound} />
              </Switch>
            </Suspense>
          </ViewerContext>
        )}
      </Loaded>
      <Toaster />
    </main>
  );
}
