import { useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import type { SsoSettingsInput } from "../../gql/graphql.ts";
import {
  Form,
  Loading,
  Options,
  Select,
  TextArea,
  TextField,
  Ticks,
  type Values,
} from "../../ui/index.ts";
import type { Connection, Settings } from "./connection.ts";
import { NeedsDomain, useProvenDomains } from "./domains.tsx";

const save = graphql(`
  mutation AdminSaveSsoDraft($id: ID!, $input: SsoSettingsInput!, $revision: Int!) {
    saveSsoDraft(id: $id, input: $input, revision: $revision) { id }
  }
`);

type Saved = { saved: Settings | null | undefined };

function settingsOf({ protocol }: Connection, { text, all }: Values): SsoSettingsInput {
  const common = { domains: all("domains") };
  if (protocol === "OIDC") {
    const clientSecret = text("clientSecret") || null;
    return {
      ...common,
      oidc: { issuer: text("issuer"), clientID: text("clientID"), clientSecret },
    };
  }
  const saml = {
    metadata: text("metadata"),
    issuer: text("issuer"),
    signInURL: text("signInURL"),
    signOutURL: text("signOutURL"),
    certificates: all("certificates"),
  };
  return { ...common, saml };
}

export function SettingsForm(props: { connection: Connection; onClose: () => void }) {
  // A colleague's change meanwhile must be a conflict, and not what this form is taken to have begun from.
  const [connection] = useState(props.connection);
  const { id, revision, protocol, live, draft } = connection;
  const saved = draft ?? live;
  const proven = useProvenDomains();
  if (!proven) return <Loading />;
  return (
    <Form
      submit="Save for testing"
      onCancel={props.onClose}
      onSubmit={async (values) => {
        await mutate(save, { id, revision, input: settingsOf(connection, values) });
        props.onClose();
      }}
    >
      <NeedsDomain>There is no proven domain to choose.</NeedsDomain>
      <Ticks
        label="Domains"
        name="domains"
        of={proven.map((name) => [name, name])}
        saved={saved?.domains ?? proven}
      />
      {protocol === "OIDC" ? <OIDCFields saved={saved} /> : <SAMLFields saved={saved} />}
    </Form>
  );
}

const verbatim = { spellCheck: false, autoComplete: "off", autoCapitalize: "none" };

function OIDCFields({ saved }: Saved) {
  return (
    <>
      <TextField
        label="Issuer"
        name="issuer"
        placeholder="https://"
        defaultValue={saved?.issuer}
        required
        {...verbatim}
      />
      <TextField
        label="Client ID"
        name="clientID"
        defaultValue={saved?.clientID ?? ""}
        required
        {...verbatim}
      />
      <TextField
        type="password"
        label="Client secret"
        name="clientSecret"
        hint={
          saved
            ? "Leave it empty to keep the one that this client has."
            : "It is never shown again."
        }
        required={!saved}
        {...verbatim}
      />
    </>
  );
}

const sources = { metadata: "Its metadata", hand: "Each value, by hand" };

function SAMLFields({ saved }: Saved) {
  const [source, setSource] = useState(saved ? "hand" : "metadata");
  return (
    <>
      <Select
        label="Describe the provider by"
        name="source"
        value={source}
        onChange={({ target }) => setSource(target.value)}
      >
        <Options of={sources} />
      </Select>
      {source === "metadata" ? (
        <TextArea
          label="Metadata"
          name="metadata"
          hint="Its URL, which is read once, or the whole XML."
          rows={6}
          required
          {...verbatim}
        />
      ) : (
        <>
          <TextField
            label="Issuer"
            name="issuer"
            hint="The provider’s entity ID."
            defaultValue={saved?.issuer}
            required
            {...verbatim}
          />
          <TextField
            label="Sign-in URL"
            name="signInURL"
            defaultValue={saved?.signInURL ?? ""}
            required
            {...verbatim}
          />
          <TextField
            label="Sign-out URL (optional)"
            name="signOutURL"
            defaultValue={saved?.signOutURL ?? ""}
            {...verbatim}
          />
          <TextArea
            label="Signing certificates"
            name="certificates"
            hint="To renew one, paste the new one below the old. Take the old one out once the provider has switched."
            rows={6}
            defaultValue={saved?.certificates.map(({ pem }) => pem).join("")}
            required
            {...verbatim}
          />
        </>
      )}
    </>
  );
}
