import { useEffect, useState } from "react";
import { useQuery } from "urql";
import { ask, graphql, mutate } from "../../api/index.ts";
import type { AdminPreferencesQuery } from "../../gql/graphql.ts";
import { Card, Checkbox, Dialog, Failure, Form, Loaded, toast, words } from "../../ui/index.ts";
import { Changes } from "../parts/Changes.tsx";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { findOrganizations } from "../parts/searches.ts";
import { usePlace } from "../place.ts";

const preferencesQuery = graphql(`
  query AdminPreferences($id: ID!) {
    hub(id: $id) {
      preferences { value definition { type valueType group displayName description } }
    }
  }
`);
const previewQuery = graphql(`
  query AdminPreviewPreference($input: UpdateHubPreferenceInput!, $named: Boolean!) {
    previewHubPreference(input: $input) {
      action: privilege
      gained
      audience
      community { id displayName }
      contributors(first: 5) @include(if: $named) { ...AdminAffected }
    }
  }
`);
const updatePreference = graphql(`
  mutation AdminUpdatePreference($input: UpdateHubPreferenceInput!) {
    updateHubPreference(input: $input) { value }
  }
`);
const organizationQuery = graphql(`
  query AdminOrganization($id: ID!) { organization(id: $id) { id displayName } }
`);

type Preference = NonNullable<NonNullable<AdminPreferencesQuery["hub"]>["preferences"]>[number];

/** A value that is not saved yet, and the change in a few words. */
interface Proposal {
  value: boolean | string[];
  title: string;
}

/** Drawn from the server's definitions alone, so a new preference needs no change here. */
export function Preferences() {
  const [result] = useQuery({ query: preferencesQuery, variables: { id: usePlace().id } });
  return (
    <Loaded result={result}>
      {({ hub }) => {
        const preferences = hub?.preferences ?? [];
        return [...new Set(preferences.map(({ definition }) => definition.group))].map((group) => (
          <Card
            key={group}
            title={words(group.replace(/^HUB_/, ""))}
            lead="You see who gains or loses what before anything is saved."
          >
            {preferences
              .filter(({ definition }) => definition.group === group)
              .map((preference) => (
                <Control key={preference.definition.type} {...preference} />
              ))}
          </Card>
        ));
      }}
    </Loaded>
  );
}

function Control({ definition, value }: Preference) {
  const [proposal, setProposal] = useState<Proposal>();
  const field = { label: definition.displayName, hint: definition.description };
  return (
    <>
      {Array.isArray(value) ? (
        <Organizations {...field} ids={value} onChange={setProposal} />
      ) : (
        <Checkbox
          {...field}
          role="switch"
          checked={value}
          onChange={() =>
            setProposal({
              value: !value,
              title: `Switch ${value ? "off" : "on"} “${field.label}”?`,
            })
          }
        />
      )}
      {proposal && (
        <Preview type={definition.type} {...proposal} onClose={() => setProposal(undefined)} />
      )}
    </>
  );
}

function Organizations(props: {
  label: string;
  hint: string;
  ids: string[];
  onChange: (proposal: Proposal) => void;
}) {
  const { ids, onChange, ...field } = props;
  const [known, setKnown] = useState<Choice[]>([]);
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    Promise.all(ids.map((id) => ask(organizationQuery, { id }))).then((found) => {
      setKnown((before) => [...found.flatMap((data) => data.organization ?? []), ...before]);
      setError(undefined);
    }, setError);
  }, [ids]);

  if (error) return <Failure error={error} />;
  const chosen = ids.map((id) => known.find((one) => one.id === id) ?? { id, displayName: "…" });
  return (
    <Picker
      {...field}
      search={findOrganizations}
      chosen={chosen}
      onChange={(next) => {
        const added = next.find((choice) => !chosen.includes(choice));
        const removed = chosen.find((choice) => !next.includes(choice));
        onChange({
          value: next.map((choice) => choice.id),
          title: added ? `Add ${added.displayName}?` : `Remove ${removed?.displayName}?`,
        });
      }}
    />
  );
}

function Preview(props: Proposal & { type: Preference["definition"]["type"]; onClose(): void }) {
  const { type, value, title, onClose } = props;
  const place = usePlace();
  const input = { hubID: place.id, type, value };
  const [result] = useQuery({
    query: previewQuery,
    variables: { input, named: place.can("GRANT") },
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        submit="Save change"
        onCancel={onClose}
        onSubmit={async () => {
          await mutate(updatePreference, { input });
          toast("Saved. It holds for everyone from now on.");
          onClose();
        }}
      >
        <Loaded result={result}>{(data) => <Changes changes={data.previewHubPreference} />}</Loaded>
      </Form>
    </Dialog>
  );
}
