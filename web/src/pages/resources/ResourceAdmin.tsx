import { ask, graphql, mutate, Problem, usePaged } from "../../api/index.ts";
import {
  ConfirmButton,
  EditForm,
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
  mutation RenameResource($input: UpdateResourceInput!, $replaces: UpdateResourceInput) {
    updateResource(input: $input, replaces: $replaces) { id }
  }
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
      <EditForm
        name="resource"
        submit="Rename"
        saved={{ displayName: name }}
        read={({ text }) => ({ displayName: text("displayName") })}
        parts={{ displayName: "Name" }}
        onSave={async (changes, replaces) => {
          await mutate(rename, { input: { id, ...changes }, replaces: { id, ...replaces } });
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
        {(shown) => (
          <TextField label="Name" name="displayName" defaultValue={shown.displayName} required />
        )}
      </EditForm>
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
            <ConfirmButton
              small
              label="Stop sharing"
              about={`with ${displayName}`}
              onConfirm={() => mutate(detach, { id, resourceID })}
            >
              Its members can no longer open the resource, unless they have access of their own.
            </ConfirmButton>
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
            <ConfirmButton
              small
              label="Remove"
              about={user.displayName}
              onConfirm={() => mutate(setAccess, { id, userID: user.id, access: "NONE" })}
            >
              {access === "ADMIN" && "They can no longer manage the resource. "}
              They can open it only through a community that has it.
            </ConfirmButton>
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
