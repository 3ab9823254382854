package signin

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
	"golang.org/x/time/rate"

	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

const (
	providerTimeout = 10 * time.Second
	// discoveryLife is also how long a key that the provider has withdrawn may still be trusted.
	discoveryLife  = 10 * time.Minute
	discoveryRetry = 2 * time.Second
)

// CallbackPath is where the provider sends people back to.
const CallbackPath = "/auth/oidc/callback"

// ProviderConfig names an OpenID Connect provider. The tags make it the server's flags.
type ProviderConfig struct {
	Issuer       string   `name:"oidc-issuer" placeholder:"URL" help:"The OpenID Connect provider that signs people in. With none, they sign in by mailed links."`
	ClientID     string   `name:"oidc-client-id" default:"kith" help:"Kith's client ID at the provider."`
	ClientSecret string   `name:"oidc-client-secret" placeholder:"SECRET" help:"Kith's client secret at the provider, unless it is a public client."`
	Audiences    []string `name:"oidc-audiences" placeholder:"AUDIENCE" help:"The audiences for which the provider's JWTs count as bearer tokens, separated by commas. Defaults to the client ID."`
}

type provider struct {
	ProviderConfig
	host, callbackURL string
	engine            *privileges.Engine
	log               *slog.Logger
	client            *http.Client

	discovering sync.Mutex
	current     atomic.Pointer[discovery]
	// due is the instant at which to discover again.
	due atomic.Int64
}

// A discovery is what the provider has said of itself.
type discovery struct {
	*oidc.Provider
	oauth    oauth2.Config
	verifier *oidc.IDTokenVerifier
	keys     *keyTransport
}

func newProvider(config Config) (*provider, error) {
	u, err := url.Parse(config.Provider.Issuer)
	if err != nil || u.Host == "" || u.User != nil || u.RawQuery != "" ||
		u.Scheme != "https" && (u.Scheme != "http" || u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback()) {
		return nil, errors.New("--oidc-issuer must be an https URL such as https://login.example, or an http one on loopback")
	}
	p := &provider{
		ProviderConfig: config.Provider, host: u.Host, callbackURL: config.PublicURL + CallbackPath,
		engine: config.Engine, log: config.Log, client: &http.Client{Timeout: providerTimeout},
	}
	if p.ClientID = cmp.Or(p.ClientID, "kith"); len(p.Audiences) == 0 {
		p.Audiences = []string{p.ClientID}
	}
	return p, nil
}

// discover returns the provider's endpoints and keys, or UNAVAILABLE. While the
// provider is slow or down, what it said last goes on serving.
func (p *provider) discover(ctx context.Context) (*discovery, error) {
	isDue := func() bool { return p.engine.Now() >= store.Instant(p.due.Load()) }
	if known := p.current.Load(); known == nil {
		p.discovering.Lock()
	} else if !isDue() || !p.discovering.TryLock() {
		return known, nil
	}
	defer p.discovering.Unlock()
	if isDue() {
		wait := discoveryLife
		if err := p.fetch(context.WithoutCancel(ctx)); err != nil {
			p.log.Warn("cannot reach the sign-in provider", "error", err)
			wait = discoveryRetry
		}
		p.due.Store(int64(p.engine.Now().Add(wait)))
	}
	if known := p.current.Load(); known != nil {
		return known, nil
	}
	return nil, providerDown()
}

func (p *provider) fetch(ctx context.Context) error {
	found, err := oidc.NewProvider(oidc.ClientContext(ctx, p.client), p.Issuer)
	if err != nil {
		return err
	}
	keys := &keyTransport{pace: rate.NewLimiter(1, 10)}
	// The key set keeps its context, which therefore must not be a request's.
	keyContext := oidc.ClientContext(context.Background(), &http.Client{Timeout: providerTimeout, Transport: keys})
	p.current.Store(&discovery{
		Provider: found, keys: keys,
		verifier: found.VerifierContext(keyContext, &oidc.Config{
			SkipClientIDCheck: true, // verify takes several audiences.
			Now:               func() time.Time { return p.engine.Now().Time() },
		}),
		oauth: oauth2.Config{
			ClientID: p.ClientID, ClientSecret: p.ClientSecret, Endpoint: found.Endpoint(),
			RedirectURL: p.callbackURL, Scopes: []string{oidc.ScopeOpenID, "email", "profile"},
		},
	})
	return nil
}

func providerDown() error {
	return fault.New(fault.Unavailable, "Kith cannot reach its sign-in provider just now. Try again in a moment.")
}

// keyTransport fetches the provider's keys. Every forged token causes a fetch,
// so they are paced; those who wait share one.
type keyTransport struct {
	pace    *rate.Limiter
	failing atomic.Bool
}

func (k *keyTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	if err := k.pace.Wait(r.Context()); err != nil {
		return nil, err
	}
	response, err := http.DefaultTransport.RoundTrip(r)
	k.failing.Store(err != nil || response.StatusCode >= http.StatusBadRequest)
	return response, err
}
