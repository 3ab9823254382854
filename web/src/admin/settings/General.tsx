import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { UpdateChallengeInput } from "../../gql/graphql.ts";
import { Button, Card, Form, Loaded, TextArea, TextField, toast } from "../../ui/index.ts";
import { DateField } from "../parts/fields.tsx";
import { type Place, usePlace } from "../place.ts";
import { Delete } from "./Delete.tsx";
import { NameFields, names, PrivateField } from "./NameFields.tsx";

const namesQuery = graphql(`
  query AdminNames($id: ID!) {
    hub(id: $id) { nameID }
    challenge(id: $id) { nameID }
    opportunity(id: $id) { nameID }
    organization(id: $id) { nameID }
    group(id: $id) { type }
  }
`);
const updateHub = graphql(`
  mutation AdminUpdateHub($input: UpdateHubInput!) { updateHub(input: $input) { id } }
`);
const updateOrganization = graphql(`
  mutation AdminUpdateOrganization($input: UpdateOrganizationInput!) {
    updateOrganization(input: $input) { id }
  }
`);
const updateChallenge = graphql(`
  mutation AdminUpdateChallenge($input: UpdateChallengeInput!) {
    updateChallenge(input: $input) { id }
  }
`);
const updateOpportunity = graphql(`
  mutation AdminUpdateOpportunity($input: UpdateOpportunityInput!) {
    updateOpportunity(input: $input) { id }
  }
`);
const updateGroup = graphql(`
  mutation AdminUpdateGroup($input: UpdateGroupInput!) { updateGroup(input: $input) { id } }
`);

function update({ id, kind }: Place, changes: Omit<UpdateChallengeInput, "id">) {
  const variables = { input: { id, ...changes } };
  if (kind === "HUB") return mutate(updateHub, variables);
  if (kind === "ORGANIZATION") return mutate(updateOrganization, variables);
  if (kind === "CHALLENGE") return mutate(updateChallenge, variables);
  return mutate(updateOpportunity, variables);
}

export function General() {
  const place = usePlace();
  return (
    <>
      {place.can("UPDATE") && <Details />}
      {place.can("UPDATE") && place.parent && <Archive />}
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
          return (
            <Form
              submit="Save"
              onSubmit={async (values) => {
                const nested = place.parent && { private: values.checked("private") };
                await update(place, { ...names(values), ...nested });
                toast("Saved.");
              }}
            >
              <NameFields saved={{ ...place, nameID }} />
              {place.parent && <PrivateField saved={place.private} />}
            </Form>
          );
        }}
      </Loaded>
    </Card>
  );
}

function GroupDetails({ type }: { type: string }) {
  const { id, displayName, description } = usePlace();
  return (
    <Form
      submit="Save"
      onSubmit={async ({ text }) => {
        await mutate(updateGroup, {
          input: { id, name: text("name"), type: text("type"), description: text("description") },
        });
        toast("Saved.");
      }}
    >
      <TextField label="Name" name="name" required maxLength={200} defaultValue={displayName} />
      <TextField label="Type" name="type" required maxLength={200} defaultValue={type} />
      <TextArea
        label="Description"
        name="description"
        maxLength={10_000}
        defaultValue={description}
      />
    </Form>
  );
}

function Archive() {
  const place = usePlace();
  if (place.parent?.archived) {
    const lead = `It is archived along with ${place.parent.displayName}, and comes back with it.`;
    return <Card title="Archived" lead={lead} />;
  }
  async function setArchived(archived: boolean) {
    await update(place, { archived });
    toast(archived ? "Archived." : "It is open again.");
  }
  if (place.archived) {
    return (
      <Card
        title="Archived"
        lead="Members can read it and leave it, and nothing else."
        actions={<Button onClick={() => setArchived(false)}>Reopen</Button>}
      />
    );
  }
  return (
    <Card title="Archive" lead="Makes it read-only. You can reopen it at any time.">
      <Form
        submit="Save date"
        actions={<Button onClick={() => setArchived(true)}>Archive now</Button>}
        onSubmit={async (values) => {
          const archiveAt = values.time("archiveAt");
          await update(place, archiveAt ? { archiveAt } : { archived: false });
          toast(archiveAt ? "It will archive itself that day." : "It will stay open.");
        }}
      >
        <DateField
          label="Archive by itself on"
          name="archiveAt"
          hint="Leave empty to keep it open."
          saved={place.archivedAt}
        />
      </Form>
    </Card>
  );
}
