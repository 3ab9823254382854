package people

import (
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSignInByLink(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana, browser := w.User("ana"), w.Browser()
		browser.Do(`{ signInOptions { provider mail demo } }`).Is("signInOptions", kithtest.V{"provider": nil, "mail": true, "demo": false})
		if got := browser.Send(http.MethodPost, "/demo/sign-in", kithtest.V{"nameID": "ana"}); got.Status < 400 || browser.Cookie() != "" {
			t.Errorf("the demo's door is open outside the demo: %d %s", got.Status, got.Body)
		}

		before := kithtest.Head(t, w)
		known, unknown := browser.RequestLink("ANA@oak.example", "/hubs?tab=1").OK(), browser.RequestLink("new@oak.example", "").OK()
		if known.Body != unknown.Body {
			t.Errorf("the answers tell who has an account: %s and %s", known.Body, unknown.Body)
		}
		code, newcomers := w.MailedCode(smtp, "ANA@oak.example"), w.MailedCode(smtp, "new@oak.example")
		browser.Do(steps.SignInPreview, kithtest.V{"c": newcomers}).OK().Is("signInLink.email", "new@oak.example")
		if kithtest.Head(t, w) != before {
			t.Error("asking for a link, or looking at it, changed something")
		}
		if kithtest.CountRows(t, w, "sign_in_links", "hash = ?", code)+kithtest.CountRows(t, w, "river_job", "CAST(args AS TEXT) LIKE ?", "%"+code+"%") > 0 {
			t.Error("the code is stored as it is")
		}

		browser.With("Sec-Fetch-Site", "cross-site").Confirm(code).Fails("FORBIDDEN")
		confirmed := browser.Confirm(code)
		if strings.TrimSpace(confirmed.Body) != `{"returnTo":"/hubs?tab=1"}` {
			t.Errorf("confirming answered %s", confirmed.Body)
		}
		cookie, err := http.ParseSetCookie(confirmed.Header.Get("Set-Cookie"))
		if err != nil || !cookie.HttpOnly || cookie.SameSite != http.SameSiteLaxMode {
			t.Fatalf("the cookie is %v: %v", cookie, err)
		}
		browser.Do(`{ me { id } }`).Is("me.id", ana.ID)
		browser.Do(steps.SignInPreview, kithtest.V{"c": code}).OK().Is("signInLink", nil)
		if again := w.Browser().Confirm(code).Fails("LINK_UNUSABLE"); again.Status != http.StatusGone {
			t.Errorf("a used link has status %d", again.Status)
		}

		var racers sync.WaitGroup
		var winners atomic.Int32
		for range 6 {
			racers.Go(func() {
				if racer := w.Browser(); racer.Confirm(newcomers).Status == http.StatusOK {
					winners.Add(1)
					racer.Do(`{ me { email emailVerified } }`).Is("me", kithtest.V{"email": "new@oak.example", "emailVerified": true})
				}
			})
		}
		racers.Wait()
		if winners.Load() != 1 {
			t.Errorf("one link signed %d browsers in", winners.Load())
		}

		browser.RequestLink(ana.Email, "").OK()
		late := w.MailedCode(smtp, ana.Email)
		w.Advance(15 * time.Minute)
		w.Browser().Confirm(late).Fails("LINK_UNUSABLE")
		w.RunChores()
		if kithtest.CountRows(t, w, "sign_in_links", "1 = 1") > 0 {
			t.Error("expired links are kept")
		}
		if log := w.Log(); strings.Contains(log, code) || strings.Contains(log, cookie.Value) {
			t.Errorf("a secret is in the log:\n%s", log)
		}

		for _, away := range []string{"https://elm.example", "//elm.example", `/\elm.example`, "/\t/elm.example", "/.//elm.example", "javascript:1", "hubs"} {
			browser.RequestLink(ana.Email, away).Fails("BAD_USER_INPUT")
		}
		browser.RequestLink(ana.Email, "/"+strings.Repeat("a", 2000)).Fails("LIMIT_EXCEEDED")
		browser.RequestLink("ana@oak.example\r\nBcc: bo@oak.example", "").Fails("BAD_USER_INPUT")
		browser.Confirm("").Fails("BAD_USER_INPUT")
		browser.Confirm(strings.Repeat("a", 1<<20)).Fails("LIMIT_EXCEEDED")
	})
}

