package host

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// The recipes are tried on real proxies, with a real browser, in web/tests/forward-auth.test.ts.

func withSites(o *kithtest.Options) {
	o.Server.ForwardAuthHosts = []string{"app.example", "wiki.example:8443"}
}

// askAbout is a proxy's question about a browser's request for an address.
func askAbout(browser *kithtest.Browser, community, address string) kithtest.Result {
	wanted, _ := url.Parse(address)
	browser.Header = http.Header{"X-Forwarded-Proto": {wanted.Scheme}, "X-Forwarded-Host": {wanted.Host}, "X-Forwarded-Uri": {wanted.RequestURI()}}
	return browser.Send(http.MethodGet, "/forward-auth/"+community, nil)
}

func hasStatus(t *testing.T, result kithtest.Result, want int) kithtest.Result {
	t.Helper()
	if result.Status != want {
		t.Fatalf("wanted %d, got %d %s", want, result.Status, result.Body)
	}
	return result
}

func TestForwardAuthSaysWhoMayPass(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		ask := func(who *kithtest.Actor, path string, want int) http.Header {
			t.Helper()
			return hasStatus(t, who.Send(http.MethodGet, "/forward-auth/"+path, http.Header{"Kith-User": {"forged"}}, nil), want).Header
		}
		ask(w.Anonymous(), hub, 401)
		ask(&kithtest.Actor{World: w, Token: "wrong"}, hub, 401)
		ask(ana, hub, 403)
		ask(ana, "nowhere", 403)
		ask(w.Admin(), hub, 403)
		ask(w.Service("MANAGE", "ACT_FOR_USERS").For(hana.ID), hub, 403)
		ask(hana, hub+"?action=*", 400)
		hasStatus(t, ana.Send(http.MethodGet, "/forward-auth/harbour?action=COMMUNITY_APPLY", http.Header{"X-Forwarded-Uri": {"/?action=COMMUNITY_APPLY"}}, nil), 403)

		steps.CreateRole(hana, hub, "Tide, Café", 15, "", kithtest.Allow("wiki.edit")).OK()
		hana.Bring(hub, ana, "Member")
		ask(ana, "harbour?action=wiki.edit", 403)
		steps.AssignRole(hana, hub, ana.ID, "Tide, Café").OK()
		header := ask(ana, "harbour?action=wiki.edit", 200)
		kithtest.Same(t, []string{header.Get("Kith-User"), header.Get("Kith-Email"), header.Get("Kith-Roles")}, ana.ID, ana.Email, "Member,Tide%2C%20Caf%C3%A9")
		steps.RemoveMember(hana, hub, ana.ID).OK()
		ask(ana, hub, 403)
	})
}

func TestASitesCookieIsGoodThereAloneAndEndsWithTheSignIn(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		w := kithtest.New(t, database, kithtest.WithJobs, withSites, func(o *kithtest.Options) { o.App.SMTP = smtp.URL() })
		hana := w.User("hana")
		hub, atKith, atSite := hana.Hub("harbour"), w.Browser().SignIn(smtp, hana.Email), w.Browser()
		const page = "https://app.example/charts?of=a%26b"
		gate, err := url.Parse(hasStatus(t, askAbout(atSite, hub, page), 401).Header.Get("Location"))
		kithtest.Succeed(t, err)
		pass := func(to string) kithtest.Result {
			return atKith.Send(http.MethodPost, "/auth/gate", V{"community": hub, "to": to, "state": gate.Query().Get("state")})
		}
		for _, to := range []string{
			"https://evil-app.example/", "https://app.example.evil.example/", "https://app.example@evil.example/", "https://evil.example\\@app.example/",
			"https://sub.app.example/", "https://wiki.example/", "//app.example/", "javascript://app.example/%0Aalert(1)",
		} {
			pass(to).Fails("BAD_USER_INPUT")
		}
		kithtest.Same(t, []string{askAbout(w.Browser(), hub, "https://evil-app.example/").Header.Get("Location")}, "")
		hasStatus(t, atKith.With("Sec-Fetch-Site", "cross-site").Send(http.MethodPost, "/auth/gate", V{"community": hub, "to": page}), 403)

		wayIn := func() string {
			return gjson.Get(hasStatus(t, pass(gate.Query().Get("to")), 200).Body, "returnTo").String()
		}
		enters := func(browser *kithtest.Browser, address string) bool {
			return askAbout(browser, hub, address).Header.Get("Location") == page
		}
		late := wayIn()
		w.Advance(time.Minute)
		code := wayIn()
		if enters(atSite, late) || enters(w.Browser(), code) || enters(atSite, strings.Replace(code, "app.example", "wiki.example:8443", 1)) {
			t.Fatal("a code was taken late, from another browser, or on another site")
		}
		if !enters(atSite, code) || enters(atSite, code) {
			t.Fatal("a code must work exactly once")
		}
		hasStatus(t, askAbout(atSite, hub, page), 200)
		hasStatus(t, askAbout(atSite, hub, "https://wiki.example:8443/"), 401)
		cookie := regexp.MustCompile(`kith_site=(\w+)`).FindStringSubmatch(atSite.Cookie())[1]
		(&kithtest.Actor{World: w, Token: cookie}).Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		atSite.Do(`{ me { id } }`).Is("me", nil)

		atKith.Send(http.MethodPost, "/auth/sign-out", nil)
		hasStatus(t, askAbout(atSite, hub, page), 401)
	})
}
