import { createHash, generateKeyPairSync, type KeyObject, randomUUID, sign } from "node:crypto";
import type { RequestListener } from "node:http";
import type { TestContext } from "node:test";
import Provider, { type ClientMetadata } from "oidc-provider";
import { startKith } from "./kith.ts";
import { serve } from "./server.ts";

/** The audience of the access tokens that other front ends send to Kith. */
export const api = "urn:kith:api";
const frontEnd = "https://front-end.example/back";

type Claims = Record<string, unknown>;

/** A signing key, and its name. */
export interface Key {
  kid: string;
  privateKey: KeyObject;
}

export function newKey(): Key {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return { kid: randomUUID(), privateKey };
}

/** Makes a JWT by hand, for those that no provider would issue. With no key it is unsigned. */
export function jwt(claims: Claims, key?: Key): string {
  const header = key ? { alg: "RS256", kid: key.kid } : { alg: "none" };
  const body = [header, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${body}.${key ? sign("sha256", Buffer.from(body), key.privateKey).toString("base64url") : ""}`;
}

/** Keeps cookies and follows redirects, as a browser does. */
export class Visitor {
  readonly cookies = new Map<string, string>();

  async fetch(url: string, init: RequestInit = {}): Promise<Response> {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const headers = { ...init.headers, cookie };
    const response = await fetch(url, { ...init, headers, redirect: "manual" });
    for (const line of response.headers.getSetCookie()) {
      const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** Signs in at the provider, or refuses to, and returns the address that it sends one back to. */
  async authorize(start: string, subject: string): Promise<string> {
    let url = start;
    for (let hops = 0; hops < 10; hops++) {
      if (url.includes("/auth/oidc/callback?") || url.startsWith(frontEnd)) return url;
      const response = await this.fetch(
        url.includes("/interaction/") ? `${url}?subject=${subject}` : url,
      );
      const next = response.headers.get("location");
      if (!next) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
      url = new URL(next, url).href;
    }
    throw new Error("too many redirects");
  }
}

/** Runs oidc-provider on loopback until the test ends. It answers once it has been started. */
export async function runProvider(t: TestContext) {
  let handle: RequestListener = (_, response) => response.writeHead(503).end();
  const { host } = await serve(t, (request, response) => handle(request, response));
  // Another name than Kith's, so that a browser takes the two for different sites.
  const issuer = `http://${host.replace("127.0.0.1", "localhost")}`;
  const people = new Map<string, Claims>();

  /** Starts the provider afresh, with only this key. Kith's client has the secret "sesame". */
  function start(key: Key, kith: Partial<ClientMetadata>) {
    const provider = new Provider(issuer, {
      jwks: { keys: [{ ...key.privateKey.export({ format: "jwk" }), kid: key.kid }] },
      clients: [
        { ...kith, client_id: "kith", client_secret: "sesame" },
        { client_id: "front-end", token_endpoint_auth_method: "none", redirect_uris: [frontEnd] },
      ],
      pkce: { required: () => true },
      cookies: { keys: ["test"] },
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ ...people.get(sub), sub }) }),
      extraTokenClaims: (_, token) => ("accountId" in token ? people.get(token.accountId) : {}),
      // Its own would not call Kith, which is on loopback.
      fetch: (url, { method, headers, body } = {}) => fetch(url, { method, headers, body }),
      features: {
        devInteractions: { enabled: false },
        backchannelLogout: { enabled: true },
        // Its own pages load a font from elsewhere.
        rpInitiatedLogout: {
          logoutSource(context, form) {
            context.body = `${form}<button form="op.logoutForm" name="logout" value="yes">Yes</button>`;
          },
          postLogoutSuccessSource(context) {
            context.body = "<p>Signed out at work.</p>";
          },
        },
        resourceIndicators: {
          getResourceServerInfo: (_, audience) => ({
            scope: "all",
            audience,
            accessTokenFormat: "jwt",
          }),
        },
      },
    });
    const answer = provider.callback();
    handle = async (request, response) => {
      const url = new URL(request.url ?? "/", issuer);
      if (!url.pathname.startsWith("/interaction/")) return answer(request, response);
      const accountId = url.searchParams.get("subject");
      if (accountId === null) {
        response.writeHead(200, { "content-type": "text/html" });
        return response.end(`<form><input name="subject"></form>`);
      }
      if (!people.has(accountId)) {
        return provider.interactionFinished(request, response, { error: "access_denied" });
      }
      const { params } = await provider.interactionDetails(request, response);
      const grant = new provider.Grant({ accountId, clientId: String(params.client_id) });
      grant.addOIDCScope("openid email profile");
      if (params.resource) grant.addResourceScope(String(params.resource), "all");
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      return provider.interactionFinished(request, response, result);
    };
  }
  return { issuer, people, start };
}

/** Runs oidc-provider and a Kith that trusts it, on loopback, until the test ends. */
export async function startWithProvider(t: TestContext, ...args: string[]) {
  const { issuer, people, start } = await runProvider(t);
  const flags = [
    "--oidc-issuer",
    issuer,
    "--oidc-client-secret",
    "sesame",
    "--oidc-audiences",
    api,
  ];
  const kith = await startKith(t, "serve", ...flags, ...args);
  const restartWith = (key: Key) => start(key, { redirect_uris: [`${kith}/auth/oidc/callback`] });

  /** Gets an access token as another front end would. */
  async function accessToken(subject: string, resource = api): Promise<string> {
    const verifier = randomUUID() + randomUUID();
    const client = { client_id: "front-end", redirect_uri: frontEnd, resource };
    const request = new URLSearchParams({
      ...client,
      response_type: "code",
      scope: "all",
      code_challenge: createHash("sha256").update(verifier).digest("base64url"),
      code_challenge_method: "S256",
    });
    const back = new URL(await new Visitor().authorize(`${issuer}/auth?${request}`, subject));
    const code = back.searchParams.get("code") ?? "";
    const grant = { ...client, grant_type: "authorization_code", code, code_verifier: verifier };
    const response = await fetch(`${issuer}/token`, {
      method: "POST",
      body: new URLSearchParams(grant),
    });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).access_token;
  }

  return { kith, issuer, people, restartWith, accessToken };
}
