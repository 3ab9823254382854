import { createContext, type ReactNode, use } from "react";
import { Redirect } from "wouter";
import { graphql } from "../api/index.ts";
import type { ViewerQuery } from "../gql/graphql.ts";

export const viewerQuery = graphql(`
  query Viewer {
    me { id nameID displayName nameIsMadeUp email isPlatformAdmin unreadNotificationCount }
    canCreateHub
    signOutProvider
  }
`);

export type Viewer = NonNullable<ViewerQuery["me"]> & Omit<ViewerQuery, "me" | "__typename">;

export const ViewerContext = createContext<Viewer | null>(null);

/** Who is signed in, or null. */
export const useViewer = () => use(ViewerContext);

/** The sign-in page, told to come back to this one, or to go on to another. */
export function signInPath(returnTo = location.pathname + location.search): string {
  return `/sign-in?return=${encodeURIComponent(returnTo)}`;
}

/** Sends anyone who is not signed in to sign in first. */
export function SignedIn({ children }: { children: ReactNode | ((me: Viewer) => ReactNode) }) {
  const me = useViewer();
  if (!me) return <Redirect replace to={signInPath()} />;
  return typeof children === "function" ? children(me) : children;
}
