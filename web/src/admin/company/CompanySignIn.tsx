import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { SsoProtocol } from "../../gql/graphql.ts";
import {
  Card,
  DialogButton,
  Empty,
  Form,
  Loaded,
  Notice,
  Options,
  Select,
  TextField,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { Attempts } from "./Attempts.tsx";
import { ConnectionCard } from "./ConnectionCard.tsx";
import { protocolNames } from "./connection.ts";
import { NeedsDomain } from "./domains.tsx";

const connectionsQuery = graphql(`
  query AdminConnections($id: ID!) {
    organization(id: $id) { sso { ...AdminSso } }
    signInOptions { ssoAllowed mail }
  }
`);
const create = graphql(`
  mutation AdminCreateSso($input: CreateSsoInput!) { createSso(input: $input) { id } }
`);

export function CompanySignIn() {
  const [result] = useQuery({ query: connectionsQuery, variables: { id: usePlace().id } });
  return (
    <Loaded result={result}>
      {({ organization, signInOptions: { ssoAllowed, mail } }) => {
        const connections = organization?.sso ?? [];
        return (
          <>
            <Card
              title="Company sign-in"
              lead="People at your domains sign in as they do at work, and become members."
              actions={
                ssoAllowed && (
                  <DialogButton
                    variant={connections.length > 0 ? "plain" : "primary"}
                    icon="plus"
                    label="Add a connection"
                  >
                    {(close) => <NewConnection onClose={close} />}
                  </DialogButton>
                )
              }
            >
              {ssoAllowed ? (
                <NeedsDomain>
                  A connection is for domains that you have proven to be yours.
                </NeedsDomain>
              ) : (
                <Notice tone="warn">
                  This server lets nobody sign in through a company. Ask the people who run it.
                </Notice>
              )}
              {connections.length === 0 && (
                <Empty icon="key" title="No connection yet">
                  Entra ID, Okta, Google Workspace, or any provider that speaks OpenID Connect or
                  SAML.
                </Empty>
              )}
            </Card>
            {connections.map((connection) => (
              <ConnectionCard key={connection.id} connection={connection} mail={mail} />
            ))}
            {connections.length > 0 && <Attempts kind="SIGN_IN" title="Recent sign-ins" />}
          </>
        );
      }}
    </Loaded>
  );
}

function NewConnection({ onClose }: { onClose: () => void }) {
  const organizationID = usePlace().id;
  return (
    <Form
      submit="Add connection"
      onCancel={onClose}
      onSubmit={async ({ text }) => {
        const protocol = text("protocol") as SsoProtocol;
        await mutate(create, { input: { organizationID, name: text("name"), protocol } });
        onClose();
      }}
    >
      <TextField
        label="Name"
        name="name"
        hint="What your people call the provider, such as Okta."
        maxLength={200}
        autoComplete="off"
        required
      />
      <Select
        label="Protocol"
        name="protocol"
        hint="If your provider has both, OpenID Connect is simpler: it has no certificate to renew."
      >
        <Options of={protocolNames} />
      </Select>
    </Form>
  );
}
