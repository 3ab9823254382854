import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from "@apollo/gateway";
import { ApolloServer } from "@apollo/server";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { parse } from "graphql";
import { createHandler } from "graphql-http/lib/use/http";
import { options } from "./browser.ts";
import { kithBinary } from "./kith.ts";
import { serve, startServer } from "./server.ts";

// The gateway would otherwise report its use to its makers.
process.env.APOLLO_TELEMETRY_DISABLED = "true";

async function call(url: string, headers: object, query: string, variables = {}) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  assert.equal(errors, undefined);
  return data;
}

test(
  "relay-compiler takes a refetchable fragment on Community, and Kith answers its query",
  options,
  async (t) => {
    const folder = mkdtempSync(join(tmpdir(), "kith-relay-"));
    t.after(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "src"));
    writeFileSync(join(folder, "schema.graphql"), execFileSync(kithBinary(), ["schema"]));
    writeFileSync(
      join(folder, "relay.config.json"),
      JSON.stringify({
        src: "src",
        schema: "schema.graphql",
        language: "javascript",
        eagerEsModules: false,
      }),
    );
    writeFileSync(
      join(folder, "src/Door.js"),
      `graphql\`fragment Door_community on Community @refetchable(queryName: "DoorQuery") @argumentDefinitions(first: {type: "Int"}, after: {type: "String"}) {
      displayName
      authorization { myPrivileges }
      members(first: $first, after: $after) @connection(key: "Door_members") { edges { node { joinedAt } } }
    }\``,
    );
    const require = createRequire(import.meta.url);
    execFileSync(require("relay-compiler"), ["--noWatchman"], { cwd: folder });
    const compiled = readFileSync(join(folder, "src/__generated__/DoorQuery.graphql.js"), "utf8");
    const query = JSON.parse(/"text": (".*")/.exec(compiled)?.[1] ?? "");

    const { url, headers } = await startServer(t, []);
    const { createHub } = await call(
      url,
      headers,
      `mutation { createHub(input: {nameID: "quay", displayName: "Quay"}) { id } }`,
    );
    const { node } = await call(url, headers, query, { id: createHub.id, first: 5 });
    assert.equal(node.displayName, "Quay");
    assert.equal(node.members.edges.length, 1);
  },
);

/** A subgraph that knows users by its own IDs, and adds a field to communities. */
async function startShop(t: TestContext) {
  const typeDefs = parse(`
    extend schema @link(url: "https://specs.apollo.dev/federation/v2.0", import: ["@key"])
    type Query { orders: [Order!]! }
    type Order { item: String! buyer: User for: Community }
    type User @key(fields: "externalID", resolvable: false) { externalID: String }
    type Community @key(fields: "externalID") { externalID: String discount: Int }
  `);
  const resolvers = {
    Query: {
      orders: () => [{ item: "Rope", buyer: { externalID: "u-1" }, for: { externalID: "t-1" } }],
    },
    Community: {
      discount: ({ externalID }: { externalID: string }) => (externalID === "t-1" ? 10 : 0),
    },
  };
  const { host } = await serve(
    t,
    createHandler({ schema: buildSubgraphSchema({ typeDefs, resolvers }) }),
  );
  return `http://${host}/graphql`;
}

test(
  "a gateway answers a query that spans Kith and another subgraph, as its caller",
  options,
  async (t) => {
    const kith = await startServer(t, [], { admin: true });
    const admin = { ...kith.headers, "Kith-Admin": "true" };
    const { me } = await call(kith.url, admin, "{ me { id } }");
    await call(
      kith.url,
      admin,
      `mutation {
    updateUser(input: {id: "${me.id}", externalID: "u-1", displayName: "Ada"}) { id }
    createHub(input: {nameID: "quay", displayName: "Quay", externalID: "t-1", discoverability: SECRET}) { id }
  }`,
    );
    const subgraphs = [
      { name: "kith", url: `${kith.url}/graphql` },
      { name: "shop", url: await startShop(t) },
    ];
    const gateway = new ApolloGateway({
      supergraphSdl: new IntrospectAndCompose({ subgraphs }),
      buildService: ({ url }) =>
        new RemoteGraphQLDataSource({
          url,
          willSendRequest({ request, context }) {
            if (context.Authorization)
              request.http?.headers.set("Authorization", context.Authorization);
          },
        }),
    });
    const server = new ApolloServer({ gateway });
    await server.start();
    t.after(() => server.stop());
    async function ask(contextValue: object, query: string) {
      const { body } = await server.executeOperation({ query }, { contextValue });
      return JSON.parse(JSON.stringify(body)).singleResult;
    }

    const query = `{ orders { item buyer { displayName } for { displayName } } hub(id: "quay") { community { discount } } }`;
    assert.deepEqual(await ask(kith.headers, query), {
      data: {
        orders: [{ item: "Rope", buyer: { displayName: "Ada" }, for: { displayName: "Quay" } }],
        hub: { community: { discount: 10 } },
      },
    });
    assert.deepEqual((await ask(kith.enrol("eve@elm.example"), query)).data, {
      orders: [{ item: "Rope", buyer: null, for: null }],
      hub: null,
    });
  },
);
