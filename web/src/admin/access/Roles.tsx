import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { AdminRoleFragment as Role } from "../../gql/graphql.ts";
import {
  Badge,
  Button,
  Card,
  count,
  DialogButton,
  Form,
  Loaded,
  Row,
  TextField,
  toast,
} from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { usePlace } from "../place.ts";
import { PermissionList, type Tree, useTree } from "./permissions.tsx";
import { EditPermissions, EditRole, NewRole } from "./RoleForms.tsx";

const rolesQuery = graphql(`
  query AdminRoles($id: ID!) { community(id: $id) { roles { ...AdminRole } } }
  fragment AdminRole on Role {
    id
    name
    position
    isCustom
    color
    memberCount
    inherits { id name }
    permissions { ...AdminPermission }
  }
`);
const copyRole = graphql(`
  mutation AdminCopyRole($input: CopyRoleInput!) { copyRole(input: $input) { id } }
`);
const deleteRole = graphql(`mutation AdminDeleteRole($id: ID!) { deleteRole(id: $id) }`);

export function Roles() {
  const [result] = useQuery({ query: rolesQuery, variables: { id: usePlace().id } });
  const tree = useTree();
  return (
    <Card
      title="Roles"
      lead="Highest rank first. People can manage only those who rank below them."
      actions={
        <DialogButton wide variant="primary" icon="plus" label="New role">
          {(close) => <NewRole tree={tree} close={close} />}
        </DialogButton>
      }
    >
      <Loaded result={result}>
        {({ community }) => (
          <ul className="rows">
            {community?.roles?.toReversed().map((role) => (
              <RoleRow key={role.id} role={role} tree={tree} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}

async function remove({ id, name }: Role) {
  await previewFirst(
    { deleteRole: id },
    {
      title: `Delete ${name}?`,
      confirm: "Delete",
      danger: true,
      lead: "Everyone who holds it loses it, and anyone left with no other role becomes a Guest.",
    },
  );
  await mutate(deleteRole, { id });
  toast(`${name} is deleted.`);
}

function RoleRow({ role, tree }: { role: Role; tree: Tree }) {
  const { id, name, position } = role;
  const below = position < usePlace().position;
  return (
    <Row
      title={
        <>
          <span className="swatch" style={{ background: role.color ?? undefined }} /> {name}{" "}
          {!role.isCustom && <Badge>Built in</Badge>}
        </>
      }
      detail={
        <>
          Rank {position} · {count(role.memberCount, "holder")}
          {role.inherits && ` · includes ${role.inherits.name}`}
          <PermissionList permissions={role.permissions} tree={tree} />
        </>
      }
    >
      {role.isCustom && below && (
        <>
          <DialogButton small label="Edit" about={name}>
            {(close) => <EditRole role={role} close={close} />}
          </DialogButton>
          <DialogButton small wide label="Permissions" about={`of ${name}`}>
            {(close) => <EditPermissions role={role} tree={tree} close={close} />}
          </DialogButton>
          <Button small aria-label={`Delete ${name}`} onClick={() => remove(role)}>
            Delete
          </Button>
        </>
      )}
      {below && (
        <DialogButton small label="Copy" about={name}>
          {(close) => (
            <Form
              submit="Create role"
              onCancel={close}
              onSubmit={async (values) => {
                await mutate(copyRole, { input: { roleID: id, name: values.text("name") } });
                toast("The copy is ready to edit.");
                close();
              }}
            >
              <TextField label="Name of the copy" name="name" required maxLength={200} />
            </Form>
          )}
        </DialogButton>
      )}
    </Row>
  );
}
