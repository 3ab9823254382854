import { useLocation } from "wouter";
import { graphql, mutate, Problem } from "../../api/index.ts";
import { Card, DialogButton, Form, TextField, toast } from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const deletions = {
  HUB: graphql(`mutation AdminDeleteHub($id: ID!) { id: deleteHub(id: $id) }`),
  CHALLENGE: graphql(`mutation AdminDeleteChallenge($id: ID!) { id: deleteChallenge(id: $id) }`),
  OPPORTUNITY: graphql(
    `mutation AdminDeleteOpportunity($id: ID!) { id: deleteOpportunity(id: $id) }`,
  ),
  ORGANIZATION: graphql(
    `mutation AdminDeleteOrganization($id: ID!) { id: deleteOrganization(id: $id) }`,
  ),
  GROUP: graphql(`mutation AdminDeleteGroup($id: ID!) { id: deleteGroup(id: $id) }`),
};

export function Delete() {
  const { id, kind, noun, displayName, parent } = usePlace();
  const [, navigate] = useLocation();
  const label = `Delete this ${noun}`;
  const loss = "Its memberships, posts and everything inside it go too. This cannot be undone.";
  const button = (
    <DialogButton label={label} icon="trash">
      {(close) => (
        <Form
          danger
          submit="Delete for good"
          onCancel={close}
          onSubmit={async (values) => {
            if (values.text("name") !== displayName) {
              throw new Problem("That is not its name.", "BAD_USER_INPUT", "name");
            }
            await mutate(deletions[kind], { id });
            toast(`${displayName} is deleted.`);
            navigate(parent ? `/c/${parent.id}` : "/");
          }}
        >
          <p>{loss}</p>
          <TextField label={`Type “${displayName}” to confirm`} name="name" autoComplete="off" />
        </Form>
      )}
    </DialogButton>
  );
  return <Card title="Delete" lead={loss} actions={button} />;
}
