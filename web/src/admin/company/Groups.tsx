import { useState } from "react";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import { Card, ConfirmButton, count, Empty, PagedRows, Row, SearchBox } from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const groupsQuery = graphql(`
  query AdminDirectoryGroups($id: ID!, $search: String, $after: String) {
    organization(id: $id) { directory { groups(search: $search, first: 20, after: $after) {
      nodes { id name memberCount uses { passTypeID community { displayName } } }
      totalCount pageInfo { hasNextPage endCursor }
    } } }
  }
`);
const withdraw = graphql(`
  mutation AdminWithdrawGroup($passTypeID: ID!) { withdrawDirectoryGroup(passTypeID: $passTypeID) }
`);

export function Groups() {
  const [search, setSearch] = useState("");
  const list = usePaged(
    groupsQuery,
    { id: usePlace().id, search },
    (data) => data.organization?.directory?.groups,
  );
  return (
    <Card
      title="Groups"
      lead="To give a group a role, open Passes in any community that you manage, and add a type for it."
    >
      <SearchBox label="Search the groups" onSearch={setSearch} />
      <PagedRows
        list={list}
        empty={
          <Empty
            icon="people"
            title={search ? "No such group" : "The directory has sent no group yet"}
          />
        }
      >
        {({ id, name, memberCount, uses }) => (
          <Row key={id} title={name} detail={count(memberCount, "person", "people")}>
            {uses.map(({ passTypeID, community }) => {
              const where = community?.displayName ?? "a hidden community";
              return (
                <ConfirmButton
                  key={passTypeID}
                  small
                  label={`Withdraw from ${where}`}
                  title={`Withdraw ${name} from ${where}?`}
                  confirm="Withdraw"
                  onConfirm={() => mutate(withdraw, { passTypeID })}
                >
                  Its people lose the passes that it gives them there, and whatever came by those.
                </ConfirmButton>
              );
            })}
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}
