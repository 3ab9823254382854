import { useEffect, useState } from "react";
import { useQuery } from "urql";
import { ask, graphql, mutate } from "../../api/index.ts";
import type { AdminPreferencesQuery } from "../../gql/graphql.ts";
import { Card, Checkbox, Failure, Loaded, Notice, toast, words } from "../../ui/index.ts";
import { refusalOf, useRefusal } from "../../ui/refusal.ts";
import { previewFirst } from "../parts/Changes.tsx";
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
const updatePreference = graphql(`
  mutation AdminUpdatePreference(
    $input: UpdateHubPreferenceInput!
    $replaces: UpdateHubPreferenceInput
  ) {
    updateHubPreference(input: $input, replaces: $replaces) { value }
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

export function Preferences() {
  return (
    <>
      {usePlace().discoverability === "SECRET" && (
        <Notice tone="warn">
          This hub is secret, so what these settings give to anyone is given to no outsider. That is
          set under General.
        </Notice>
      )}
      <Groups />
    </>
  );
}

/** Drawn from the server's definitions alone, so a new preference needs no change here. */
function Groups() {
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

/** Shows the server's value, and saves each change by itself once its preview is agreed to. */
function Control({ definition, value }: Preference) {
  const which = { hubID: usePlace().id, type: definition.type };
  const [refusal, refuse] = useRefusal();

  async function propose({ value: wanted, title }: Proposal) {
    const input = { ...which, value: wanted };
    refuse(undefined);
    try {
      await previewFirst({ updateHubPreference: input }, { title });
      await mutate(updatePreference, { input, replaces: { ...which, value } });
      toast("Saved. It holds for everyone from now on.");
    } catch (error) {
      refuse(refusalOf(error));
    }
  }

  const field = { label: definition.displayName, hint: definition.description };
  return (
    <>
      {Array.isArray(value) ? (
        <Organizations {...field} ids={value} onChange={propose} />
      ) : (
        <Checkbox
          {...field}
          role="switch"
          checked={value}
          onChange={() =>
            propose({
              value: !value,
              title: `Switch ${value ? "off" : "on"} “${field.label}”?`,
            })
          }
        />
      )}
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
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
