import { useState } from "react";
import { graphql, mutate, type PagedList, usePaged } from "../../api/index.ts";
import type { ListedTokenFragment } from "../../gql/graphql.ts";
import {
  Card,
  ConfirmButton,
  DialogButton,
  Empty,
  Form,
  PagedRows,
  Row,
  Secret,
  TextField,
  When,
} from "../../ui/index.ts";

graphql(`fragment ListedToken on AccessToken { id name createdAt expiresAt lastUsedAt }`);

const tokensQuery = graphql(`
  query Tokens($id: ID!, $after: String) {
    user(id: $id) { accessTokens(first: 30, after: $after) {
      nodes { ...ListedToken } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const createToken = graphql(`
  mutation CreateToken($input: CreateAccessTokenInput!) { createAccessToken(input: $input) { secret } }
`);

export const revokeToken = graphql(`
  mutation RevokeToken($id: ID!) { revokeAccessToken(id: $id) }
`);

/** The tokens of the viewer, or of one of their bots. */
export function Tokens({ userID }: { userID: string }) {
  const list = usePaged(tokensQuery, { id: userID }, (data) => data.user?.accessTokens);
  return (
    <Card
      title="Access tokens"
      lead="A program with a token can do all that its account can."
      actions={
        <NewToken
          create={async (terms) =>
            (await mutate(createToken, { input: { userID, ...terms } })).createAccessToken
          }
        />
      }
    >
      <TokenRows list={list} warning="Tokens that were made with it go on working." />
    </Card>
  );
}

export function TokenRows({
  list,
  warning,
}: {
  list: PagedList<ListedTokenFragment>;
  warning?: string;
}) {
  return (
    <PagedRows unbroken list={list} empty={<Empty icon="key" title="No tokens" />}>
      {({ id, name, ...times }) => (
        <Row key={id} title={name} detail={<Lifetime {...times} />}>
          <ConfirmButton
            small
            label="Revoke"
            about={name}
            onConfirm={() => mutate(revokeToken, { id })}
          >
            Whatever uses it stops working at once, and it cannot be brought back. {warning}
          </ConfirmButton>
        </Row>
      )}
    </PagedRows>
  );
}

export function Lifetime({
  createdAt,
  expiresAt,
  lastUsedAt,
}: Omit<ListedTokenFragment, "id" | "name">) {
  const verb = expiresAt && Date.parse(expiresAt) < Date.now() ? "expired" : "expires";
  return (
    <>
      Made <When at={createdAt} /> ·{" "}
      {expiresAt ? (
        <>
          {verb} <When at={expiresAt} />
        </>
      ) : (
        "never expires"
      )}{" "}
      ·{" "}
      {lastUsedAt ? (
        <>
          last used <When at={lastUsedAt} />
        </>
      ) : (
        "no use on record"
      )}
    </>
  );
}

type Create = (terms: { name: string; expiresAt: string | null }) => Promise<{ secret: string }>;

export function NewToken({ create, about }: { create: Create; about?: string }) {
  return (
    <DialogButton small icon="plus" label="New token" about={about && `for ${about}`}>
      {(close) => <TokenForm create={create} onClose={close} />}
    </DialogButton>
  );
}

function TokenForm({ create, onClose }: { create: Create; onClose: () => void }) {
  const [secret, setSecret] = useState<string>();
  if (secret) return <Secret label="the token" value={secret} onDone={onClose} />;
  return (
    <Form
      submit="Create token"
      onCancel={onClose}
      onSubmit={async ({ text, time }) =>
        setSecret((await create({ name: text("name"), expiresAt: time("expiresAt") })).secret)
      }
    >
      <TextField label="Name" name="name" hint="To remind you what uses it." required />
      <TextField label="Last day (optional)" name="expiresAt" type="date" />
    </Form>
  );
}
