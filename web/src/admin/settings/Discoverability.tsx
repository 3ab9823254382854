import { graphql, mutate } from "../../api/index.ts";
import type { Discoverability as Value } from "../../gql/graphql.ts";
import { Card, Checkbox, EditForm, toast, words } from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const setDiscoverability = graphql(`
  mutation AdminSetDiscoverability($id: ID!, $value: Discoverability!, $replaces: Discoverability) {
    setDiscoverability(communityID: $id, value: $value, replaces: $replaces) { id }
  }
`);

const meanings: Record<Value, string> = {
  LISTED: "Anyone finds its name and description in lists and searches.",
  UNLISTED:
    "Anyone with its address sees its name and description. It is in no list, search or profile.",
  SECRET:
    "To outsiders it does not exist. They cannot read it, join it or apply, whatever is set for everyone. Invitations, links and admission still work.",
};

export function Discoverability() {
  const { id, noun, discoverability } = usePlace();
  return (
    <Card title="Who can find it" lead={`What people with no tie to this ${noun} can learn of it.`}>
      <EditForm
        name="discoverability"
        submit="Save who can find it"
        saved={{ value: discoverability }}
        read={({ text }) => ({ value: text("value") as Value })}
        parts={{ value: { label: "Who can find it", show: words } }}
        onSave={async ({ value = discoverability }, replaces) => {
          await mutate(setDiscoverability, { id, value, replaces: replaces.value });
          toast("Saved. It holds for everyone from now on.");
        }}
      >
        {(shown) =>
          Object.entries(meanings).map(([value, hint]) => (
            <Checkbox
              key={value}
              type="radio"
              name="value"
              value={value}
              label={words(value)}
              hint={hint}
              defaultChecked={value === shown.value}
            />
          ))
        }
      </EditForm>
    </Card>
  );
}
