import {
  type AnyVariables,
  Client,
  createRequest,
  fetchExchange,
  type TypedDocumentNode,
} from "urql";
import { lastAnswerExchange } from "./lastAnswer.ts";
import { isPassing, toProblem } from "./problem.ts";
import { refresh, refreshExchange } from "./refresh.ts";
import { withRetryKey } from "./retryKey.ts";

const adminKey = "kith-admin";

/** Whether a platform admin has switched their powers on, which lasts as long as the tab. */
export const actingAsAdmin = sessionStorage.getItem(adminKey) === "true";

/** Takes effect when the page is next loaded, since a socket keeps the identity it opened with. */
export function setActingAsAdmin(on: boolean) {
  sessionStorage.setItem(adminKey, String(on));
}

export function toggleAdmin() {
  setActingAsAdmin(!actingAsAdmin);
  location.reload();
}

/** What every request to the API carries, besides the sign-in cookie. */
export const apiHeaders: Record<string, string> = actingAsAdmin ? { "Kith-Admin": "true" } : {};

/** There is no cache: what someone may do is always the server's latest word. */
export const client = new Client({
  url: "/graphql",
  // Addresses and link codes stay out of URLs, and so out of logs.
  preferGetMethod: false,
  fetchOptions: { headers: apiHeaders },
  exchanges: [refreshExchange, lastAnswerExchange, fetchExchange],
});

let lastKey = 0;

/**
 * Sends a query under a key of its own. Otherwise urql would share the answer of a like request in
 * flight, which may be from before a change.
 */
export function send<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
) {
  const request = createRequest<Data, Variables>(query, variables);
  return client.executeQuery<Data, Variables>({ ...request, key: ++lastKey }).toPromise();
}

/** Runs a query once. It throws a Problem on any error. */
export async function ask<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await send(query, variables);
  if (error || !data) throw toProblem(error);
  return data;
}

/**
 * Runs a mutation, then reloads what is on screen. It throws a Problem, which Form and Button show.
 * A refusal reloads too, since it often means that the page was out of date.
 */
export async function mutate<Data, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await withRetryKey(
    [mutation, JSON.stringify(variables)],
    (key) =>
      client
        .mutation(mutation, variables, { fetchOptions: { headers: { ...apiHeaders, ...key } } })
        .toPromise(),
    (result) => !!result.error && isPassing(result.error),
  );
  if (!error?.networkError) refresh();
  if (error || !data) throw toProblem(error);
  return data;
}
