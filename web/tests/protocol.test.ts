import assert from "node:assert/strict";
import { test } from "node:test";
import { ApolloClient, CombinedGraphQLErrors, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { auditServer } from "graphql-http";
import { startKith } from "./kith.ts";

test("the server passes every MUST and SHOULD of the GraphQL over HTTP audit", async (t) => {
  const url = await startKith(t, "demo");
  const results = await auditServer({ url: `${url}/graphql` });
  const binding = results.filter(({ name }) => !name.startsWith("MAY"));
  assert.ok(binding.length > 30);
  assert.deepEqual(
    binding.flatMap((result) =>
      result.status === "ok" ? [] : [`${result.name}: ${result.reason}`],
    ),
    [],
  );
});

test("Apollo Client runs the main job", async (t) => {
  const url = await startKith(t, "demo");
  const people = await (await fetch(`${url}/demo/people`)).json();
  const [ana, hana] = ["ana", "hana"].map((nameID) => {
    const { token } = people.find((person) => person.nameID === nameID);
    const link = new HttpLink({
      uri: `${url}/graphql`,
      headers: { Authorization: `Bearer ${token}` },
    });
    return new ApolloClient({ link, cache: new InMemoryCache() });
  });
  const page = gql`{
    hub(id: "harbour") { id community { id authorization { myPrivileges } rulesToAccept { id } } }
    organization(id: "oak") { id }
  }`;
  const read = async (fetchPolicy) => (await ana.query({ query: page, fetchPolicy })).data;
  const privileges = (data) => data.hub.community.authorization.myPrivileges;

  const first = await read("network-only");
  assert.deepEqual(privileges(first), ["COMMUNITY_APPLY"]);
  const variables = {
    hub: first.hub.id,
    rules: first.hub.community.rulesToAccept.map(({ id }) => id),
  };
  const join = gql`mutation ($hub: ID!, $rules: [ID!]) {
    joinCommunity(input: { communityID: $hub, acceptRules: $rules }) { community { id authorization { myPrivileges } } }
  }`;
  await assert.rejects(
    ana.mutate({ mutation: join, variables }),
    (error) => CombinedGraphQLErrors.is(error) && error.errors[0].extensions.code === "FORBIDDEN",
  );

  await hana.mutate({
    mutation: gql`mutation ($hub: ID!, $value: PreferenceValue!) {
      updateHubPreference(input: { hubID: $hub, type: MEMBERSHIP_JOIN_FROM_ORGANIZATIONS, value: $value }) { value }
    }`,
    variables: { hub: first.hub.id, value: [first.organization.id] },
  });
  assert.ok(privileges(await read("network-only")).includes("COMMUNITY_JOIN"));

  await ana.mutate({ mutation: join, variables });
  assert.ok(
    privileges(await read("cache-only")).includes("COMMUNITY_LEAVE"),
    "the result updates Apollo's cache",
  );

  await ana.mutate({
    mutation: gql`mutation ($hub: ID!) { leaveCommunity(communityID: $hub) }`,
    variables: { hub: first.hub.id },
  });
  assert.deepEqual(privileges(await read("network-only")), ["COMMUNITY_APPLY", "COMMUNITY_JOIN"]);
});
