import { useState } from "react";
import type { AccessMethod, ConflictResolution, RoleRuleInput } from "../../gql/graphql.ts";
import { Card, EditForm, Options, Select, TextField, type Values } from "../../ui/index.ts";
import { RoleSelect, useRoleName } from "../parts/fields.tsx";
import { ListEditor } from "../parts/ListEditor.tsx";
import { useSave } from "./save.tsx";
import { type Changes, methodNames, type Settings, useMethodOptions } from "./settings.ts";
import { Tester } from "./Tester.tsx";

const resolutions: Record<ConflictResolution, string> = {
  MOST_PERMISSIVE: "The highest role",
  LEAST_PERMISSIVE: "The lowest role",
  PRIORITY_ORDER: "That of the way that comes first",
};

/** Every order of some methods. */
function ordersOf(methods: AccessMethod[]): AccessMethod[][] {
  if (methods.length === 0) return [[]];
  return methods.flatMap((first) =>
    ordersOf(methods.filter((method) => method !== first)).map((rest) => [first, ...rest]),
  );
}

const orderWords = (order: AccessMethod[] = []) =>
  order.map((method) => methodNames[method]).join(", ");

interface Saved {
  roleRules: RoleRuleInput[];
  defaultRoleID: string;
  conflictResolution: ConflictResolution;
  priority?: AccessMethod[];
}

function read({ text, all }: Values): Saved {
  return {
    roleRules: all("rule").map((key, index, keys) => ({
      method: text(`method${key}`) as AccessMethod,
      emailPattern: text(`emailPattern${key}`) || null,
      roleID: text(`roleID${key}`),
      priority: keys.length - index,
    })),
    defaultRoleID: text("defaultRoleID"),
    conflictResolution: text("conflictResolution") as ConflictResolution,
    priority: text("priority") ? (text("priority").split(",") as AccessMethod[]) : undefined,
  };
}

export function RoleRules({ settings }: { settings: Settings }) {
  const save = useSave();
  const roleName = useRoleName();
  const [draft, setDraft] = useState<Changes>({});
  const ruleWords = ({ method, emailPattern, roleID }: RoleRuleInput) =>
    `${methodNames[method]}, ${emailPattern ?? "any address"}: ${roleName(roleID)}`;
  const inWords = (rules: RoleRuleInput[] = []) => rules.map(ruleWords).join("\n") || "No rules";
  return (
    <>
      <Card
        title="Their role"
        lead="The first rule that fits decides. With none, the role of the way in does."
      >
        <EditForm<Saved>
          name="roles"
          submit="Save"
          saved={{
            roleRules: settings.roleRules.map(({ role, ...rule }) => ({
              ...rule,
              roleID: role.id,
            })),
            defaultRoleID: settings.defaultRole.id,
            conflictResolution: settings.conflictResolution,
            priority: settings.priority,
          }}
          read={read}
          parts={{
            roleRules: { label: "Rules", show: inWords },
            defaultRoleID: { label: "Default role", show: roleName },
            conflictResolution: {
              label: "When several ways name a role",
              show: (way) => resolutions[way],
            },
            priority: { label: "Order of the ways", show: orderWords },
          }}
          onDraft={setDraft}
          onSave={(changes, replaces) => {
            const shift = {
              who: "Role rules",
              now: inWords(replaces.roleRules),
              after: inWords(changes.roleRules),
            };
            return save(changes, replaces, { shifts: changes.roleRules && [shift] });
          }}
        >
          {(shown) => <Fields {...shown} />}
        </EditForm>
      </Card>
      <Tester draft={draft} />
    </>
  );
}

function Fields(shown: Saved) {
  const [resolution, setResolution] = useState<string>(shown.conflictResolution);
  const methods = useMethodOptions();
  return (
    <>
      <ListEditor ordered noun="rule" saved={shown.roleRules} max={100}>
        {({ key, saved }) => (
          <div className="columns">
            <Select label="Came in by" name={`method${key}`} defaultValue={saved?.method}>
              <Options of={methods} />
            </Select>
            <TextField
              label="With an address like"
              name={`emailPattern${key}`}
              placeholder="Any, or prof-*"
              autoCapitalize="none"
              defaultValue={saved?.emailPattern ?? ""}
            />
            <RoleSelect label="Becomes" name={`roleID${key}`} saved={saved?.roleID} />
          </div>
        )}
      </ListEditor>
      <div className="columns">
        <RoleSelect
          label="Default role"
          name="defaultRoleID"
          hint="When nothing else names one."
          saved={shown.defaultRoleID}
        />
        <Select
          label="When several ways name a role"
          name="conflictResolution"
          value={resolution}
          onChange={({ target }) => setResolution(target.value)}
        >
          <Options of={resolutions} />
        </Select>
      </div>
      {resolution === "PRIORITY_ORDER" && (
        <Select label="Order of the ways" name="priority" defaultValue={shown.priority?.join()}>
          <Options
            of={ordersOf(methods.map(([method]) => method)).map((order) => [
              order.join(),
              orderWords(order),
            ])}
          />
        </Select>
      )}
    </>
  );
}
