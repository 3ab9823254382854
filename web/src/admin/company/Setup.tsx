import { Fragment, useState } from "react";
import { Copyable, Options, Select } from "../../ui/index.ts";
import type { Connection } from "./connection.ts";
import { type Guide, guides } from "./guides.ts";

/** What a provider must be told of a connection, and where to tell it. */
export function Setup({ connection: { protocol, urls } }: { connection: Connection }) {
  const values: Record<string, string> =
    protocol === "OIDC"
      ? { "Redirect URI": urls.callback, "Back-channel logout URI (optional)": urls.signOut }
      : {
          "Entity ID": urls.entityID,
          "Reply URL": urls.callback,
          "Logout URL (optional)": urls.signOut,
        };
  return (
    <div className="stack setup">
      <Copyables values={{ ...values, "Sign-in page (optional)": urls.start }} />
      <Steps guide={guides[protocol]} />
    </div>
  );
}

export function Copyables({ values }: { values: Record<string, string> }) {
  return (
    <dl className="record">
      {Object.entries(values).map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>
            <Copyable label={`the ${name}`} value={value} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function Steps({ guide }: { guide: Guide }) {
  const [provider, setProvider] = useState<keyof Guide>("Entra ID");
  return (
    <>
      <Select
        label="Steps for"
        value={provider}
        onChange={({ target }) => setProvider(target.value as keyof Guide)}
      >
        <Options of={Object.keys(guide).map((name) => [name, name])} />
      </Select>
      <ol className="steps">
        {guide[provider].map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </>
  );
}
