import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";

const url = `${process.env.KITH_URL ?? "http://127.0.0.1:8080"}/graphql`;

/** Posts to Kith as the service account. If the answer is lost, the key makes it safe to post again. */
export async function post(
  body: string | FormData,
  more: Record<string, string> = {},
): Promise<Response> {
  const headers = {
    Authorization: `Bearer ${process.env.KITH_TOKEN}`,
    "Idempotency-Key": randomUUID(),
    ...(typeof body === "string" && { "Content-Type": "application/json" }),
    ...more,
  };
  const send = () => fetch(url, { method: "POST", headers, body });
  return send().catch(() => pause(1000).then(send));
}

async function dataOf<Data>(response: Response): Promise<Data> {
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${errors[0].extensions.code}: ${errors[0].message}`);
  return data;
}

/** Runs an operation, and throws its first error. */
export async function kith<Data>(query: string, variables: object = {}): Promise<Data> {
  return dataOf(await post(JSON.stringify({ query, variables })));
}

/** The same, for a mutation that takes `$file`. */
export async function upload<Data>(query: string, variables: object, file: Blob): Promise<Data> {
  const form = new FormData();
  form.append("operations", JSON.stringify({ query, variables: { ...variables, file: null } }));
  form.append("map", JSON.stringify({ 0: ["variables.file"] }));
  form.append("0", file);
  return dataOf(await post(form));
}
