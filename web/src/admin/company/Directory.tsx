import { useState } from "react";
import { useQuery } from "urql";
import { Link } from "wouter";
import { graphql, mutate } from "../../api/index.ts";
import {
  Card,
  count,
  DialogButton,
  dotted,
  Form,
  Loaded,
  Secret,
  TextField,
} from "../../ui/index.ts";
import { adminPath, ownerPosition, usePlace } from "../place.ts";
import { createAccount } from "../services/Accounts.tsx";
import { Attempts } from "./Attempts.tsx";
import { NeedsDomain } from "./domains.tsx";
import { Groups } from "./Groups.tsx";
import { guides } from "./guides.ts";
import { Copyables, Steps } from "./Setup.tsx";

const directoryQuery = graphql(`
  query AdminDirectory($id: ID!) { organization(id: $id) { directory { url activeCount deactivatedCount } } }
`);

export function Directory() {
  const { id, position } = usePlace();
  const [result] = useQuery({ query: directoryQuery, variables: { id } });
  const isOwner = position >= ownerPosition;
  return (
    <>
      <Card
        title="Directory"
        lead="Your own directory adds people, puts them in groups, and takes their access away when they leave."
        actions={
          isOwner && (
            <DialogButton variant="primary" icon="key" label="Make a token">
              {(close) => <NewToken onClose={close} />}
            </DialogButton>
          )
        }
      >
        <NeedsDomain>Until a domain is proven, the directory can only invite people.</NeedsDomain>
        <Loaded result={result}>
          {({ organization }) =>
            organization?.directory && (
              <>
                <p>
                  {dotted([
                    count(organization.directory.activeCount, "active person", "active people"),
                    `${organization.directory.deactivatedCount.toLocaleString()} deactivated`,
                  ])}
                </p>
                <Copyables values={{ "SCIM URL": organization.directory.url }} />
                <p className="hint">
                  {isOwner ? (
                    <>
                      Its tokens are renewed and ended under{" "}
                      <Link href={adminPath(id, "services")}>Service accounts</Link>.
                    </>
                  ) : (
                    "The directory needs a token, which an Owner makes on this page."
                  )}
                </p>
                <Steps guide={guides.SCIM} />
              </>
            )
          }
        </Loaded>
      </Card>
      <Groups />
      <Attempts kind="SCIM" title="Recent calls" />
    </>
  );
}

function NewToken({ onClose }: { onClose: () => void }) {
  const communityID = usePlace().id;
  const [secret, setSecret] = useState<string>();
  if (secret) return <Secret label="the token" value={secret} onDone={onClose} />;
  return (
    <Form
      submit="Make token"
      onCancel={onClose}
      onSubmit={async ({ text }) => {
        const { made } = await mutate(createAccount, {
          input: { communityID, name: text("name"), scopes: ["MANAGE"] },
        });
        setSecret(made.token.secret);
      }}
    >
      <p>
        It belongs to a new service account, which may do what an Admin may here, and may deactivate
        anyone but the last Owner.
      </p>
      <TextField
        label="Name"
        name="name"
        hint="The audit log calls it by this."
        defaultValue="Directory"
        maxLength={200}
        required
      />
    </Form>
  );
}
