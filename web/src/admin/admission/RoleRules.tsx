import { useState } from "react";
import type { AccessMethod, ConflictResolution } from "../../gql/graphql.ts";
import { Card, Form, Options, Select, TextField } from "../../ui/index.ts";
import { RoleSelect } from "../parts/fields.tsx";
import { ListEditor, useEntries } from "../parts/ListEditor.tsx";
import { methods } from "./logic.ts";
import { methodNames, type Settings, useSave } from "./settings.ts";
import { Tester } from "./Tester.tsx";

const resolutions: Record<ConflictResolution, string> = {
  MOST_PERMISSIVE: "The highest role",
  LEAST_PERMISSIVE: "The lowest role",
  PRIORITY_ORDER: "That of the way that comes first",
};

/** Every order of the three methods, by its comma-separated names. */
const orders = Object.fromEntries(
  methods
    .flatMap((first) => {
      const rest = methods.filter((method) => method !== first);
      return [rest, rest.toReversed()].map((others) => [first, ...others]);
    })
    .map((order) => [order.join(), order.map((method) => methodNames[method]).join(", ")]),
);

export function RoleRules({ settings }: { settings: Settings }) {
  const save = useSave();
  const [entries, setEntries] = useEntries(settings.roleRules);
  const [resolution, setResolution] = useState(settings.conflictResolution);
  return (
    <>
      <Card
        title="Their role"
        lead="The first rule that fits decides. With none, the role of the list, domain or link does."
      >
        <Form
          submit="Save"
          onSubmit={({ text }) =>
            save({
              roleRules: entries.map(({ key }, index) => ({
                method: text(`method${key}`) as AccessMethod,
                emailPattern: text(`pattern${key}`) || null,
                roleID: text(`role${key}`),
                priority: entries.length - index,
              })),
              conflictResolution: resolution,
              priority: text("priority")
                ? (text("priority").split(",") as AccessMethod[])
                : undefined,
              defaultRoleID: text("defaultRoleID"),
            })
          }
        >
          <ListEditor ordered noun="rule" entries={entries} onChange={setEntries} max={100}>
            {({ key, saved }) => (
              <div className="columns">
                <Select label="Came in by" name={`method${key}`} defaultValue={saved?.method}>
                  <Options of={methodNames} />
                </Select>
                <TextField
                  label="With an address like"
                  name={`pattern${key}`}
                  placeholder="Any, or prof-*"
                  autoCapitalize="none"
                  defaultValue={saved?.emailPattern ?? ""}
                />
                <RoleSelect label="Becomes" name={`role${key}`} saved={saved?.role.id} />
              </div>
            )}
          </ListEditor>
          <div className="columns">
            <RoleSelect
              label="Default role"
              name="defaultRoleID"
              hint="When nothing else names one."
              saved={settings.defaultRole.id}
            />
            <Select
              label="When several ways name a role"
              value={resolution}
              onChange={({ target }) => setResolution(target.value as ConflictResolution)}
            >
              <Options of={resolutions} />
            </Select>
          </div>
          {resolution === "PRIORITY_ORDER" && (
            <Select
              label="Order of the ways"
              name="priority"
              defaultValue={settings.priority.join()}
            >
              <Options of={orders} />
            </Select>
          )}
        </Form>
      </Card>
      <Tester key={JSON.stringify(settings)} />
    </>
  );
}
