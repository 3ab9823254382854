import { useState } from "react";
import { graphql, mutate, Problem } from "../../api/index.ts";
import type { ManagedUserFragment as User } from "../../gql/graphql.ts";
import { Form, toast } from "../../ui/index.ts";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { findUsers } from "../parts/searches.ts";

const mergeUsers = graphql(`
  mutation AdminMergeUsers($from: ID!, $into: ID!) { mergeUsers(from: $from, into: $into) { id } }
`);

export function Merge({
  user,
  onCancel,
  onDone,
}: {
  user: User;
  onCancel: () => void;
  onDone: () => void;
}) {
  const [into, setInto] = useState<Choice>();
  return (
    <Form
      danger
      submit="Merge the accounts"
      onCancel={onCancel}
      onSubmit={async () => {
        if (!into) throw new Problem("Choose the account that remains.");
        await mutate(mergeUsers, { from: user.id, into: into.id });
        toast(`@${user.nameID} is now part of @${into.detail}.`);
        onDone();
      }}
    >
      <Picker
        label="The account that remains"
        search={async (text) => (await findUsers(text)).filter(({ id }) => id !== user.id)}
        chosen={into ? [into] : []}
        onChange={(chosen) => setInto(chosen.at(-1))}
      />
      <p>
        {into ? <b>@{into.detail}</b> : "It"} gets the memberships, roles, requests, posts, bots and
        bans of <b>@{user.nameID}</b>, which then ends with its tokens. The account that remains
        keeps its own address and external ID, and takes the other’s only where it has none. This
        cannot be undone.
      </p>
    </Form>
  );
}