func TestSignInCookiesServeOnlyThisSiteAndCanBeEnded(t *testing.T) {
	const site, me = "https://members.example", `{ me { email } }`
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana := w.User("ana")
		laptop := w.Browser().With("User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0").SignIn(smtp, ana.Email)
		phone := w.Browser().SignIn(smtp, ana.Email).SignIn(smtp, ana.Email) // The second takes the place of the first.
		if !strings.HasPrefix(laptop.Cookie(), "__Host-") {
			t.Errorf("over HTTPS the cookie is %s", laptop.Cookie())
		}

		laptop.With("Sec-Fetch-Site", "same-origin").Do(me).Is("me.email", ana.Email)
		laptop.With("Origin", site).Do(me).Is("me.email", ana.Email)
		for _, foreign := range []*kithtest.Browser{
			laptop.With("Sec-Fetch-Site", "cross-site"), laptop.With("Sec-Fetch-Site", "same-site"),
			laptop.With("Origin", "https://blog.members.example"), laptop.With("Origin", "null"),
		} {
			foreign.Do(kithtest.Mutation(`createAccessToken(input: {name: "x"}) { secret }`)).Fails("UNAUTHENTICATED")
			foreign.Send(http.MethodGet, "/graphql?query="+url.QueryEscape(me), nil).OK().Is("me", nil)
			foreign.Send(http.MethodPost, "/auth/sign-out", nil).Fails("FORBIDDEN")
		}
		laptop.With("Authorization", "Bearer kith_wrong").Do(me).Fails("UNAUTHENTICATED")

		list := laptop.Do(`{ me { accessTokens { totalCount } signIns { nodes { id name isCurrent } } } }`).
			Is("me.accessTokens.totalCount", 1).Is("me.signIns.nodes.#.isCurrent", []bool{false, true}).Is("me.signIns.nodes.1.name", "Firefox on Linux")
		laptop.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, list.Str("me.signIns.nodes.0.id"))).OK()
		phone.Do(`{ me { id } signInOptions { mail } }`).OK().Is("me", nil)
		phone.SignIn(smtp, ana.Email).Do(me).Is("me.email", ana.Email)

		copied := laptop.With("Accept", "*/*")
		laptop.Send(http.MethodPost, "/auth/sign-out", nil).Fails("")
		if laptop.Cookie() != "" {
			t.Error("signing out left the cookie")
		}
		copied.Do(me).OK().Is("me", nil)
		copied.Send(http.MethodPost, "/auth/sign-out", nil).Fails("")

		w.Advance(30 * 24 * time.Hour)
		phone.Do(me).OK().Is("me", nil)
		w.RunChores()
		if kithtest.CountRows(t, w, "access_tokens", "kind = 'COOKIE'") > 0 {
			t.Error("expired sign-ins are kept")
		}
	}, func(o *kithtest.Options) { o.App.PublicURL = site })
}

func TestSignInProofOfANewAddress(t *testing.T) {
	const account = `{ me { email pendingEmail } }`
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana, bo := w.User("ana"), w.User("bo")
		browser := w.Browser().SignIn(smtp, ana.Email)
		change := func(email string) string {
			steps.EditAccount(ana, ana.ID, kithtest.V{"email": email}).OK()
			return w.MailedCode(smtp, email)
		}
		browser.Confirm(change(bo.Email)).Fails("ALREADY_EXISTS")
		mistyped, code := change("anna@elm.example"), change("ana@elm.example")
		browser.Confirm(mistyped).Fails("LINK_UNUSABLE")

		// The mailbox's reader may be a stranger whose address Ana only claims.
		w.Browser().Confirm(code).Fails("FORBIDDEN")
		w.Browser().SignIn(smtp, bo.Email).Confirm(code).Fails("FORBIDDEN")
		ana.Do(account).Is("me", kithtest.V{"email": ana.Email, "pendingEmail": "ana@elm.example"})

		browser.Do(steps.SignInPreview, kithtest.V{"c": code}).Is("signInLink.email", "ana@elm.example")
		browser.Confirm(code).Fails("")
		browser.Do(account).Is("me", kithtest.V{"email": "ana@elm.example", "pendingEmail": nil})
		browser.Confirm(code).Fails("LINK_UNUSABLE")

		change("ana@ash.example")
		browser.RequestLink("ana@elm.example", "").OK()
		ana.Do(kithtest.Mutation(`deleteUser(id: %q)`, ana.ID)).OK()
		if kithtest.CountRows(t, w, "sign_in_links", "1 = 1") > 0 {
			t.Error("a deleted user's addresses are kept in links")
		}
		browser.Do(account).OK().Is("me", nil)
	})
}

func TestSignInLinkProvesNoOtherMailbox(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, _ *mailtest.Server) {
		ana, browser := w.User("ana"), w.Browser()
		for _, folded := range []string{"weiß@oak.example", "\u017fam@oak.example", "\u212aim@oak.example", "\ufb01n@oak.example"} {
			browser.RequestLink(folded, "").Fails("BAD_USER_INPUT")
			steps.EditAccount(ana, ana.ID, kithtest.V{"email": folded}).Fails("BAD_USER_INPUT")
		}
		for _, own := range []string{"Jürgen@oak.example", "νίκος@oak.example", "dee@straße.example"} {
			browser.RequestLink(own, "").OK()
		}
	})
}

func TestSignInCookieOnAWebSocket(t *testing.T) {
	const site, frontEnd, me = "https://members.example", "https://app.example", `{ me { email } }`
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		ana := w.User("ana")
		browser := w.Browser().SignIn(smtp, ana.Email)
		from := func(origin string) http.Header { return http.Header{"Origin": {origin}, "Cookie": {browser.Cookie()}} }

		own := w.Dial(from(site)).Init(nil)
		own.Subscribe(me).Next().OK().Is("me.email", ana.Email)
		w.Dial(from(site)).Init(kithtest.V{"Authorization": ""}).Subscribe(me).Next().OK().Is("me", nil)
		w.Dial(from(frontEnd)).Init(nil).Subscribe(me).Next().OK().Is("me", nil)
		for _, origin := range []string{"https://blog.members.example", "http://members.example", "null"} {
			if _, status := w.DialRaw(from(origin)); status != http.StatusForbidden {
				t.Errorf("a socket from %s got %d", origin, status)
			}
		}

		feed := own.Subscribe(`subscription { notificationReceived { id } }`)
		browser.Send(http.MethodPost, "/auth/sign-out", nil).Fails("")
		feed.Next().Fails("UNAUTHENTICATED")
		own.Subscribe(me).Next().OK().Is("me", nil)
	}, func(o *kithtest.Options) { o.App.PublicURL, o.Server.CORSOrigins = site, []string{frontEnd} })
}
