// Showing and editing the permissions of a role or a policy.

import { useState } from "react";
import { graphql, Problem, usePaged } from "../../api/index.ts";
import type {
  Effect,
  AdminPermissionFragment as Permission,
  PermissionInput,
} from "../../gql/graphql.ts";
import {
  Badge,
  Checkbox,
  Options,
  Paged,
  Select,
  TextArea,
  TextField,
  Ticks,
  type Values,
  words,
} from "../../ui/index.ts";
import { actionWords, privileges } from "../parts/actions.ts";
import { type Entry, ListEditor } from "../parts/ListEditor.tsx";
import { usePlace } from "../place.ts";

graphql(`
  fragment AdminPermission on Permission {
    effect actions communityIDs condition reach everyApplicationAction
  }
`);
const treeQuery = graphql(`
  query AdminTree($id: ID!, $after: String) {
    whereCan(action: "READ", hubID: $id, first: 200, after: $after) {
      nodes { id displayName private }
      totalCount
      pageInfo { hasNextPage endCursor }
    }
  }
`);

/** The communities of this tree that a permission can name. */
export function useTree() {
  return usePaged(treeQuery, { id: usePlace().root.id }, (data) => data.whereCan);
}

export type Tree = ReturnType<typeof useTree>;

const reaches = { HERE_AND_BELOW: "", HERE_ONLY: "only where held", BELOW_ONLY: "only below" };

/** A permission as it is sent, and for a built-in role what else is said of it. */
type Shown = PermissionInput & Partial<Pick<Permission, "reach" | "everyApplicationAction">>;

export function PermissionList({ permissions, tree }: { permissions: Shown[]; tree: Tree }) {
  const nameOf = (id: string) => tree.nodes?.find((node) => node.id === id)?.displayName ?? "…";
  return permissions.map((permission, index) => {
    const { effect, actions, communityIDs, condition, reach = "HERE_AND_BELOW" } = permission;
    const all =
      permission.everyApplicationAction && !actions.includes("*")
        ? ["Every application action"]
        : [];
    const where = communityIDs
      ? `in ${communityIDs.map(nameOf).join(", ") || "no community you can see"}`
      : reaches[reach];
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: permissions have no identity
      <p key={index} className="permission">
        <Badge tone={effect === "ALLOW" ? "good" : "bad"}>{words(effect)}</Badge>{" "}
        {[...actions.map(actionWords), ...all].join(" · ")} {where && <em>{where}</em>}
        {condition && (
          <>
            {" "}
            if <code>{condition}</code>
          </>
        )}
      </p>
    );
  });
}

export function asInput({ effect, actions, communityIDs, condition }: Permission): PermissionInput {
  return { effect, actions, communityIDs, condition };
}

/** How an EditForm shows permissions in a conflict. */
export const permissionsPart = (tree: Tree) => ({
  label: "Permissions",
  show: (permissions: PermissionInput[]) =>
    permissions.length > 0 ? <PermissionList permissions={permissions} tree={tree} /> : "None",
});

export function PermissionFields(props: {
  saved?: PermissionInput[];
  tree: Tree;
  atLeast?: number;
}) {
  return (
    <ListEditor
      noun="permission"
      saved={props.saved ?? []}
      atLeast={props.atLeast}
      max={50}
      empty="It has no permissions of its own yet."
    >
      {(entry) => <Fields entry={entry} tree={props.tree} />}
    </ListEditor>
  );
}

/** Reads PermissionFields. */
export function permissionsOf(values: Values): PermissionInput[] {
  return values.all("permission").map((key, index) => {
    const typed = values.text(`other${key}`).split(",");
    const actions = [...values.all(`actions${key}`), ...typed.map((name) => name.trim())];
    const narrowed = values.text(`scope${key}`) === "chosen";
    if (!actions.some(Boolean)) {
      throw new Problem(`Choose at least one action for permission ${index + 1}.`);
    }
    return {
      effect: values.text(`effect${key}`) as Effect,
      actions: actions.filter(Boolean),
      // Sorted, since their fields change places as the tree loads.
      communityIDs: narrowed ? values.all(`where${key}`).toSorted() : null,
      condition: values.text(`condition${key}`) || null,
    };
  });
}

function Fields({ entry: { key, saved }, tree }: { entry: Entry<PermissionInput>; tree: Tree }) {
  const [narrowed, setNarrowed] = useState(!!saved?.communityIDs);
  const offered = [...privileges, "*"];
  const notLoaded = saved?.communityIDs?.filter((id) => !tree.nodes?.some((n) => n.id === id));
  return (
    <>
      <div className="columns">
        <Select label="Effect" name={`effect${key}`} defaultValue={saved?.effect}>
          <Options of={{ ALLOW: "Allow", DENY: "Deny, whatever allows it" }} />
        </Select>
        <Select
          label="Where"
          name={`scope${key}`}
          data-field="communityIDs"
          value={narrowed ? "chosen" : "all"}
          onChange={({ target }) => setNarrowed(target.value === "chosen")}
        >
          <Options of={{ all: "Wherever it applies", chosen: "Only in chosen communities" }} />
        </Select>
      </div>
      {narrowed && (
        <fieldset>
          <legend>Communities, each with what lies below it</legend>
          {notLoaded?.map((id) => (
            <input key={id} type="hidden" name={`where${key}`} value={id} />
          ))}
          <Paged list={tree} empty={<p className="hint">You can see none.</p>}>
            {(communities) => (
              <div className="columns ticks">
                {communities.map(({ id, displayName, private: closed }) => (
                  <Checkbox
                    key={id}
                    label={closed ? `${displayName} (private)` : displayName}
                    name={`where${key}`}
                    value={id}
                    defaultChecked={saved?.communityIDs?.includes(id)}
                  />
                ))}
              </div>
            )}
          </Paged>
        </fieldset>
      )}
      <Ticks
        label="Actions"
        name={`actions${key}`}
        of={offered.map((action) => [action, actionWords(action)])}
        saved={saved?.actions}
      />
      <div className="columns">
        <TextField
          label="Your application's own actions"
          name={`other${key}`}
          data-field="actions"
          hint="Optional, with commas between them."
          autoCapitalize="none"
          defaultValue={saved?.actions.filter((action) => !offered.includes(action)).join(", ")}
        />
        <TextArea
          rows={1}
          label="Only if"
          name={`condition${key}`}
          hint="An optional CEL condition, such as user.external"
          className="code"
          autoCapitalize="none"
          spellCheck={false}
          maxLength={4000}
          defaultValue={saved?.condition ?? ""}
        />
      </div>
    </>
  );
}
