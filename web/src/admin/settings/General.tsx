import { useQuery } from "urql";
import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate } from "../../api/index.ts";
import { Card, EditForm, Loaded, TextArea, TextField, toast } from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { usePlace } from "../place.ts";
import { Archive } from "./Archive.tsx";
import { Delete } from "./Delete.tsx";
import { Discoverability } from "./Discoverability.tsx";
import { ExternalID } from "./ExternalID.tsx";
import { NameFields, names, PrivateField } from "./NameFields.tsx";
import { proposal, update, updateGroup } from "./update.ts";

const namesQuery = graphql(`
  query AdminNames($id: ID!) {
    hub(id: $id) { nameID }
    challenge(id: $id) { nameID }
    opportunity(id: $id) { nameID }
    organization(id: $id) { nameID }
    group(id: $id) { type }
  }
`);
export function General() {
  const place = usePlace();
  return (
    <>
      {place.can("UPDATE") && <Details />}
      {place.can("UPDATE") && place.parent && <Archive />}
      {place.can("UPDATE") && !place.parent && <Discoverability />}
      {place.can("UPDATE") && actingAsAdmin && <ExternalID />}
      {place.can("DELETE") && <Delete />}
    </>
  );
}

function Details() {
  const place = usePlace();
  const [result] = useQuery({ query: namesQuery, variables: { id: place.id } });
  return (
    <Card title="General" lead={`How this ${place.noun} is named and described.`}>
      <Loaded result={result}>
        {({ hub, challenge, opportunity, organization, group }) => {
          if (group) return <GroupDetails type={group.type} />;
          const nameID = (hub ?? challenge ?? opportunity ?? organization)?.nameID ?? "";
          return <CommunityDetails nameID={nameID} />;
        }}
      </Loaded>
    </Card>
  );
}

function CommunityDetails({ nameID }: { nameID: string }) {
  const place = usePlace();
  const { displayName, description } = place;
  return (
    <EditForm
      name="general"
      submit="Save"
      saved={{ displayName, nameID, description, private: place.private }}
      read={(values) => ({ ...names(values), private: values.checked("private") })}
      parts={{
        displayName: "Name",
        nameID: "Short name",
        description: "Description",
        private: "Private",
      }}
      onSave={async (changes, replaces) => {
        if (changes.private !== undefined) {
          const to = changes.private ? "private" : "public";
          await previewFirst(proposal(place, changes), {
            title: `Make ${displayName} ${to}?`,
            confirm: `Make it ${to}`,
          });
        }
        await update(place, changes, replaces);
        toast("Saved.");
      }}
    >
      {(shown) => (
        <>
          <NameFields saved={shown} />
          {place.parent && <PrivateField saved={shown.private} />}
        </>
      )}
    </EditForm>
  );
}

function GroupDetails({ type }: { type: string }) {
  const { id, displayName, description } = usePlace();
  return (
    <EditForm
      name="general"
      submit="Save"
      saved={{ name: displayName, type, description }}
      read={({ text }) => ({
        name: text("name"),
        type: text("type"),
        description: text("description"),
      })}
      parts={{ name: "Name", type: "Type", description: "Description" }}
      onSave={async (changes, replaces) => {
        await mutate(updateGroup, { input: { id, ...changes }, replaces: { id, ...replaces } });
        toast("Saved.");
      }}
    >
      {(shown) => (
        <>
          <TextField label="Name" name="name" required maxLength={200} defaultValue={shown.name} />
          <TextField label="Type" name="type" required maxLength={200} defaultValue={shown.type} />
          <TextArea
            label="Description"
            name="description"
            maxLength={10_000}
            defaultValue={shown.description}
          />
        </>
      )}
    </EditForm>
  );
}
