import { setActingAsAdmin } from "./client.ts";
import { Problem, unreachable } from "./problem.ts";

/** Posts to one of the routes that set or clear the sign-in cookie. It throws a Problem. */
export async function post(path: string, body: object = {}): Promise<Response> {
  const response = await fetch(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Problem(unreachable, "UNAVAILABLE");
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => undefined);
  const refusal = answer?.errors?.[0];
  throw new Problem(
    refusal?.message ?? unreachable,
    refusal?.extensions?.code,
    undefined,
    refusal?.extensions,
  );
}

/** The page's parameters. wouter decodes them twice, which breaks one that holds an address. */
export const exactSearch = () => new URLSearchParams(location.search);

/** The path if it lies on this site, and otherwise the home page's. */
export function onThisSite(path: string | null): string {
  if (!path || !URL.canParse(path, location.origin)) return "/";
  const url = new URL(path, location.origin);
  const local = url.origin === location.origin && !url.pathname.startsWith("//");
  return local ? url.pathname + url.search : "/";
}

/** Loads the client afresh, so that nothing of the previous identity is left in it. */
export function restartAt(path: string | null) {
  setActingAsAdmin(false);
  location.replace(onThisSite(path));
}

export async function signOutTo(path: string) {
  await post("/auth/sign-out");
  restartAt(path);
}

export const signOut = () => signOutTo("/");

/** Signs out here, and goes on to the provider's own page to sign out there. */
export async function signOutEverywhere() {
  const response = await post("/auth/sign-out?provider=true");
  leaveFor((await response.json()).returnTo);
}

/** Goes to a provider, from which the browser may come back as someone else. */
export function leaveFor(url: string) {
  setActingAsAdmin(false);
  location.assign(url);
}
