import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";

export const client = new ApolloClient({
  link: new HttpLink({ uri: "/graphql" }),
  cache: new InMemoryCache({
    possibleTypes: {
      Contributor: ["User", "Organization"],
      Request: ["Application", "Invitation", "ResourceRequest"],
    },
  }),
  defaultOptions: {
    // A change in one community may change privileges in others, and leaving returns only an ID.
    mutate: { refetchQueries: "active", awaitRefetchQueries: true },
    // What nobody was watching meanwhile is asked for again when somebody does.
    watchQuery: { fetchPolicy: "cache-and-network", nextFetchPolicy: "cache-first" },
  },
});
