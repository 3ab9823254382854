import { graphql, mutate } from "../api/index.ts";
import { Button, Card, Form, TextField } from "../ui/index.ts";
import type { Viewer } from "./viewer.tsx";

const settleName = graphql(`
  mutation SettleName($input: UpdateUserInput!, $replaces: UpdateUserInput) {
    updateUser(input: $input, replaces: $replaces) { id }
  }
`);

/** Asks a new person what they are called. It stands above the page that they came for. */
export function AskName({ me: { id, displayName: madeUp } }: { me: Viewer }) {
  // Giving the made-up name back keeps it, so that no other browser asks again.
  const settle = (displayName: string) =>
    mutate(settleName, { input: { id, displayName }, replaces: { id, displayName: madeUp } });
  return (
    <div className="welcome">
      <Card>
        <Form
          submit="Use this name"
          onSubmit={({ text }) => settle(text("displayName"))}
          actions={<Button onClick={() => settle(madeUp)}>Skip</Button>}
        >
          <TextField
            label="Welcome. What should people call you?"
            name="displayName"
            hint={`For now they see “${madeUp}”. You can change it later in your settings.`}
            autoComplete="name"
            required
          />
        </Form>
      </Card>
    </div>
  );
}
