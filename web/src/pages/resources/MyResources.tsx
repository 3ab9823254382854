import { graphql, mutate, usePaged } from "../../api/index.ts";
import {
  Avatar,
  Badge,
  Card,
  DialogButton,
  Empty,
  Form,
  PagedRows,
  Row,
  TextField,
} from "../../ui/index.ts";
import { ResourceAdmin } from "./ResourceAdmin.tsx";
import { MyResourceRequests } from "./ResourceRequests.tsx";

export const myResourcesQuery = graphql(`
  query MyResources($search: String, $after: String) {
    me { resources(search: $search, first: 30, after: $after) {
      nodes { id type displayName myAccess } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const createResource = graphql(`
  mutation CreateResource($input: CreateResourceInput!) { createResource(input: $input) { id } }
`);

export function MyResources() {
  const list = usePaged(myResourcesQuery, {}, (data) => data.me?.resources);
  return (
    <>
      <MyResourceRequests />
      <Card
        title="Your resources"
        lead="Things you can share with a community, from its Resources tab."
        actions={<NewResource />}
      >
        <PagedRows unbroken list={list} empty={<Empty title="You have no resources yet" />}>
          {({ id, displayName, type, myAccess }) => (
            <Row
              key={id}
              before={<Avatar square name={displayName} />}
              title={displayName}
              detail={type}
            >
              {myAccess === "ADMIN" ? (
                <DialogButton small label="Manage" about={displayName} title={displayName}>
                  {() => <ResourceAdmin id={id} name={displayName} />}
                </DialogButton>
              ) : (
                <Badge>Reader</Badge>
              )}
            </Row>
          )}
        </PagedRows>
      </Card>
    </>
  );
}

function NewResource() {
  return (
    <DialogButton small icon="plus" label="New resource">
      {(close) => (
        <Form
          submit="Create"
          onCancel={close}
          onSubmit={({ text }) =>
            mutate(createResource, {
              input: { displayName: text("displayName"), type: text("type") },
            }).then(close)
          }
        >
          <TextField label="Name" name="displayName" required />
          <TextField label="Type" name="type" hint="Such as workspace or repository." required />
        </Form>
      )}
    </DialogButton>
  );
}
