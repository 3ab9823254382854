package companies

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/demo/pretend"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAProvidersURLGoesThroughTheGuard(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		var reached atomic.Bool
		inside := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { reached.Store(true) }))
		defer inside.Close()
		p := newOIDC(c.World)
		p.Issuer = inside.URL
		made, saml := c.draft(p), steps.NewSso(c.owner, c.org, "SAML", "SAML")

		// The draft was saved where loopback is allowed. A server that guards it must not call it all the same.
		guarded := *c
		guarded.World = kithtest.New(t, c.App.Config.Database)
		guarded.owner, made.company = c.owner.On(guarded.World), &guarded
		if problem := made.test(ana); !strings.Contains(problem, "not a public address") {
			t.Errorf("the test says %q", problem)
		}
		for _, p.Issuer = range []string{inside.URL, "http://login.example", "javascript:alert(1)", "https://user:pass@login.example"} {
			kithtest.RefusedFor(t, made.save(), "BAD_USER_INPUT", "issuer")
		}
		metadata := V{"domains": []string{c.domain}, "saml": V{"metadata": inside.URL}}
		kithtest.RefusedFor(t, steps.SaveSsoDraft(guarded.owner, saml, metadata), "BAD_USER_INPUT", "metadata")
		if reached.Load() {
			t.Error("the server was called")
		}
	})
}

func TestAProviderThatMisbehavesIsExplained(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		for want, answer := range map[string]string{
			"spells it":  `{"issuer": "https://other.example"}`,
			"too large":  strings.Repeat(" ", 2<<20),
			"not usable": `{"issuer": "ISSUER", "authorization_endpoint": "javascript:alert(1)"}`,
		} {
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				_, _ = io.WriteString(w, strings.ReplaceAll(answer, "ISSUER", "http://"+r.Host))
			}))
			p := newOIDC(c.World)
			p.Issuer = server.URL
			if problem := c.draft(p).test(ana); !strings.Contains(problem, want) {
				t.Errorf("wanted %q in %q", want, problem)
			}
			server.Close()
		}
		p := newOIDC(c.World)
		made := c.connect(p)
		for code, claims := range map[string]V{"wrong_domain": {"email_verified": false}, "failed": {"aud": "another"}} {
			p.claims = claims
			made.refuses("1", ana, code)
		}

		// A state from one door opens no other.
		b := c.Browser()
		page := b.Visit("/auth/sso/"+made.id+"/start", nil)
		other := newOIDC(c.World)
		wantError(t, other.answer(b, newCompany(c.World, c.smtp, "elm").connect(other).id, page, "1", "x@elm.example"), "expired")
	})
}

func TestAClientSecretIsSealedAndStaysWithItsProvider(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		p := newOIDC(c.World)
		made := c.connect(p)
		made.signIn("1", ana)
		fixture.ExportLacks(t, c.World, "hush-hush", "eyJhbGci")
		without := func(issuer string) result {
			return steps.SaveSsoDraft(c.owner, made.id, V{"domains": []string{c.domain}, "oidc": V{"issuer": issuer, "clientID": pretend.ClientID}})
		}
		without(p.Issuer).Is("it.needsApproval", false).Is("it.asksPeopleAgain", false)
		kithtest.RefusedFor(t, without("https://elsewhere.example"), "BAD_USER_INPUT", "clientSecret")
	}, func(o *kithtest.Options) { o.App.Secrets.SecretKey = strings.Repeat("k", 32) })
}

func TestBackChannelLogoutEndsOurSignIns(t *testing.T) {
	inCompany(t, func(t *testing.T, c *company) {
		p := newOIDC(c.World)
		made, replica := c.connect(p), c.Replica()
		at := func(session, subject, email string) *browser {
			p.claims = V{"sid": session}
			return made.signIn(subject, email)
		}
		desk, phone, ben := at("desk", "1", ana), at("phone", "1", ana), at("his", "2", "ben@oak.example")
		send := func(token string, want int) {
			t.Helper()
			form := strings.NewReader(url.Values{"logout_token": {token}}.Encode())
			if got := replica.Anonymous().Send("POST", "/auth/sso/"+made.id+"/sign-out", http.Header{"Content-Type": {"application/x-www-form-urlencoded"}}, form); got.Status != want {
				t.Errorf("wanted %d, got %d %s", want, got.Status, got.Body)
			}
		}
		logout := V{"sub": "1", "events": V{"http://schemas.openid.net/event/backchannel-logout": V{}}}
		for _, wrong := range []V{{"events": nil}, {"nonce": "n"}, {"aud": "another"}, {"sub": ""}, {"iat": c.Now().Add(-time.Hour).Unix()}} {
			send(p.sign(kithtest.With(logout, wrong)), 400)
		}
		send(newOIDC(c.World).sign(kithtest.With(logout, V{"iss": p.Issuer})), 400)
		isSignedInAs(desk, ana)

		send(p.sign(kithtest.With(logout, V{"sid": "desk"})), 200)
		isSignedInAs(desk, "")
		isSignedInAs(phone, ana)
		everywhere := p.sign(logout)
		send(everywhere, 200)
		isSignedInAs(phone, "")
		isSignedInAs(ben, "ben@oak.example")

		c.Advance(time.Second)
		later := at("later", "1", ana)
		send(everywhere, 200)
		isSignedInAs(later, ana)
	})
}

func TestSigningOutCanSignOutAtTheProvider(t *testing.T) {
	inEachProtocol(t, func(t *testing.T, c *connection) {
		signOut := func(b *browser, query string) *url.URL {
			next, err := url.Parse(gjson.Get(b.Send("POST", "/auth/sign-out"+query, nil).Body, "returnTo").String())
			kithtest.Succeed(t, err)
			isSignedInAs(b, "")
			return next
		}
		if next := signOut(c.signIn("1", ana), ""); next.String() != "/" {
			t.Errorf("a plain sign-out led to %s", next)
		}
		c.owner.Browser().Do(`{ signOutProvider }`).Is("signOutProvider", nil)
		b := c.signIn("1", ana)
		b.Do(`{ signOutProvider }`).Is("signOutProvider", c.read("name").Str("name"))
		next := signOut(b, "?provider=true")
		if c.protocol() == "OIDC" {
			if next.Path != "/sign-out" || next.Query().Get("id_token_hint") == "" {
				t.Errorf("it led to %s", next)
			}
		} else if request := requestIn(t, next); request.SelectElement("NameID").Text() != "1" || request.SelectElement("SessionIndex").Text() != "session-1" {
			t.Errorf("it led to %s", next)
		}
	})
}
