import { useLocation } from "wouter";
import { graphql, mutate } from "../api/index.ts";
import { Card, Form, Page, TextArea, TextField } from "../ui/index.ts";

const createGroup = graphql(`
  mutation CreateGroup($input: CreateGroupInput!) { createGroup(input: $input) { id } }
`);

export function NewGroup() {
  const [, navigate] = useLocation();
  return (
    <Page
      narrow
      title="New group"
      lead="Anyone can find a group and ask to join. Only its members see who is in it and what it shares."
      back={{ href: "/explore/groups", label: "Groups" }}
    >
      <Card>
        <Form
          submit="Create group"
          onSubmit={async ({ text }) => {
            const input = {
              name: text("name"),
              type: text("type"),
              description: text("description"),
            };
            const created = await mutate(createGroup, { input });
            navigate(`/c/${created.createGroup.id}`);
          }}
        >
          <TextField label="Name" name="name" required />
          <TextField label="Type" name="type" hint="Such as Team, Project or Club." required />
          <TextArea label="Description (optional)" name="description" />
        </Form>
      </Card>
    </Page>
  );
}
