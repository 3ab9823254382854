import { ask, graphql, mutate, Problem, usePaged } from "../../api/index.ts";
import {
  Button,
  ConfirmButton,
  Form,
  PagedRows,
  Row,
  Select,
  TextField,
  toast,
  type Values,
} from "../../ui/index.ts";

const accessQuery = graphql(`
  query ResourceAccess($id: ID!, $after: String) {
    resource(id: $id) { accessList(first: 20, after: $after) {
      nodes { access user { id displayName } } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const placesQuery = graphql(`
  query ResourcePlaces($id: ID!, $after: String) {
    resource(id: $id) { communities(first: 20, after: $after) {
      nodes { id displayName } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const findUser = graphql(`
  query FindUser($id: ID!) { user(id: $id) { id } }
`);

const setAccess = graphql(`
  mutation SetResourceAccess($id: ID!, $userID: ID!, $access: ResourceAccess!) {
    setResourceAccess(resourceID: $id, userID: $userID, access: $access) { id }
  }
`);

export const detach = graphql(`
  mutation Detach($id: ID!, $resourceID: ID!) { detachResource(communityID: $id, resourceID: $resourceID) }
`);

const rename = graphql(`
  mutation RenameResource($input: UpdateResourceInput!) { updateResource(input: $input) { id } }
`);

const deleteResource = graphql(`
  mutation DeleteResource($id: ID!) { deleteResource(id: $id) }
`);

/** What a resource's admin can do with it. */
export function ResourceAdmin({ id, name }: { id: string; name: string }) {
  return (
    <>
      <Places id={id} />
      <hr />
      <People id={id} />
      <hr />
      <Form
        submit="Rename"
        onSubmit={async ({ text }) => {
          await mutate(rename, { input: { id, displayName: text("displayName") } });
          toast("Renamed.");
        }}
        actions={
          <ConfirmButton
            label="Delete"
            title={`Delete ${name}?`}
            onConfirm={() => mutate(deleteResource, { id })}
          >
            It leaves every community that has it, and cannot be brought back.
          </ConfirmButton>
        }
      >
        <TextField label="Name" name="displayName" defaultValue={name} required />
      </Form>
    </>
  );
}

function Places({ id: resourceID }: { id: string }) {
  const list = usePaged(placesQuery, { id: resourceID }, (data) => data.resource?.communities);
  return (
    <>
      <h3>Shared with</h3>
      <PagedRows unbroken list={list} empty={<p className="hint">No community has it yet.</p>}>
        {({ id, displayName }) => (
          <Row key={id} title={displayName}>
            <Button
              small
              aria-label={`Stop sharing with ${displayName}`}
              onClick={() => mutate(detach, { id, resourceID })}
            >
              Stop sharing
            </Button>
          </Row>
        )}
      </PagedRows>
    </>
  );
}

function People({ id }: { id: string }) {
  const list = usePaged(accessQuery, { id }, (data) => data.resource?.accessList);

  async function give({ text }: Values) {
    const { user } = await ask(findUser, { id: text("user").replace(/^@/, "") });
    if (!user)
      throw new Problem("Nobody has that username. It is on their profile.", "NOT_FOUND", "user");
    await mutate(setAccess, {
      id,
      userID: user.id,
      access: text("access") === "ADMIN" ? "ADMIN" : "READ",
    });
  }

  return (
    <>
      <h3>People with access</h3>
      <PagedRows unbroken list={list} empty={null}>
        {({ user, access }) => (
          <Row
            key={user.id}
            title={user.displayName}
            detail={access === "ADMIN" ? "Admin" : "Reader"}
          >
            <Button
              small
              aria-label={`Remove ${user.displayName}`}
              onClick={() => mutate(setAccess, { id, userID: user.id, access: "NONE" })}
            >
              Remove
            </Button>
          </Row>
        )}
      </PagedRows>
      <Form reset submit="Give access" onSubmit={give}>
        <div className="columns">
          <TextField label="Username" name="user" autoCapitalize="none" required />
          <Select label="Access" name="access">
            <option value="READ">Reader</option>
            <option value="ADMIN">Admin</option>
          </Select>
        </div>
      </Form>
    </>
  );
}
