import { Fragment } from "react";
import { Badge, formatDate } from "../../ui/index.ts";
import type { Settings } from "./connection.ts";

const month = 30 * 86_400_000;

export function SettingsFacts({ settings }: { settings: Settings }) {
  const facts = {
    Domains: settings.domains.join(", "),
    Issuer: settings.issuer,
    "Client ID": settings.clientID,
    "Sign-in URL": settings.signInURL,
    "Sign-out URL": settings.signOutURL,
  };
  return (
    <dl className="facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>
                <code>{value}</code>
              </dd>
            </Fragment>
          ),
      )}
      {settings.certificates.map(({ fingerprint, expiresAt }) => (
        <Fragment key={fingerprint}>
          <dt>Certificate</dt>
          <dd>
            <code>{fingerprint}</code>{" "}
            <Badge tone={Date.parse(expiresAt) < Date.now() + month ? "warn" : "neutral"}>
              Until {formatDate(expiresAt)}
            </Badge>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
