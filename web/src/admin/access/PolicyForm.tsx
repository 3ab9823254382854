import { useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import type {
  PermissionInput,
  AdminPolicyFragment as Policy,
  UpdatePolicyInput,
} from "../../gql/graphql.ts";
import { EditForm, Form, matches, TextField, Ticks, toast, type Values } from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { earlierEnd } from "../parts/ends.ts";
import { DateField, dateOf, datePart, JSONField, jsonOf } from "../parts/fields.tsx";
import { type Choice, Picker, type Search } from "../parts/Picker.tsx";
import { findAny, findGroups, findMembers, findOrganizations } from "../parts/searches.ts";
import { usePlace } from "../place.ts";
import {
  asInput,
  PermissionFields,
  permissionsOf,
  permissionsPart,
  type Tree,
} from "./permissions.tsx";
import { savedWords } from "./policyStates.ts";

const createPolicy = graphql(`
  mutation AdminCreatePolicy($input: CreatePolicyInput!) {
    createPolicy(input: $input) { id expiresAt state }
  }
`);
const updatePolicy = graphql(`
  mutation AdminUpdatePolicy($input: UpdatePolicyInput!, $replaces: UpdatePolicyInput) {
    updatePolicy(input: $input, replaces: $replaces) { id expiresAt state }
  }
`);

/** What the form holds. People and communities keep their names, so that a conflict can show them. */
interface Terms {
  name: string;
  expiresAt: string | null;
  roleIDs: string[];
  memberOf: Choice[];
  users: Choice[];
  permissions: PermissionInput[];
  variables: unknown;
}

const idsOf = (some: { id: string }[]) => some.map(({ id }) => id);
const namesOf = (some: Choice[]) => some.map((one) => one.displayName).join(", ") || "Nobody";

function termsOf(values: Values): Terms {
  const chosen = (name: string) => values.all(name).map((one): Choice => JSON.parse(one));
  return {
    name: values.text("name"),
    expiresAt: dateOf(values, "expiresAt"),
    roleIDs: values.all("roleIDs"),
    memberOf: chosen("memberOf"),
    users: chosen("userIDs"),
    permissions: permissionsOf(values),
    variables: jsonOf(values, "variables"),
  };
}

function inputOf<Some extends Partial<Terms>>({ users, memberOf, ...rest }: Some) {
  return { ...rest, userIDs: users && idsOf(users), memberOf: memberOf && idsOf(memberOf) };
}

export function NewPolicy({ tree, close }: { tree: Tree; close: () => void }) {
  const { id: communityID } = usePlace();
  return (
    <Form
      submit="Create policy"
      onCancel={close}
      onSubmit={async (values) => {
        const input = { ...inputOf(termsOf(values)), communityID };
        await previewFirst(
          { createPolicy: input },
          { title: `Create ${input.name}?`, confirm: "Create it" },
        );
        const saved = (await mutate(createPolicy, { input })).createPolicy;
        toast(savedWords(saved.state) + earlierEnd(input.expiresAt, saved.expiresAt));
        close();
      }}
    >
      <PolicyFields tree={tree} />
    </Form>
  );
}

export function EditPolicy(props: { policy: Policy; tree: Tree; close: () => void }) {
  const { policy, tree, close } = props;
  const { roles } = usePlace();
  const saved: Terms = {
    name: policy.name,
    expiresAt: policy.expiresAt ?? null,
    roleIDs: idsOf(policy.roles),
    memberOf: policy.memberOf,
    users: policy.users,
    permissions: policy.permissions.map(asInput),
    variables: policy.variables,
  };

  function editOf(terms: Partial<Terms>): UpdatePolicyInput {
    return { ...inputOf(terms), id: policy.id, clearExpiry: terms.expiresAt === null };
  }

  function roleNames(ids: string[]) {
    const named = roles.filter(({ id }) => ids.includes(id));
    return named.map(({ name }) => name).join(", ") || "None";
  }

  return (
    <EditForm
      name="policy"
      submit="Save policy"
      onCancel={close}
      saved={saved}
      read={termsOf}
      parts={{
        name: "Name",
        expiresAt: datePart("Ends"),
        roleIDs: { label: "For holders of these roles", show: roleNames },
        memberOf: { label: "For members of", show: namesOf },
        users: { label: "For these people", show: namesOf },
        permissions: permissionsPart(tree),
        variables: { label: "Variables", show: (json) => <code>{JSON.stringify(json)}</code> },
      }}
      onSave={async (changes, replaces) => {
        const input = editOf(changes);
        await previewFirst(
          { updatePolicy: input },
          { title: `Change ${policy.name}?`, onlyIfFelt: true },
        );
        const now = (await mutate(updatePolicy, { input, replaces: editOf(replaces) }))
          .updatePolicy;
        const asked = "expiresAt" in changes ? changes.expiresAt : policy.expiresAt;
        toast(savedWords(now.state) + earlierEnd(asked, now.expiresAt));
        close();
      }}
    >
      {(shown) => <PolicyFields shown={shown} tree={tree} />}
    </EditForm>
  );
}

function PolicyFields({ shown, tree }: { shown?: Terms; tree: Tree }) {
  const place = usePlace();

  async function findCommunities(text: string) {
    const inTree = tree.nodes?.filter(({ displayName }) => matches(displayName, text));
    const elsewhere = await findAny(findGroups, findOrganizations)(text);
    return [...(inTree ?? []), ...elsewhere];
  }

  return (
    <>
      <div className="columns">
        <TextField label="Name" name="name" required maxLength={200} defaultValue={shown?.name} />
        <DateField label="Ends (optional)" name="expiresAt" saved={shown?.expiresAt} />
      </div>
      <Ticks
        label="For holders of these roles"
        name="roleIDs"
        of={place.roles.map(({ id, name }) => [id, name])}
        saved={shown?.roleIDs}
      />
      <div className="columns">
        <PickerField
          label="For members of"
          name="memberOf"
          hint="This community, a group or an organization."
          search={findCommunities}
          saved={shown?.memberOf}
        />
        <PickerField
          label="For these people"
          name="userIDs"
          search={findMembers(place.id, place.root.id)}
          saved={shown?.users}
        />
      </div>
      <PermissionFields saved={shown?.permissions} tree={tree} atLeast={shown ? 0 : 1} />
      <details>
        <summary>Variables for conditions</summary>
        <JSONField label="Variables, as JSON" name="variables" saved={shown?.variables} />
      </details>
    </>
  );
}

/** A Picker that keeps its choices in the form, each as JSON. */
function PickerField(props: {
  label: string;
  name: string;
  hint?: string;
  search: Search;
  saved?: Choice[];
}) {
  const { name, saved = [], ...picker } = props;
  const [chosen, setChosen] = useState(saved);
  return (
    <>
      <Picker {...picker} chosen={chosen} onChange={setChosen} />
      {chosen.map(({ id, displayName }) => (
        <input key={id} type="hidden" name={name} value={JSON.stringify({ id, displayName })} />
      ))}
    </>
  );
}
