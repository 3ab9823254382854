import { useState } from "react";
import { useQuery } from "urql";
import { graphql } from "../api/index.ts";
import { BanForm } from "../endings/Ban.tsx";
import { DialogButton, Failure, Options, SearchBox, Select, words } from "../ui/index.ts";

const placesQuery = graphql(`
  query WhereCanBan($id: ID!, $search: String, $first: Int!) {
    whereCanBan(contributorID: $id, search: $search, first: $first) {
      nodes { id kind displayName parent { displayName } }
      pageInfo { hasNextPage }
    }
  }
`);

interface Props {
  user: { id: string; displayName: string };
}

/** Offered only to a viewer who may ban the user somewhere. */
export function ProfileBan({ user }: Props) {
  const [{ data }] = useQuery({ query: placesQuery, variables: { id: user.id, first: 1 } });
  if (!data?.whereCanBan.nodes.length) return null;
  return (
    <DialogButton label="Ban" title={`Ban ${user.displayName}?`}>
      {(close) => <ChooseAndBan user={user} close={close} />}
    </DialogButton>
  );
}

function ChooseAndBan({ user, close }: Props & { close: () => void }) {
  const [search, setSearch] = useState<string>();
  const [chosen, setChosen] = useState("");
  const variables = { id: user.id, search, first: 30 };
  const [{ data, error }] = useQuery({ query: placesQuery, variables });
  const places = data?.whereCanBan.nodes ?? [];
  const more = data?.whereCanBan.pageInfo.hasNextPage;
  const from = places.find(({ id }) => id === chosen);
  return (
    <>
      {(more || search !== undefined) && (
        <SearchBox label="Search your communities" onSearch={setSearch} />
      )}
      {error && <Failure error={error} />}
      <BanForm who={user} from={from} onCancel={close} onBanned={close}>
        <Select
          required
          label="From"
          hint={more ? "There are more. Search to find the others." : undefined}
          value={from?.id ?? ""}
          onChange={({ target }) => setChosen(target.value)}
        >
          <option value="">Choose a community</option>
          <Options
            of={places.map(({ id, kind, displayName, parent }) => [
              id,
              `${displayName} (${words(kind).toLowerCase()}${parent ? ` in ${parent.displayName}` : ""})`,
            ])}
          />
        </Select>
      </BanForm>
    </>
  );
}
