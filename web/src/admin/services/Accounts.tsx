import { type ReactNode, useState } from "react";
import { graphql, mutate, type PagedList, Problem, usePaged } from "../../api/index.ts";
import type { ListedServiceFragment as Service, ServiceScope } from "../../gql/graphql.ts";
import { NewToken, TokenRows } from "../../pages/settings/Tokens.tsx";
import {
  Badge,
  Card,
  Checkbox,
  ConfirmButton,
  DialogButton,
  Empty,
  Form,
  Paged,
  Secret,
  TextField,
} from "../../ui/index.ts";

graphql(`fragment ListedService on ServiceAccount { id name scopes }`);

const tokensQuery = graphql(`
  query ServiceTokens($id: ID!, $after: String) {
    node(id: $id) { __typename ... on ServiceAccount { tokens(after: $after) {
      nodes { ...ListedToken } totalCount pageInfo { hasNextPage endCursor }
    } } }
  }
`);

export const createAccount = graphql(`
  mutation CreateServiceAccount($input: CreateServiceAccountInput!) {
    made: createServiceAccount(input: $input) { token { secret } }
  }
`);

const createToken = graphql(`
  mutation CreateServiceToken($id: ID!, $name: String!, $expiresAt: Time) {
    made: createServiceToken(serviceID: $id, name: $name, expiresAt: $expiresAt) { secret }
  }
`);

const deleteAccount = graphql(`
  mutation DeleteServiceAccount($id: ID!) { deleteServiceAccount(id: $id) }
`);

/** What each scope is called, and what it means in a root and at the installation. */
const scopes: Record<ServiceScope, { label: string; inRoot?: string; everywhere: string }> = {
  CHECK: {
    label: "Check access",
    inRoot: "Ask who may do what here. It reads no address, and changes nothing.",
    everywhere: "Ask who may do what, anywhere. It reads no address, and changes nothing.",
  },
  EVENTS: {
    label: "Follow events",
    inRoot: "Hear of all that happens here, and keep webhooks.",
    everywhere: "Hear of all that happens in every community, and to accounts, and keep webhooks.",
  },
  MANAGE: {
    label: "Manage",
    inRoot: "Do what an Admin may here.",
    everywhere: "Do what an Admin may, anywhere, and make and update users and communities.",
  },
  ACT_FOR_USERS: { label: "Act for users", everywhere: "Do whatever any user may, in their name." },
};

interface Props {
  list: PagedList<Service>;
  /** The root that they belong to, if they are not the installation's. */
  communityID?: string;
  /** More cards about an account. */
  more?: (service: Service) => ReactNode;
}

/** The service accounts of a root or of the installation, each with its tokens. */
export function Accounts({ list, communityID, more }: Props) {
  return (
    <>
      <Card
        title={communityID ? "Service accounts" : "Accounts of the whole server"}
        lead="A back end calls Kith as one of these. It goes on working when whoever made it has left."
        actions={
          <DialogButton variant="primary" icon="plus" label="New service account">
            {(close) => <NewAccount communityID={communityID} onClose={close} />}
          </DialogButton>
        }
      >
        {list.nodes?.length === 0 && <Empty icon="key" title="No service accounts yet" />}
      </Card>
      <Paged list={list} empty={null}>
        {(services) =>
          services.map((service) => (
            <section key={service.id} className="stack" aria-label={service.name}>
              <Account service={service} />
              {more?.(service)}
            </section>
          ))
        }
      </Paged>
    </>
  );
}

function Account({ service }: { service: Service }) {
  const { id, name } = service;
  const tokens = usePaged(tokensQuery, { id }, ({ node }) =>
    node?.__typename === "ServiceAccount" ? node.tokens : null,
  );
  return (
    <Card
      title={name}
      actions={
        <>
          <NewToken
            about={name}
            create={async (terms) => (await mutate(createToken, { id, ...terms })).made}
          />
          <ConfirmButton
            small
            label="Delete"
            about={name}
            onConfirm={() => mutate(deleteAccount, { id })}
          >
            Its tokens end at once, and the webhooks, links and invitations that it made stop
            working. The log goes on naming it.
          </ConfirmButton>
        </>
      }
    >
      <div className="cluster">
        {service.scopes.map((scope) => (
          <Badge key={scope}>{scopes[scope].label}</Badge>
        ))}
      </div>
      <TokenRows list={tokens} />
    </Card>
  );
}

function NewAccount({ communityID, onClose }: { communityID?: string; onClose: () => void }) {
  const [secret, setSecret] = useState<string>();
  if (secret) return <Secret label="the token" value={secret} onDone={onClose} />;
  return (
    <Form
      submit="Create service account"
      onCancel={onClose}
      onSubmit={async ({ text, all }) => {
        const input = { communityID, name: text("name"), scopes: all("scopes") as ServiceScope[] };
        if (input.scopes.length === 0)
          throw new Problem("Choose at least one thing that it may do.");
        setSecret((await mutate(createAccount, { input })).made.token.secret);
      }}
    >
      <TextField
        label="Name"
        name="name"
        hint="The audit log calls it by this."
        maxLength={200}
        autoComplete="off"
        required
      />
      <fieldset className="stack tight">
        <legend>What it may do, which cannot be changed later</legend>
        {Object.entries(scopes).map(([scope, { label, inRoot, everywhere }]) => {
          const hint = communityID ? inRoot : everywhere;
          return (
            hint && <Checkbox key={scope} label={label} hint={hint} name="scopes" value={scope} />
          );
        })}
      </fieldset>
    </Form>
  );
}
