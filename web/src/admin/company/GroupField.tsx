import { useEffect, useState } from "react";
import { ask, graphql } from "../../api/index.ts";
import { type Choice, Picker } from "../parts/Picker.tsx";

const groupsQuery = graphql(`
  query AdminOwnDirectoryGroups($search: String) {
    myOrganizations { nodes { displayName directory { groups(search: $search, first: 8) { nodes { id name } } } } }
  }
`);

async function findGroups(search: string): Promise<Choice[]> {
  const { myOrganizations } = await ask(groupsQuery, { search });
  return myOrganizations.nodes.flatMap(
    ({ displayName: detail, directory }) =>
      directory?.groups.nodes.map(({ id, name }) => ({ id, displayName: name, detail })) ?? [],
  );
}

/** Chooses one group, from the directories of the organizations that the viewer manages. */
export function GroupField() {
  const [chosen, setChosen] = useState<Choice[]>([]);
  const [suggested, setSuggested] = useState<Choice[]>();
  useEffect(() => {
    findGroups("").then(setSuggested, () => undefined); // A search shows the failure.
  }, []);
  return (
    <>
      <Picker
        label="Group"
        hint="Its active members hold the pass, for as long as they are in it."
        search={findGroups}
        suggested={suggested}
        chosen={chosen}
        onChange={(next) => setChosen(next.slice(-1))}
      />
      <input type="hidden" name="directoryGroupID" value={chosen[0]?.id ?? ""} />
    </>
  );
}
