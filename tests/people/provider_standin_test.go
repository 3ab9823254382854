package people

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/coreos/go-oidc/v3/oidc/oidctest"
	"github.com/go-jose/go-jose/v4"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
)

const (
	discoveryPath = "/.well-known/openid-configuration"
	keysPath      = "/keys"
)

// A standIn is an OpenID Connect provider on loopback that issues whatever claims
// a test gives it, and whose endpoints can be made to fail.
type standIn struct {
	t           *testing.T
	url, issuer string
	w           *kithtest.World

	mu  sync.Mutex
	key jose.JSONWebKey
	// broken answers in place of the endpoint at a path.
	broken map[string]http.HandlerFunc
}

func newStandIn(t *testing.T) *standIn {
	p := &standIn{t: t, broken: map[string]http.HandlerFunc{}}
	p.replaceKey()
	server := httptest.NewUnstartedServer(p)
	p.url = "http://" + server.Listener.Addr().String()
	p.issuer = p.url
	server.Start()
	t.Cleanup(server.Close)
	return p
}

// withProvider runs a test on each database, in a world that trusts a stand-in. If
// the flags name an issuer, the stand-in takes that name and gets all its requests.
func withProvider(t *testing.T, flags signin.ProviderConfig, test func(*testing.T, *kithtest.World, *standIn)) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		p, flags := newStandIn(t), flags
		if flags.Issuer != "" {
			p.issuer, flags.Transport = flags.Issuer, p
		}
		flags.Issuer = p.issuer
		p.w = kithtest.New(t, database, func(o *kithtest.Options) { o.App.OIDC = flags })
		test(t, p.w, p)
	})
}

// RoundTrip sends a request for any host to the stand-in.
func (p *standIn) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.URL.Scheme, r.URL.Host, _ = strings.Cut(p.url, "://")
	return http.DefaultTransport.RoundTrip(r)
}

func (p *standIn) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	p.mu.Lock()
	broken, key := p.broken[r.URL.Path], p.key
	p.mu.Unlock()
	if broken != nil {
		broken(w, r)
		return
	}
	var answer any
	switch r.URL.Path {
	case discoveryPath:
		answer = kithtest.V{
			"issuer": p.issuer, "jwks_uri": p.url + keysPath, "id_token_signing_alg_values_supported": []string{oidc.ES256},
			"authorization_endpoint": p.url + "/authorize", "token_endpoint": p.url + "/token", "userinfo_endpoint": p.url + "/userinfo",
		}
	case keysPath:
		answer = kithtest.V{"keys": []any{kithtest.V{"kty": "of-the-future"}, key.Public()}}
	case "/token": // The code is the ID token itself.
		answer = kithtest.V{"token_type": "Bearer", "access_token": r.FormValue("code"), "id_token": r.FormValue("code")}
	case "/userinfo": // Like Entra's, it repeats the address and does not say whether it is verified.
		var told struct {
			Subject string `json:"sub"`
			Email   string `json:"email,omitempty"`
		}
		if token, err := jose.ParseSignedCompact(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer "), []jose.SignatureAlgorithm{jose.ES256}); err == nil {
			_ = json.Unmarshal(token.UnsafePayloadWithoutVerification(), &told)
		}
		answer = told
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(answer)
}

// replaceKey withdraws the signing key, and publishes a new one.
func (p *standIn) replaceKey() {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	kithtest.Succeed(p.t, err)
	p.mu.Lock()
	defer p.mu.Unlock()
	p.key = jose.JSONWebKey{Key: key, KeyID: rand.Text(), Algorithm: oidc.ES256}
}

// answerWith has a handler answer for an endpoint. With nil the endpoint works again.
func (p *standIn) answerWith(path string, handler http.HandlerFunc) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.broken[path] = handler
}

func outOfService(w http.ResponseWriter, _ *http.Request) {
	w.WriteHeader(http.StatusServiceUnavailable)
}

// sign issues a token for Kith's client, a second after the last one. A nil claim is left out.
func (p *standIn) sign(claims kithtest.V) string {
	p.w.Advance(time.Second)
	now := p.w.Now()
	all := kithtest.With(kithtest.V{"iss": p.issuer, "aud": "kith", "iat": now.Unix(), "exp": now.Add(30 * kithtest.OneDay).Unix()}, claims)
	for name, value := range all {
		if value == nil {
			delete(all, name)
		}
	}
	payload, err := json.Marshal(all)
	kithtest.Succeed(p.t, err)
	return oidctest.SignIDToken(p.key.Key, p.key.KeyID, oidc.ES256, string(payload))
}

// bearer returns a caller who sends a token with these claims.
func (p *standIn) bearer(claims kithtest.V) *kithtest.Actor {
	return &kithtest.Actor{World: p.w, Token: p.sign(claims)}
}

// browser goes through the code flow, whose ID token has these claims, and returns the signed-in browser.
func (p *standIn) browser(claims kithtest.V) *kithtest.Browser {
	p.t.Helper()
	next, browser := p.signIn(claims, "/")
	if next.Query().Has("error") {
		p.t.Fatalf("the sign-in led to %s:\n%s", next, p.w.Log())
	}
	return browser
}

// signIn is browser for a sign-in that may fail. It also returns where that led.
func (p *standIn) signIn(claims kithtest.V, returnTo string) (*url.URL, *kithtest.Browser) {
	p.t.Helper()
	visit := func(path string, cookies []*http.Cookie) (*url.URL, []*http.Cookie) {
		request, err := http.NewRequestWithContext(p.t.Context(), http.MethodGet, p.w.URL+path, nil)
		kithtest.Succeed(p.t, err)
		for _, cookie := range cookies {
			request.AddCookie(cookie)
		}
		request.Close = true
		response, err := http.DefaultTransport.RoundTrip(request)
		kithtest.Succeed(p.t, err)
		defer response.Body.Close()
		next, err := response.Location()
		kithtest.Succeed(p.t, err)
		return next, response.Cookies()
	}
	authorize, cookies := visit("/auth/oidc/start?return="+returnTo, nil)
	if authorize.Query().Has("error") {
		return authorize, p.w.Browser()
	}
	code := p.sign(kithtest.With(claims, kithtest.V{"nonce": authorize.Query().Get("nonce")}))
	next, cookies := visit(signin.CallbackPath+"?"+url.Values{"code": {code}, "state": {authorize.Query().Get("state")}}.Encode(), cookies)
	return next, p.w.Browser().Keep(cookies)
}

// A providerCaller is a browser, or the holder of a bearer token.
type providerCaller interface {
	Do(query string, variables ...kithtest.V) kithtest.Result
}

// routes are the two ways in which a provider's claims reach Kith.
func (p *standIn) routes() map[string]func(kithtest.V) providerCaller {
	return map[string]func(kithtest.V) providerCaller{
		"bearer":  func(claims kithtest.V) providerCaller { return p.bearer(claims) },
		"browser": func(claims kithtest.V) providerCaller { return p.browser(claims) },
	}
}

func ownID(caller providerCaller) string { return caller.Do(`{ me { id } }`).OK().Str("me.id") }
