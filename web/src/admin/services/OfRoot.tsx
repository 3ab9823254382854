import { graphql, usePaged } from "../../api/index.ts";
import { usePlace } from "../place.ts";
import { Accounts } from "./Accounts.tsx";

const accountsQuery = graphql(`
  query RootServices($id: ID!, $after: String) {
    community(id: $id) { serviceAccounts(after: $after) {
      nodes { ...ListedService } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

export function RootServices() {
  const { id } = usePlace();
  const list = usePaged(accountsQuery, { id }, (data) => data.community?.serviceAccounts);
  return <Accounts list={list} communityID={id} />;
}
