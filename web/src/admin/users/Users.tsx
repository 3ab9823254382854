import { useState } from "react";
import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import { useViewer } from "../../shell/viewer.tsx";
import {
  Avatar,
  Badge,
  Card,
  Checkbox,
  count,
  DialogButton,
  dotted,
  Empty,
  Form,
  NotFound,
  Page,
  PagedRows,
  Row,
  SearchBox,
  TextField,
  toast,
} from "../../ui/index.ts";
import { ActAsAdmin } from "../parts/ActAsAdmin.tsx";
import { Name } from "../parts/Name.tsx";
import { ManageUser } from "./ManageUser.tsx";

const usersQuery = graphql(`
  query AdminUsers($search: String, $after: String) {
    users(search: $search, after: $after) {
      nodes { ...AdminName ...ManagedUser }
      totalCount
      pageInfo { hasNextPage endCursor }
    }
  }
`);
const createUser = graphql(`
  mutation AdminCreateUser($input: CreateUserInput!) { createUser(input: $input) { displayName } }
`);

/** Every account on the server, for an acting platform admin. */
export default function Users() {
  if (!useViewer()?.isPlatformAdmin) return <NotFound />;
  if (!actingAsAdmin) {
    return (
      <ActAsAdmin title="Users" lead="Only an acting platform admin sees and manages users." />
    );
  }
  return (
    <Page
      narrow
      title="Users"
      lead="Every account on this server, oldest first."
      actions={
        <DialogButton variant="primary" icon="plus" label="New user">
          {(close) => <NewUser close={close} />}
        </DialogButton>
      }
    >
      <UserList />
    </Page>
  );
}

function UserList() {
  const [search, setSearch] = useState("");
  const list = usePaged(usersQuery, { search }, (data) => data.users);
  return (
    <Card title={list.nodes ? count(list.totalCount, "user") + (search && " found") : "…"}>
      <SearchBox label="Search by name or address" onSearch={setSearch} />
      <PagedRows list={list} empty={<Empty icon="people" title="No user matches that" />}>
        {(user) => (
          <Row
            key={user.id}
            before={<Avatar name={user.displayName} />}
            title={
              <>
                <Name of={user} /> {user.isBot && <Badge>Bot</Badge>}
                {user.isPlatformAdmin && <Badge tone="info">Platform admin</Badge>}{" "}
                {user.email && !user.emailVerified && <Badge tone="warn">Not verified</Badge>}{" "}
                {user.suspended && <Badge tone="bad">Suspended</Badge>}
              </>
            }
            detail={dotted([
              `@${user.nameID}`,
              user.email,
              user.externalID && `External ID ${user.externalID}`,
            ])}
          >
            <DialogButton small wide label="Manage" about={user.displayName}>
              {(close) => <ManageUser user={user} onClose={close} />}
            </DialogButton>
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

function NewUser({ close }: { close: () => void }) {
  return (
    <Form
      submit="Create user"
      onCancel={close}
      onSubmit={async ({ text, checked }) => {
        const input = {
          email: text("email") || null,
          emailVerified: checked("emailVerified"),
          displayName: text("displayName") || null,
          nameID: text("nameID") || null,
          externalID: text("externalID") || null,
        };
        const { displayName } = (await mutate(createUser, { input })).createUser;
        toast(`${displayName} has an account.`);
        close();
      }}
    >
      <TextField
        label="Email address"
        name="email"
        hint="Kith sends them no mail about the account. With an external ID they need no address."
        inputMode="email"
        autoComplete="off"
        autoCapitalize="none"
      />
      <Checkbox
        label="I know that this address is theirs"
        name="emailVerified"
        hint="Otherwise it is not verified, and no sign-in, invitation or email list finds them by it."
        defaultChecked
      />
      <div className="columns">
        <TextField label="Name (optional)" name="displayName" maxLength={200} autoComplete="off" />
        <TextField
          label="Username (optional)"
          name="nameID"
          hint="Made from the name if left empty."
          autoComplete="off"
          autoCapitalize="none"
        />
      </div>
      <TextField
        label="External ID (optional)"
        name="externalID"
        hint="Their ID in your own application."
        autoComplete="off"
        autoCapitalize="none"
      />
    </Form>
  );
}
