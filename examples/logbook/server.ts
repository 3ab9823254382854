import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { buildSync } from "esbuild";
import { Webhook } from "standardwebhooks";
import { kith, post } from "./kith.ts";
import { crew, documents, users } from "./product.ts";
import { listenAt, setUp } from "./setup.ts";

type Route = (request: IncomingMessage, response: ServerResponse) => Promise<unknown> | unknown;

const page = readFileSync(new URL("index.html", import.meta.url));
const [script] = buildSync({
  entryPoints: [`${import.meta.dirname}/page.ts`],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

/** The product's own sign-in, which here is only a cookie that names a user. */
function userOf(request: IncomingMessage): string {
  const id = /(?:^|; )logbook_user=(\w+)/.exec(request.headers.cookie ?? "")?.[1];
  if (!id || !users.has(id)) throw new Error("Sign in first.");
  return `ext:${id}`;
}

/** The page never sees the token. Each of its requests is judged as its user's own. */
const passOn: Route = async (request, response) => {
  const answer = await post(await text(request), { "Kith-Act-For": userOf(request) });
  response
    .writeHead(answer.status, { "Content-Type": "application/json" })
    .end(await answer.text());
};

const listDocuments: Route = async (request, response) => {
  const inputs = documents.map(({ needs }) => ({
    communityID: crew,
    user: userOf(request),
    action: needs,
  }));
  const { allowed } = await kith<{ allowed: boolean[] }>(
    "query ($inputs: [PermissionQuestion!]!) { allowed: checkPermissions(inputs: $inputs) }",
    { inputs },
  );
  response.end(
    JSON.stringify(documents.filter((_, index) => allowed[index]).map(({ title }) => title)),
  );
};

const hear: Route = async (request, response) => {
  type Event = { type: string; data: { contributorExternalID: string } };
  const headers = request.headers as Record<string, string>;
  const event = new Webhook(await secret).verify(await text(request), headers) as Event;
  console.log(`Heard ${event.type} of ${users.get(event.data.contributorExternalID)}`);
  response.writeHead(204).end();
};

const routes: Record<string, Route> = {
  "GET /": (_, response) =>
    response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page),
  "GET /page.js": (_, response) =>
    response.writeHead(200, { "Content-Type": "text/javascript" }).end(script?.text),
  "GET /documents": listDocuments,
  "POST /graphql": passOn,
  "POST /webhook": hear,
};

await setUp();
const server = createServer(async (request, response) => {
  const route = routes[`${request.method} ${request.url}`];
  try {
    await (route ? route(request, response) : response.writeHead(404).end());
  } catch (error) {
    response.writeHead(400, { "Content-Type": "text/plain" }).end(String(error));
  }
});
await once(server.listen(0, "127.0.0.1"), "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const secret = listenAt(`${url}/webhook`);
await secret;
console.log(`Logbook is at ${url}`);
