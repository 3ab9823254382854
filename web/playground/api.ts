import type { Fetcher, FetcherParams, Observable } from "@graphiql/toolkit";
import { type ExecutionResult, getOperationAST, parse } from "graphql";
import { createClient } from "graphql-ws";

const endpoint = "/graphql";

type HeaderValues = Record<string, string>;

/** Who requests are sent as. With no token they are anonymous. */
export interface Identity {
  token: string | undefined;
  actAsAdmin: boolean;
}

/** Sends a query or mutation. GraphQL errors are in the result; any other failure throws. */
export async function post<Data>(
  request: FetcherParams,
  headers: HeaderValues = {},
): Promise<ExecutionResult<Data>> {
  // Set one by one, so that a later header replaces an earlier one in any letter case.
  const all = new Headers({ "Content-Type": "application/json" });
  for (const [name, value] of Object.entries(headers)) all.set(name, value);
  const response = await fetch(endpoint, {
    method: "POST",
    // The web client's cookie would otherwise stand in for a missing token.
    credentials: "omit",
    headers: all,
    body: JSON.stringify(request),
  });
  if (!response.headers.get("Content-Type")?.includes("json")) {
    throw new Error(`${endpoint} answered ${response.status}: ${await response.text()}`);
  }
  return response.json();
}

/** Connects GraphiQL to the server. Headers typed in its editor win over the identity's. */
export function createFetcher(identity: () => Identity): Fetcher {
  return (request, options) => {
    const headers = { ...identityHeaders(identity()), ...options?.headers };
    const operation = operationOf(request);
    const named = { ...request, operationName: operation?.name?.value };
    if (operation?.operation === "subscription") return subscribe(named, headers);
    return post<Record<string, unknown>>(named, headers);
  };
}

function identityHeaders({ token, actAsAdmin }: Identity): HeaderValues {
  if (!token) return {};
  return { Authorization: `Bearer ${token}`, ...(actAsAdmin && { "Kith-Admin": "true" }) };
}

function operationOf({ query, operationName }: FetcherParams) {
  try {
    const document = parse(query);
    // Just after a change of tab, GraphiQL still names the previous tab's operation.
    return getOperationAST(document, operationName) ?? getOperationAST(document);
  } catch {
    // Sent as it is: the server's own syntax error is the one worth showing.
    return undefined;
  }
}

/** Each subscription has its own socket, since a socket keeps the identity it opened with. */
function subscribe(request: FetcherParams, headers: HeaderValues): Observable<ExecutionResult> {
  const url = new URL(endpoint, location.href.replace(/^http/, "ws")).href;
  // A socket always carries the cookie, which an empty Authorization sets aside.
  const connectionParams = new Headers(headers).has("Authorization")
    ? headers
    : { ...headers, Authorization: "" };
  const client = createClient({ url, connectionParams, retryAttempts: 0 });
  return {
    subscribe(observer) {
      if (typeof observer !== "object") throw new TypeError("expected an observer object");
      const unsubscribe = client.subscribe(request, {
        next: (result) => observer.next(result as ExecutionResult),
        error: (error) => observer.error(readable(error)),
        complete: () => observer.complete(),
      });
      return { unsubscribe };
    },
  };
}

/** GraphiQL would show a socket's event as `{"isTrusted": true}`. */
function readable(error: unknown) {
  if (error instanceof CloseEvent) {
    return { message: `The connection closed (${error.code}). ${error.reason}`.trim() };
  }
  return error instanceof Event ? { message: "The connection failed." } : error;
}
