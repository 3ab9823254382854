import { graphql, mutate } from "../../api/index.ts";
import type { AdminRoleFragment as Role, UpdateRoleInput } from "../../gql/graphql.ts";
import { EditForm, Form, Options, Select, TextField, toast, type Values } from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";
import {
  asInput,
  PermissionFields,
  permissionsOf,
  permissionsPart,
  type Tree,
} from "./permissions.tsx";

const createRole = graphql(`
  mutation AdminCreateRole($input: CreateRoleInput!) { createRole(input: $input) { id } }
`);
const updateRole = graphql(`
  mutation AdminUpdateRole($input: UpdateRoleInput!, $replaces: UpdateRoleInput) {
    updateRole(input: $input, replaces: $replaces) { id }
  }
`);
const updatePermissions = graphql(`
  mutation AdminUpdatePermissions(
    $roleID: ID!
    $permissions: [PermissionInput!]!
    $replaces: [PermissionInput!]
  ) {
    updatePermissions(roleID: $roleID, permissions: $permissions, replaces: $replaces) { id }
  }
`);

const colours: Record<string, string> = {
  "": "None",
  "#1f6feb": "Blue",
  "#1a7f37": "Green",
  "#d4a72c": "Yellow",
  "#e16f24": "Orange",
  "#cf222e": "Red",
  "#8250df": "Purple",
};

const roleOf = ({ text }: Values) => ({
  name: text("name"),
  position: Number(text("position")),
  color: text("color"),
  inheritsID: text("inheritsID") || null,
});

type Details = ReturnType<typeof roleOf>;

function RoleFields({ roleID, role }: { roleID?: string; role?: Details }) {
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
          only={roles.filter(({ id }) => id !== roleID)}
          saved={role?.inheritsID ?? undefined}
        />
      </div>
    </>
  );
}

export function NewRole({ tree, close }: { tree: Tree; close: () => void }) {
  const { id: communityID } = usePlace();
  return (
    <Form
      submit="Create role"
      onCancel={close}
      onSubmit={async (values) => {
        const input = { ...roleOf(values), communityID, permissions: permissionsOf(values) };
        await mutate(createRole, { input: { ...input, color: input.color || null } });
        toast(`${input.name} is ready to give to members.`);
        close();
      }}
    >
      <RoleFields />
      <PermissionFields tree={tree} />
    </Form>
  );
}

export function EditRole({ role, close }: { role: Role; close: () => void }) {
  const { roles } = usePlace();
  const { id, name, position, color, inherits } = role;
  const editOf = (details: Partial<Details>): UpdateRoleInput => ({
    ...details,
    id,
    clearInherits: details.inheritsID === null,
  });
  return (
    <EditForm<Details>
      name="role"
      submit="Save"
      onCancel={close}
      saved={{ name, position, color: color ?? "", inheritsID: inherits?.id ?? null }}
      read={roleOf}
      parts={{
        name: "Name",
        position: "Rank",
        color: { label: "Colour", show: (colour) => colours[colour] ?? colour },
        inheritsID: {
          label: "Includes",
          show: (included) => roles.find((one) => one.id === included)?.name ?? "No other role",
        },
      }}
      onSave={async (changes, replaces) => {
        const input = editOf(changes);
        await previewFirst({ updateRole: input }, { title: `Change ${name}?`, onlyIfFelt: true });
        await mutate(updateRole, { input, replaces: editOf(replaces) });
        toast("Saved.");
        close();
      }}
    >
      {(shown) => <RoleFields roleID={id} role={shown} />}
    </EditForm>
  );
}

export function EditPermissions(props: { role: Role; tree: Tree; close: () => void }) {
  const { role, tree, close } = props;
  return (
    <EditForm
      name="permissions"
      submit="Review changes"
      onCancel={close}
      saved={{ permissions: role.permissions.map(asInput) }}
      read={(values) => ({ permissions: permissionsOf(values) })}
      parts={{ permissions: permissionsPart(tree) }}
      onSave={async ({ permissions = [] }, replaces) => {
        const change = { roleID: role.id, permissions };
        await previewFirst({ updatePermissions: change }, { title: "Save these permissions?" });
        await mutate(updatePermissions, { ...change, replaces: replaces.permissions });
        toast("Saved. It holds for everyone from now on.");
        close();
      }}
    >
      {(shown) => <PermissionFields saved={shown.permissions} tree={tree} />}
    </EditForm>
  );
}
