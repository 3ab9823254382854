import { ask, graphql, mutate, Problem } from "../../api/index.ts";
import { askFirst, DialogButton, Form, TextField, toast } from "../../ui/index.ts";

const ownerQuery = graphql(`query NewBotOwner($id: ID!) { user(id: $id) { id displayName } }`);

const transferBot = graphql(`
  mutation TransferBot($id: ID!, $ownerID: ID!) { transferBot(id: $id, ownerID: $ownerID) { id } }
`);

/** Gives a bot to another person. */
export function HandOver({ id, name }: { id: string; name: string }) {
  async function handOver(username: string) {
    const { user } = await ask(ownerQuery, { id: username.toLowerCase() });
    if (!user) throw new Problem("Nobody has that username.", "NOT_FOUND", "ownerID");
    await askFirst({
      title: `Give ${name} to ${user.displayName}?`,
      confirm: "Give it away",
      danger: true,
      body: "It keeps its memberships. Its tokens end and its webhooks pause, so it stops working until they give it a new token. Only they can give it back.",
    });
    await mutate(transferBot, { id, ownerID: user.id });
    toast(`${name} now belongs to ${user.displayName}.`);
  }

  return (
    <DialogButton small label="Hand over" about={name}>
      {(close) => (
        <Form
          submit="Hand over"
          onCancel={close}
          onSubmit={({ text }) => handOver(text("ownerID")).then(close)}
        >
          <TextField
            label="Username of the new owner"
            name="ownerID"
            hint="Someone who is in one of your communities."
            autoCapitalize="none"
            autoComplete="off"
            required
          />
        </Form>
      )}
    </DialogButton>
  );
}
