import { useState } from "react";
import { graphql, mutate, usePaged } from "../../api/index.ts";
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

const tokensQuery = graphql(`
  query Tokens($id: ID!, $after: String) {
    user(id: $id) { accessTokens(first: 30, after: $after) {
      nodes { id name createdAt expiresAt } totalCount pageInfo { hasNextPage endCursor }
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
        <DialogButton small icon="plus" label="New token">
          {(close) => <NewToken userID={userID} onClose={close} />}
        </DialogButton>
      }
    >
      <PagedRows unbroken list={list} empty={<Empty icon="key" title="No tokens" />}>
        {({ id, name, ...times }) => (
          <Row key={id} title={name} detail={<Lifetime {...times} />}>
            <ConfirmButton
              small
              label="Revoke"
              about={name}
              onConfirm={() => mutate(revokeToken, { id })}
            >
              Whatever uses it stops working at once, and it cannot be brought back. Tokens that
              were made with it go on working.
            </ConfirmButton>
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

export function Lifetime({
  createdAt,
  expiresAt,
}: {
  createdAt: string;
  expiresAt?: string | null;
}) {
  if (!expiresAt)
    return (
      <>
        Made <When at={createdAt} /> · never expires
      </>
    );
  const verb = Date.parse(expiresAt) < Date.now() ? "expired" : "expires";
  return (
    <>
      Made <When at={createdAt} /> · {verb} <When at={expiresAt} />
    </>
  );
}

function NewToken({ userID, onClose }: { userID: string; onClose: () => void }) {
  const [secret, setSecret] = useState<string>();
  if (secret) return <Secret label="the token" value={secret} onDone={onClose} />;
  return (
    <Form
      submit="Create token"
      onCancel={onClose}
      onSubmit={async ({ text, time }) => {
        const input = { userID, name: text("name"), expiresAt: time("expiresAt") };
        setSecret((await mutate(createToken, { input })).createAccessToken.secret);
      }}
    >
      <TextField label="Name" name="name" hint="To remind you what uses it." required />
      <TextField label="Last day (optional)" name="expiresAt" type="date" />
    </Form>
  );
}
