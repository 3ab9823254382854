package signin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/go-jose/go-jose/v4"
	"golang.org/x/oauth2"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/engine"
)

const providerTimeout = 10 * time.Second

// CallbackPath is where the provider sends people back to.
const CallbackPath = "/auth/oidc/callback"

// ProviderConfig names an OpenID Connect provider. The tags make it the server's flags.
type ProviderConfig struct {
	Issuer         string   `name:"oidc-issuer" placeholder:"URL" help:"The OpenID Connect provider that signs people in. With none, they sign in by mailed links."`
	ClientID       string   `name:"oidc-client-id" default:"kith" help:"Kith's client ID at the provider."`
	ClientSecret   string   `name:"oidc-client-secret" placeholder:"SECRET" help:"Kith's client secret at the provider, unless it is a public client."`
	Audiences      []string `name:"oidc-audiences" placeholder:"AUDIENCE" help:"The audiences for which the provider's JWTs count as bearer tokens, separated by commas. Defaults to the client ID."`
	BearerClients  []string `name:"oidc-bearer-clients" placeholder:"CLIENT" help:"The clients (azp or client_id) whose JWTs count as bearer tokens whatever their audience, separated by commas."`
	BearerSubject  string   `name:"oidc-bearer-subject" placeholder:"CLAIM" help:"The claim of a bearer token that holds what an ID token has in sub, such as uid at Okta. Defaults to sub."`
	TrustAddresses bool     `name:"oidc-trust-addresses" help:"Take every address from the provider as verified. Only for a provider at which people cannot choose their own."`

	SubjectIsExternalID bool `name:"oidc-subject-is-external-id" help:"Match the provider's subject to a user's externalID, and give it to a new user as theirs."`
	MailedLinks         bool `name:"oidc-mailed-links" help:"Let people sign in by mailed links too. That is a way round the provider's second factors and locked accounts."`
	// Transport carries the requests to the provider. It defaults to http.DefaultTransport.
	Transport http.RoundTripper `kong:"-"`
}

type provider struct {
	ProviderConfig
	host, callbackURL string
	engine            *engine.Engine
	client            *http.Client
	log               *slog.Logger
	// issuerIs names the issuer's setting in an error.
	issuerIs string

	// Each is fetched by itself, so that an outage of one leaves the other fresh.
	discovery *remembered[*discovery]
	keys      *remembered[[]jose.JSONWebKey]
}

// A discovery is what the provider has said of itself.
type discovery struct {
	*oidc.Provider `json:"-"`

	KeysURL    string   `json:"jwks_uri"`
	SignOutURL string   `json:"end_session_endpoint"`
	Algorithms []string `json:"id_token_signing_alg_values_supported"`

	oauth oauth2.Config
}

// installationsProvider returns the one that the flags name.
func installationsProvider(config Config) (*provider, error) {
	flags := config.Provider
	u, err := url.Parse(flags.Issuer)
	if err != nil || u.RawQuery != "" || netguard.RequireTLS(flags.Issuer) != nil {
		return nil, errors.New("--oidc-issuer must be an https URL such as https://login.example, or an http one on loopback")
	}
	flags.ClientID = cmp.Or(flags.ClientID, "kith")
	if len(flags.Audiences) == 0 {
		flags.Audiences = []string{flags.ClientID}
	}
	p := &provider{
		ProviderConfig: flags, host: u.Host, callbackURL: config.PublicURL + CallbackPath, issuerIs: "--oidc-issuer",
		engine: config.Writer.Engine(), client: &http.Client{Timeout: providerTimeout, Transport: flags.Transport}, log: config.Log,
	}
	return p.remembering(), nil
}

// remembering makes a provider ready for use. It does not reach it.
func (p *provider) remembering() *provider {
	p.discovery = remember(p, forever, p.fetchDiscovery)
	p.keys = remember(p, keysLife, func(ctx context.Context) ([]jose.JSONWebKey, error) {
		return p.fetchKeys(ctx, p.discovery.last().KeysURL) // No token is checked before the first discovery.
	})
	return p
}

func (p *provider) fetchDiscovery(ctx context.Context) (*discovery, error) {
	found, err := oidc.NewProvider(oidc.ClientContext(ctx, p.client), p.Issuer)
	if mismatch, ok := errors.AsType[*oidc.IssuerMismatchError](err); ok {
		return nil, fmt.Errorf("%s is %s but the provider spells it %.200s: the two must be exactly alike", p.issuerIs, p.Issuer, mismatch.Discovered)
	} else if err != nil {
		return nil, fmt.Errorf("cannot read its discovery document: %.300w", err)
	}
	d := &discovery{Provider: found, oauth: oauth2.Config{
		ClientID: p.ClientID, ClientSecret: p.ClientSecret, Endpoint: found.Endpoint(),
		RedirectURL: p.callbackURL, Scopes: []string{oidc.ScopeOpenID, "email", "profile"},
	}}
	return d, found.Claims(d)
}

// CheckProvider logs what is wrong with the provider, if there is one, so that
// the operator hears of it at the start and not from the first visitor.
func (s *Service) CheckProvider(ctx context.Context) {
	if s.provider == nil {
		return
	}
	if err := s.provider.probe(ctx); err != nil && ctx.Err() == nil {
		s.config.Log.Error("nobody can sign in through the provider until this is mended; everything else works", "error", err)
	}
}

// probe fetches what the provider publishes, and keeps none of it.
func (p *provider) probe(ctx context.Context) error {
	d, err := p.fetchDiscovery(ctx)
	if err != nil {
		return err
	}
	_, err = p.fetchKeys(ctx, d.KeysURL)
	return err
}

func providerDown() error {
	return fault.New(fault.Unavailable, "Kith cannot reach its sign-in provider just now. Try again in a moment.")
}
