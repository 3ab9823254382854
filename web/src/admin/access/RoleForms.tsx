import { useState } from "react";
import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { PermissionInput, AdminRoleFragment as Role } from "../../gql/graphql.ts";
import {
  Dialog,
  Form,
  Loaded,
  Options,
  Select,
  TextField,
  toast,
  type Values,
} from "../../ui/index.ts";
import { Changes } from "../parts/Changes.tsx";
import { RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";
import { type Tree, usePermissions } from "./permissions.tsx";

const createRole = graphql(`
  mutation AdminCreateRole($input: CreateRoleInput!) { createRole(input: $input) { id } }
`);
const updateRole = graphql(`
  mutation AdminUpdateRole($input: UpdateRoleInput!) { updateRole(input: $input) { id } }
`);
const previewQuery = graphql(`
  query AdminPreviewPermissions($roleID: ID!, $permissions: [PermissionInput!]!, $named: Boolean!) {
    previewPermissions(roleID: $roleID, permissions: $permissions) {
      action
      gained
      audience
      community { id displayName }
      contributors(first: 5) @include(if: $named) { ...AdminAffected }
    }
  }
`);
const updatePermissions = graphql(`
  mutation AdminUpdatePermissions($roleID: ID!, $permissions: [PermissionInput!]!) {
    updatePermissions(roleID: $roleID, permissions: $permissions) { id }
  }
`);

const colours = {
  "": "None",
  "#1f6feb": "Blue",
  "#1a7f37": "Green",
  "#d4a72c": "Yellow",
  "#e16f24": "Orange",
  "#cf222e": "Red",
  "#8250df": "Purple",
};

function RoleFields({ role }: { role?: Role }) {
  const { position, roles } = usePlace();
  const colour = role?.color ?? "";
  return (
    <>
      <div className="columns">
        <TextField label="Name" name="name" required maxLength={200} defaultValue={role?.name} />
        <Select label="Colour" name="color" defaultValue={colour}>
          <Options of={colour in colours ? colours : { ...colours, [colour]: colour }} />
        </Select>
      </div>
      <div className="columns">
        <TextField
          type="number"
          label="Rank"
          name="position"
          hint="Guest is 10, Member 20, Moderator 60 and Admin 80."
          required
          min={1}
          max={position - 1}
          defaultValue={role?.position ?? 15}
        />
        <RoleSelect
          label="Includes"
          name="inheritsID"
          hint="It also allows whatever this role allows."
          none="No other role"
          only={roles.filter(({ id }) => id !== role?.id)}
          saved={role?.inherits?.id}
        />
      </div>
    </>
  );
}

const roleOf = ({ text }: Values) => ({
  name: text("name"),
  position: Number(text("position")),
  color: text("color"),
  inheritsID: text("inheritsID") || null,
});

export function NewRole({ tree, close }: { tree: Tree; close: () => void }) {
  const { id: communityID } = usePlace();
  const permissions = usePermissions([], tree);
  return (
    <Form
      submit="Create role"
      onCancel={close}
      onSubmit={async (values) => {
        const input = { ...roleOf(values), communityID, permissions: permissions.read(values) };
        await mutate(createRole, { input: { ...input, color: input.color || null } });
        toast(`${input.name} is ready to give to members.`);
        close();
      }}
    >
      <RoleFields />
      {permissions.fields}
    </Form>
  );
}

export function EditRole({ role, close }: { role: Role; close: () => void }) {
  return (
    <Form
      submit="Save"
      onCancel={close}
      onSubmit={async (values) => {
        const input = { ...roleOf(values), id: role.id };
        await mutate(updateRole, { input: { ...input, clearInherits: !input.inheritsID } });
        toast("Saved.");
        close();
      }}
    >
      <RoleFields role={role} />
    </Form>
  );
}

export function EditPermissions(props: { role: Role; tree: Tree; close: () => void }) {
  const { role, tree, close } = props;
  const { fields, read } = usePermissions(role.permissions, tree);
  const [proposed, setProposed] = useState<PermissionInput[]>();
  return (
    <Form submit="Review changes" onCancel={close} onSubmit={(values) => setProposed(read(values))}>
      {fields}
      {proposed && (
        <Review
          roleID={role.id}
          permissions={proposed}
          onBack={() => setProposed(undefined)}
          onSaved={close}
        />
      )}
    </Form>
  );
}

function Review(props: {
  roleID: string;
  permissions: PermissionInput[];
  onBack: () => void;
  onSaved: () => void;
}) {
  const { onBack, onSaved, ...change } = props;
  const named = usePlace().can("GRANT");
  const [result] = useQuery({ query: previewQuery, variables: { ...change, named } });
  return (
    <Dialog title="Save these permissions?" onClose={onBack}>
      <Form
        submit="Save change"
        onCancel={onBack}
        onSubmit={async () => {
          await mutate(updatePermissions, change);
          toast("Saved. It holds for everyone from now on.");
          onSaved();
        }}
      >
        <Loaded result={result}>{(data) => <Changes changes={data.previewPermissions} />}</Loaded>
      </Form>
    </Dialog>
  );
}
