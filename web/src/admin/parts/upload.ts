import { print } from "graphql";
import { type AnyVariables, CombinedError, type TypedDocumentNode } from "urql";
import { apiHeaders, Problem, refresh, toProblem } from "../../api/index.ts";
import { isPassing } from "../../api/problem.ts";
import { withRetryKey } from "../../api/retryKey.ts";

const maxBytes = 20 << 20;

/** The file has several columns of addresses, and the sender must name one. */
export class WhichColumn extends Problem {
  constructor(readonly columns: { name: string; header: string; example: string }[]) {
    super("Several columns hold addresses. Choose one.", "BAD_USER_INPUT", "column");
  }
}

/**
 * Runs a mutation whose `$file` is a File, by the GraphQL multipart request specification. It uses
 * XMLHttpRequest since fetch tells nothing of an upload's progress.
 */
export async function upload<Data, Variables extends AnyVariables & { file?: File | null }>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> & { file: File },
  onProgress: (fraction: number) => void,
): Promise<Data> {
  if (variables.file.size > maxBytes) {
    throw new Problem("The file is larger than 20 MiB. Split it up.", "LIMIT_EXCEEDED", "file");
  }
  const operation = { query: print(mutation), variables: { ...variables, file: null } };
  const body = new FormData();
  body.append("operations", JSON.stringify(operation));
  body.append("map", JSON.stringify({ 0: ["variables.file"] }));
  body.append("0", variables.file);

  const answer = await withRetryKey(
    [mutation, JSON.stringify(operation.variables), variables.file],
    (key) => post(body, key, onProgress),
    (answer) => !answer || isPassing(new CombinedError({ graphQLErrors: answer.errors })),
  );
  refresh();

  const { data, errors } = answer ?? {};
  if (data && !errors) return data;
  const columns = errors?.[0]?.extensions?.columns;
  if (columns) throw new WhichColumn(columns);
  throw toProblem(new CombinedError({ graphQLErrors: errors }));
}

/** Returns the answer, or null if none came. */
async function post(
  body: FormData,
  key: Record<string, string>,
  onProgress: (fraction: number) => void,
) {
  const request = new XMLHttpRequest();
  request.open("POST", "/graphql");
  request.responseType = "json";
  // A form on another site can send multipart too, but no header of its own.
  const headers = { ...apiHeaders, ...key, "GraphQL-Require-Preflight": "true" };
  for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
  await new Promise((done) => {
    request.onloadend = done;
    request.send(body);
  });
  return request.response;
}
