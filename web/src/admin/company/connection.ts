import { graphql } from "../../api/index.ts";
import type { SsoProtocol } from "../../gql/graphql.ts";

export type {
  AdminSsoFragment as Connection,
  AdminSsoSettingsFragment as Settings,
} from "../../gql/graphql.ts";

graphql(`
  fragment AdminSso on Sso {
    id name protocol revision needsApproval asksPeopleAgain submittedAt declined workedAt enforced idleDomains
    urls { callback entityID signOut start }
    live { ...AdminSsoSettings }
    draft { ...AdminSsoSettings }
    test { at problem }
  }
  fragment AdminSsoSettings on SsoSettings {
    domains issuer clientID signInURL signOutURL certificates { pem fingerprint expiresAt }
  }
`);

export const protocolNames: Record<SsoProtocol, string> = {
  OIDC: "OpenID Connect",
  SAML: "SAML 2.0",
};

/** Begins a sign-in, or a test, that comes back to the present page. */
export function startPath(id: string, more: Record<string, string> = {}): string {
  return `/auth/sso/${id}/start?${new URLSearchParams({ ...more, return: location.pathname })}`;
}
