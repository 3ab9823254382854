import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { TestContext } from "node:test";
import samlify from "samlify";
import { serve } from "./server.ts";

const redirect = "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect";

/** Runs samlify as a provider on loopback, until the test ends. It reads Kith's side from `trust`. */
export async function runSAMLProvider(t: TestContext) {
  // Kith's requests are not checked against the schema, which would need Java or a native library.
  samlify.setSchemaValidator({ validate: async () => "skipped" });
  const made = ["-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=oak", "-days", "400"];
  const pem = execFileSync("openssl", ["req", ...made, "-keyout", "-", "-out", "-"], {
    stdio: "pipe",
  }).toString();
  const [privateKey, signingCert] = pem.split(/(?=-----BEGIN CERTIFICATE)/);
  const signedOut: string[] = [];
  let kith: ReturnType<typeof samlify.ServiceProvider>;

  const { host } = await serve(t, async (request, response) => {
    const url = new URL(request.url ?? "/", origin);
    const query = Object.fromEntries(url.searchParams);
    const page = (body: string) =>
      response.writeHead(200, { "content-type": "text/html" }).end(body);
    const hidden = (fields: Record<string, string>) =>
      Object.entries(fields)
        .map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`)
        .join("");
    if (url.pathname === "/metadata") return response.end(provider.getMetadata());
    if (url.pathname === "/out") {
      const { extract } = await provider.parseLogoutRequest(kith, "redirect", { query });
      signedOut.push(String(extract.nameID));
      return page("<p>Signed out at work.</p>");
    }
    if (url.pathname !== "/in") return response.writeHead(404).end();
    const { subject, RelayState = "" } = query;
    if (!subject) return page(`<form>${hidden(query)}<input name="subject"></form>`);
    const { extract } = await provider.parseLoginRequest(kith, "redirect", { query });
    const reply = String(extract.request?.assertionConsumerServiceUrl);
    const { context } = await provider.createLoginResponse(
      kith,
      { extract },
      "post",
      {},
      (template) => fillIn(template, String(extract.request?.id), reply, subject),
    );
    page(`<form method="post" action="${reply}">${hidden({ SAMLResponse: context, RelayState })}</form>
      <script>document.forms[0].submit()</script>`);
  });
  // Another name than Kith's, so that the answer is a POST from another site.
  const origin = `http://${host.replace("127.0.0.1", "localhost")}`;
  const provider = samlify.IdentityProvider({
    entityID: `${origin}/metadata`,
    privateKey,
    signingCert,
    singleSignOnService: [{ Binding: redirect, Location: `${origin}/in` }],
    singleLogoutService: [{ Binding: redirect, Location: `${origin}/out` }],
    loginResponseTemplate: {
      context: samlify.SamlLib.defaultLoginResponseTemplate.context,
      attributes: [],
    },
  });

  /** samlify's own template leaves out the statement that makes an assertion a sign-in. */
  function fillIn(template: string, request: string, reply: string, subject: string) {
    const id = `_${randomUUID()}`;
    const now = new Date().toISOString();
    const end = new Date(Date.now() + 300_000).toISOString();
    const statement = `<saml:AuthnStatement AuthnInstant="${now}" SessionIndex="${id}"><saml:AuthnContext/></saml:AuthnStatement>`;
    const context = samlify.SamlLib.replaceTagsByValue(
      template.replace("{AuthnStatement}", statement),
      {
        ID: id,
        AssertionID: `${id}-a`,
        InResponseTo: request,
        Destination: reply,
        SubjectRecipient: reply,
        Audience: kith.entityMeta.getEntityID(),
        Issuer: `${origin}/metadata`,
        IssueInstant: now,
        ConditionsNotBefore: now,
        ConditionsNotOnOrAfter: end,
        SubjectConfirmationDataNotOnOrAfter: end,
        StatusCode: "urn:oasis:names:tc:SAML:2.0:status:Success",
        NameIDFormat: "urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress",
        NameID: subject,
        AttributeStatement: "",
      },
    );
    return { id, context };
  }

  async function trust(entityID: string) {
    kith = samlify.ServiceProvider({ metadata: await (await fetch(entityID)).text() });
  }
  return { origin, trust, signedOut };
}
