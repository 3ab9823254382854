package companies

import (
	"bytes"
	"compress/flate"
	"crypto/rand"
	"crypto/rsa"
	"crypto/tls"
	"crypto/x509"
	"encoding/base64"
	"fmt"
	"math/big"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/beevik/etree"
	dsig "github.com/russellhaering/goxmldsig"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A provider stands in for a company's. It answers for whomever a test says.
type provider interface {
	protocol() string
	settings() V
	// answer sends a browser back from the page that Kith has sent it to, and returns where it then lands.
	answer(b *browser, connection string, page *url.URL, subject, email string) *url.URL
}

// A connection is one of a company's, with its provider.
type connection struct {
	*company
	provider
	id string
}

// inEachProtocol runs a test on a connection that is on.
func inEachProtocol(t *testing.T, test func(*testing.T, *connection), options ...kithtest.Option) {
	t.Parallel()
	t.Run("OIDC", func(t *testing.T) {
		inCompany(t, func(t *testing.T, c *company) { test(t, c.connect(newOIDC(c.World))) }, options...)
	})
	t.Run("SAML", func(t *testing.T) {
		inCompany(t, func(t *testing.T, c *company) { test(t, c.connect(newSAML(c.World))) }, options...)
	})
}

// draft adds a connection that has settings, and no more.
func (c *company) draft(p provider) *connection {
	c.T.Helper()
	made := &connection{company: c, provider: p, id: steps.NewSso(c.owner, c.org, rand.Text(), p.protocol())}
	made.save().OK()
	return made
}

func (c *company) connect(p provider) *connection {
	c.T.Helper()
	made := c.draft(p)
	made.switchOn()
	return made
}

func (c *connection) save() result {
	c.T.Helper()
	return steps.SaveSsoDraft(c.owner, c.id, kithtest.With(V{"domains": []string{c.domain}}, c.settings()))
}

func (c *connection) read(selection string) result {
	c.T.Helper()
	all := c.owner.Do(kithtest.Query(`organization(id: %q) { sso { id %s } }`, c.org, selection)).OK()
	all.Body = `{"data":` + all.Get(fmt.Sprintf("organization.sso.#(id==%q)", c.id)).Raw + `}`
	return all
}

// test runs one as the Owner, and returns its problem.
func (c *connection) test(email string) string {
	c.T.Helper()
	b := c.owner.Browser()
	if page := b.Visit("/auth/sso/"+c.id+"/start?test=true", nil); page.Host != "" {
		c.answer(b, c.id, page, "tester", email)
	}
	return c.read("test { at problem }").Is("test.at", c.In(0)).Get("test.problem").String()
}

func (c *connection) activate(by *actor) result {
	c.T.Helper()
	return by.Do(kithtest.Mutation(`it: activateSso(id: %q, revision: %s) { submittedAt }`, c.id, c.read("revision").Str("revision")))
}

func (c *connection) review(by *actor, approve bool) result {
	c.T.Helper()
	return by.Do(kithtest.Mutation(`it: reviewSso(id: %q, revision: %s, approve: %t) { declined }`, c.id, c.read("revision").Str("revision"), approve))
}

func (c *connection) switchOn() {
	c.T.Helper()
	if problem := c.test("tester@" + c.domain); problem != "" {
		c.T.Fatal(problem)
	}
	if c.activate(c.owner).OK().Get("it.submittedAt").String() != "" {
		c.review(c.Admin(), true).OK()
	}
}

func (c *connection) enforce(on bool) result {
	c.T.Helper()
	return c.owner.Do(kithtest.Mutation(`it: enforceSso(id: %q, enforced: %t) { enforced }`, c.id, on))
}

// try takes a browser through the connection, and returns where it lands.
func (c *connection) try(b *browser, subject, email string) *url.URL {
	c.T.Helper()
	page := b.Visit("/auth/sso/"+c.id+"/start?return=/back", nil)
	if page.Host == "" {
		return page
	}
	return c.answer(b, c.id, page, subject, email)
}

func (c *connection) signIn(subject, email string) *browser {
	c.T.Helper()
	b := c.Browser()
	if landed := c.try(b, subject, email); landed.String() != "/back" {
		c.T.Fatalf("the sign-in of %s led to %s", email, landed)
	}
	return b
}

// refuses fails the test unless a sign-in ends with an error, and signs nobody in. It returns the browser.
func (c *connection) refuses(subject, email, code string) *browser {
	c.T.Helper()
	b := c.Browser()
	wantError(c.T, c.try(b, subject, email), code)
	isSignedInAs(b, "")
	return b
}

func wantError(t testing.TB, landed *url.URL, code string) {
	t.Helper()
	if landed.Path != "/sign-in" || landed.Query().Get("error") != code {
		t.Fatalf("wanted %s, and landed at %s", code, landed)
	}
}

func isSignedInAs(b *browser, email string) {
	b.World.T.Helper()
	if got := b.Do(`{ me { email } }`).OK().Get("me.email").String(); got != email {
		b.World.T.Errorf("the browser is signed in as %q, and not as %q", got, email)
	}
}

type oidcProvider struct {
	*pretend.Provider
	t testing.TB
	// claims go into each ID token.
	claims V
}

func newOIDC(w *kithtest.World) *oidcProvider {
	p, err := pretend.NewProvider(w.Now)
	kithtest.Succeed(w.T, err)
	server := httptest.NewUnstartedServer(p)
	p.Issuer = "http://" + server.Listener.Addr().String()
	server.Start()
	w.T.Cleanup(server.Close)
	return &oidcProvider{Provider: p, t: w.T}
}

func (*oidcProvider) protocol() string { return "OIDC" }

func (p *oidcProvider) settings() V {
	return V{"oidc": V{"issuer": p.Issuer, "clientID": pretend.ClientID, "clientSecret": "hush-hush"}}
}

func (p *oidcProvider) sign(claims V) string {
	token, err := p.Sign(claims)
	kithtest.Succeed(p.t, err)
	return token
}

func (p *oidcProvider) answer(b *browser, connection string, page *url.URL, subject, email string) *url.URL {
	code := p.sign(kithtest.With(V{"sub": subject, "email": email, "nonce": page.Query().Get("nonce")}, p.claims))
	return b.Visit("/auth/sso/"+connection+"/callback?"+url.Values{"code": {code}, "state": {page.Query().Get("state")}}.Encode(), nil)
}

type samlProvider struct {
	w      *kithtest.World
	issuer string
	// It signs with the first, and a connection is given them all.
	keys []tls.Certificate
}

func newSAML(w *kithtest.World) *samlProvider {
	return &samlProvider{w: w, issuer: "urn:" + rand.Text(), keys: []tls.Certificate{newKey(w.T)}}
}

func newKey(t testing.TB) tls.Certificate {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	kithtest.Succeed(t, err)
	template := &x509.Certificate{SerialNumber: big.NewInt(1), NotAfter: kithtest.Start.AddDate(1, 0, 0)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	kithtest.Succeed(t, err)
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key}
}

func (*samlProvider) protocol() string { return "SAML" }

func (p *samlProvider) settings() V {
	var certificates []string
	for _, key := range p.keys {
		certificates = append(certificates, base64.StdEncoding.EncodeToString(key.Certificate[0]))
	}
	return V{"saml": V{"issuer": p.issuer, "signInURL": "https://login.example/in", "signOutURL": "https://login.example/out", "certificates": certificates}}
}

func (p *samlProvider) answer(b *browser, connection string, page *url.URL, subject, email string) *url.URL {
	return post(b, connection, page, p.signed(p.response(connection, page, subject, email), dsig.RSASHA256SignatureMethod))
}

// post sends a response as another site would, with no cookie, and follows a redirect to the callback with them.
func post(b *browser, connection string, page *url.URL, response string) *url.URL {
	form := url.Values{"SAMLResponse": {base64.StdEncoding.EncodeToString([]byte(response))}, "RelayState": {page.Query().Get("RelayState")}}
	next := b.World.Browser().With("Sec-Fetch-Site", "cross-site").Visit("/auth/sso/"+connection+"/callback", form)
	if !strings.HasSuffix(next.Path, "/callback") {
		return next
	}
	return b.Visit(next.String(), nil)
}

// requestIn returns the request that a browser carries to a page.
func requestIn(t testing.TB, page *url.URL) *etree.Element {
	deflated, err := base64.StdEncoding.DecodeString(page.Query().Get("SAMLRequest"))
	kithtest.Succeed(t, err)
	document := etree.NewDocument()
	_, err = document.ReadFrom(flate.NewReader(bytes.NewReader(deflated)))
	kithtest.Succeed(t, err)
	return document.Root()
}

// response returns one that is not signed.
func (p *samlProvider) response(connection string, page *url.URL, subject, email string) string {
	base := p.w.App.Config.PublicURL + "/auth/sso/" + connection
	return strings.NewReplacer(
		"{issuer}", p.issuer, "{request}", requestIn(p.w.T, page).SelectAttrValue("ID", ""), "{id}", rand.Text(), "{base}", base,
		"{now}", p.w.In(0), "{end}", p.w.In(5*time.Minute), "{subject}", subject, "{email}", email,
	).Replace(`<Response xmlns="urn:oasis:names:tc:SAML:2.0:protocol" ID="r{id}" Version="2.0" IssueInstant="{now}" InResponseTo="{request}" Destination="{base}/callback">
<Status><StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></Status>
<Assertion xmlns="urn:oasis:names:tc:SAML:2.0:assertion" ID="a{id}" Version="2.0" IssueInstant="{now}"><Issuer>{issuer}</Issuer>
<Subject><NameID Format="urn:oasis:names:tc:SAML:2.0:nameid-format:persistent">{subject}</NameID>
<SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer"><SubjectConfirmationData InResponseTo="{request}" NotOnOrAfter="{end}" Recipient="{base}/callback"/></SubjectConfirmation></Subject>
<Conditions NotBefore="{now}" NotOnOrAfter="{end}"><AudienceRestriction><Audience>{base}/metadata</Audience></AudienceRestriction></Conditions>
<AuthnStatement AuthnInstant="{now}" SessionIndex="session-1"/>
<AttributeStatement><Attribute Name="email"><AttributeValue>{email}</AttributeValue></Attribute></AttributeStatement>
</Assertion></Response>`)
}

// signed returns a response with its assertion signed.
func (p *samlProvider) signed(response, method string) string {
	document := etree.NewDocument()
	kithtest.Succeed(p.w.T, document.ReadFromString(response))
	signer := dsig.NewDefaultSigningContext(dsig.TLSCertKeyStore(p.keys[0]))
	signer.Canonicalizer = dsig.MakeC14N10ExclusiveCanonicalizerWithPrefixList("")
	kithtest.Succeed(p.w.T, signer.SetSignatureMethod(method))
	plain := document.Root().SelectElement("Assertion")
	assertion, err := signer.SignEnveloped(plain)
	kithtest.Succeed(p.w.T, err)
	document.Root().RemoveChild(plain)
	document.Root().AddChild(assertion)
	text, err := document.WriteToString()
	kithtest.Succeed(p.w.T, err)
	return text
}
