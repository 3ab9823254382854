package companies

import (
	"crypto/tls"
	"encoding/base64"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	dsig "github.com/russellhaering/goxmldsig"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// Case 113.
func TestASAMLAnswerIsTakenOnceAndOnlyAsItWasSigned(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		p := newSAML(c.World)
		made := c.connect(p)
		sameKey := newCompany(c.World, c.smtp, "elm").connect(p)
		sign := func(response string) string { return p.signed(response, dsig.RSASHA256SignatureMethod) }
		swap := func(from, to string) func(string) string {
			return func(response string) string { return sign(strings.ReplaceAll(response, from, to)) }
		}
		for _, wrong := range []struct {
			says   string
			answer func(response string) string
		}{
			{"not signed", func(response string) string { return response }},
			{"not signed", func(response string) string { return strings.Replace(sign(response), ana, "owner@oak.example", 1) }},
			{"SHA-256", func(response string) string { return p.signed(response, dsig.RSASHA1SignatureMethod) }},
			{"does not have", func(response string) string { return newSAML(c.World).signed(response, dsig.RSASHA256SignatureMethod) }},
			{"another connection", swap(made.id, sameKey.id)},
			{"another connection", swap(made.id+"/metadata", sameKey.id+"/metadata")},
			{"another issuer", swap(p.issuer, "urn:other")},
			{"another sign-in", swap(`InResponseTo="id-`, `InResponseTo="id-0`)},
			{"too old", swap(c.In(0), c.In(-time.Hour))},
			{"transient", swap("format:persistent", "format:transient")},
			{"refused the sign-in", swap("status:Success", "status:Responder")},
			{"256 KiB", swap("<Status>", "<Status>"+strings.Repeat(" ", 256<<10))},
			{"256 KiB", swap("<Status>", "<Status>"+strings.Repeat(" ", 1<<20))},
			{"4000 tags", swap("<Status>", "<Status>"+strings.Repeat("<a/>", 4000))},
			{"could not be read", func(response string) string { return response[:200] }},
		} {
			b := c.Browser()
			page := b.Visit("/auth/sso/"+made.id+"/start", nil)
			wantError(t, post(b, made.id, page, wrong.answer(p.response(made.id, page, "1", ana))), "failed")
			isSignedInAs(b, "")
			c.lastAttempt("SIGN_IN", true, wrong.says)
		}

		b := c.Browser()
		page := b.Visit("/auth/sso/"+made.id+"/start", nil)
		thief, good := b.With("User-Agent", "another"), sign(p.response(made.id, page, "1", ana))
		post(b, made.id, page, good)
		isSignedInAs(b, ana)
		thief.World = kithtest.New(t, c.App.Config.Database, func(o *kithtest.Options) { o.App.PublicURL = c.URL })
		wantError(t, post(thief, made.id, page, good), "expired")
		c.Advance(time.Hour)
		c.RunChores()
		thief.World = c.World
		wantError(t, post(thief, made.id, page, good), "failed")
		isSignedInAs(thief, "")

		// An answer that is planted in another browser signs in neither that one, nor the one that began.
		began, victim := c.Browser(), c.Browser()
		page = began.Visit("/auth/sso/"+made.id+"/start", nil)
		wantError(t, p.answer(victim, made.id, page, "1", ana), "expired")
		wantError(t, began.Visit("/auth/sso/"+made.id+"/callback?state="+page.Query().Get("RelayState"), nil), "expired")

		unasked := regexp.MustCompile(`InResponseTo="[^"]*"`).ReplaceAllString(p.response(made.id, page, "1", ana), "")
		if next := post(victim, made.id, &url.URL{}, sign(unasked)); next.Path != "/auth/sso/"+made.id+"/start" {
			t.Errorf("an answer that nobody asked for led to %s", next)
		}
		isSignedInAs(victim, "")
	})
}

// Case 114.
func TestTwoCertificatesOverlap(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		p := newSAML(c.World)
		made := c.connect(p)
		made.signIn("1", ana)
		made.enforce(true).OK()
		old, next := p.keys[0], newKey(t)

		// Replacing the one that the provider still signs with fails its test, and changes nothing.
		p.keys = []tls.Certificate{next}
		made.save().OK()
		p.keys = []tls.Certificate{old}
		if problem := made.test(ana); !strings.Contains(problem, "does not have") {
			t.Errorf("the test says %q", problem)
		}
		made.activate(c.owner).Fails("BAD_USER_INPUT")
		made.signIn("1", ana)

		p.keys = []tls.Certificate{old, next}
		made.save().Is("it.needsApproval", true).Is("it.asksPeopleAgain", false)
		p.keys = []tls.Certificate{next}
		made.refuses("1", ana, "failed")
		made.switchOn()
		for _, key := range []tls.Certificate{old, next} {
			p.keys[0] = key
			made.signIn("1", ana)
		}
		made.save().Is("it.needsApproval", false)
		made.switchOn()
		p.keys[0] = old
		made.refuses("1", ana, "failed")
	})
}

// With nobody to approve it, an admin could otherwise add a key of their own, and be any colleague.
func TestACertificateThatNobodyApprovedAsksPeopleAgain(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		p := newSAML(c.World)
		made := c.connect(p)
		made.signIn("1", ana)
		p.keys = []tls.Certificate{newKey(t), p.keys[0]}
		made.save().Is("it.needsApproval", false).Is("it.asksPeopleAgain", true)
		made.switchOn()
		made.refuses("1", ana, "confirm_by_mail")
	}, func(o *kithtest.Options) { o.App.SSO.Policy = connections.Anyone })
}

func TestSAMLSettingsAreReadFromMetadata(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		made := &connection{company: c, id: steps.NewSso(c.owner, c.org, "Work", "SAML")}
		key := func(use string) string {
			return `<KeyDescriptor use="` + use + `"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data><X509Certificate>
				` + base64.StdEncoding.EncodeToString(newKey(t).Certificate[0]) + `</X509Certificate></X509Data></KeyInfo></KeyDescriptor>`
		}
		metadata := `<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="urn:oak"><IDPSSODescriptor>` + key("signing") + key("encryption") + `
			<SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://login.example/in?app=1"/></IDPSSODescriptor></EntityDescriptor>`
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "\ufeff"+metadata) }))
		defer server.Close()
		save := func(source string) result {
			return steps.SaveSsoDraft(c.owner, made.id, V{"domains": []string{c.domain}, "saml": V{"metadata": source}})
		}
		for _, source := range []string{metadata, server.URL} {
			save(source).OK()
			made.read("draft { issuer signInURL signOutURL certificates { pem } }").
				Is("draft.issuer", "urn:oak").Is("draft.signInURL", "https://login.example/in?app=1").Is("draft.signOutURL", nil).Is("draft.certificates.#", 1)
		}
		own := c.Anonymous().Send("GET", "/auth/sso/"+made.id+"/metadata", nil, nil).Body
		if !strings.Contains(own, made.read("urls { callback }").Str("urls.callback")) {
			t.Errorf("Kith's metadata is %s", own)
		}
		for says, source := range map[string]string{"no identity provider": own, "512 KiB": metadata + strings.Repeat(" ", 512<<10) + "<!---->", "not SAML metadata": metadata[:90], "not XML": "hello"} {
			kithtest.FailsSaying(t, save(source), "BAD_USER_INPUT", says)
		}
	})
}
