import { useQuery } from "urql";
import { useLocation } from "wouter";
import { graphql, mutate, Problem } from "../../api/index.ts";
import { Card, count, DialogButton, Form, Loaded, some, TextField, toast } from "../../ui/index.ts";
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

const contentsQuery = graphql(`
  query AdminContents($id: ID!) {
    community(id: $id) {
      members(first: 1) { totalCount }
      subscriptionCount
      posts(first: 1) { totalCount }
      children(first: 5) { totalCount nodes { displayName } }
    }
  }
`);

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
          <Losses />
          <TextField label={`Type “${displayName}” to confirm`} name="name" autoComplete="off" />
        </Form>
      )}
    </DialogButton>
  );
  return <Card title="Delete" lead={loss} actions={button} />;
}

/** What deleting would end, with numbers and names wherever the viewer may read them. */
function Losses() {
  const { id, kind } = usePlace();
  const [result] = useQuery({ query: contentsQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ community }) => {
        const { members, posts, children, subscriptionCount } = community ?? {};
        const below = children?.nodes.map(({ displayName }) => displayName) ?? [];
        const losses = [
          members ? count(members.totalCount, "membership") : "Its memberships",
          posts ? posts.totalCount > 0 && count(posts.totalCount, "post") : "Its posts",
          below.length > 0 && `${some(below, children?.totalCount ?? 0)}, with all that is in them`,
          !!subscriptionCount &&
            `${count(subscriptionCount, "subscription")}, which Stripe will cancel with no refund`,
          "Any applications, invitations, invite links, policies and webhooks that it has",
          kind === "ORGANIZATION" && "Its own memberships elsewhere, and the access that they give",
        ];
        return (
          <>
            <p>This cannot be undone. It ends:</p>
            <ul className="rows" aria-label="What will end">
              {losses.map(
                (loss) =>
                  loss && (
                    <li key={loss} className="row">
                      {loss}
                    </li>
                  ),
              )}
            </ul>
          </>
        );
      }}
    </Loaded>
  );
}
