import { useQuery } from "urql";
import { Link, Redirect, useRoute } from "wouter";
import type { AccessMethodState } from "../../gql/graphql.ts";
import { Badge, count, Failure, Loaded, Tabs, type Tone } from "../../ui/index.ts";
import { adminPath, usePlace } from "../place.ts";
import { Cleanup } from "./Cleanup.tsx";
import { Combine } from "./Combine.tsx";
import { Domains } from "./Domains.tsx";
import { EmailList } from "./EmailList.tsx";
import { Links } from "./Links.tsx";
import { RoleRules } from "./RoleRules.tsx";
import { MethodsContext, methodNames, type Settings, settingsQuery } from "./settings.ts";
import "./admission.css";

const pages = [
  { path: "list", label: "Email list", Page: EmailList },
  { path: "domains", label: "Domains", Page: Domains },
  { path: "links", label: "Links", Page: Links },
  { path: "logic", label: "Who gets in", Page: Combine },
  { path: "roles", label: "Their role", Page: RoleRules },
  { path: "cleanup", label: "Cleanup", Page: Cleanup },
];

/** The admission panel. Someone who may only invite gets the links alone. */
export function Admission() {
  return usePlace().can("UPDATE") ? <Panel /> : <Links />;
}

function Panel() {
  const { id } = usePlace();
  const [, route] = useRoute("/c/:id/admin/admission/:page");
  const [result] = useQuery({ query: settingsQuery, variables: { id } });
  const href = (path: string) => adminPath(id, `admission/${path}`);
  const current = pages.find(({ path }) => path === route?.page);
  if (!current) return <Redirect replace to={href("list")} />;
  return (
    <Loaded result={result}>
      {({ community }) =>
        community?.admission ? (
          <>
            <ul className="methods" aria-label="Ways in">
              {community.admission.methods.map((status) => (
                <Method
                  key={status.method}
                  {...status}
                  href={adminPath(id, methods[status.method].path)}
                />
              ))}
            </ul>
            <Tabs
              label="Admission"
              tabs={pages.map(({ path, label }) => ({ href: href(path), label }))}
            />
            <MethodsContext value={community.admission.methods.map(({ method }) => method)}>
              <current.Page settings={community.admission} />
            </MethodsContext>
          </>
        ) : (
          <Failure error={result.error} />
        )
      }
    </Loaded>
  );
}

const methods = {
  EMAIL_LIST: { path: "admission/list", unit: ["entry", "entries"] },
  DOMAIN: { path: "admission/domains", unit: ["domain", "domains"] },
  INVITE: { path: "admission/links", unit: ["open link", "open links"] },
  PASS: { path: "passes", unit: ["type", "types"] },
} as const;

const states: Record<AccessMethodState, [string, Tone]> = {
  ACTIVE: ["Active", "good"],
  DISABLED: ["Off", "neutral"],
  EMPTY: ["Not in use", "neutral"],
  EXPIRED: ["Expired", "warn"],
  UNPROVEN: ["Needs proof", "warn"],
};

function Method(status: Settings["methods"][number] & { href: string }) {
  const [label, tone] = states[status.state];
  const [one, many] = methods[status.method].unit;
  return (
    <li>
      <Link href={status.href} className="card">
        <strong>{methodNames[status.method]}</strong>
        <Badge tone={tone}>{label}</Badge>
        <span className="hint">{count(status.count, one, many)}</span>
      </Link>
    </li>
  );
}
