package mail

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"time"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
)

const (
	microsoftScope = "https://outlook.office365.com/.default"
	tokenTimeout   = 30 * time.Second
	// tokenMargin is how long a token must still last, for a server that is slow to ask for it.
	tokenMargin = handOverTimeout
)

// OAuthConfig says where to get tokens for XOAUTH2, by the client credentials
// grant or with a refresh token. The tags make it the server's flags.
type OAuthConfig struct {
	TokenURL     string `name:"smtp-oauth-token-url" placeholder:"URL" help:"Sign in to the mail server by XOAUTH2, with tokens from here, as the user in --smtp."`
	ClientID     string `name:"smtp-oauth-client-id" placeholder:"ID" help:"Kith's client ID at that token URL."`
	ClientSecret string `name:"smtp-oauth-client-secret" placeholder:"SECRET" help:"Kith's client secret at that token URL."`
	Scope        string `name:"smtp-oauth-scope" placeholder:"SCOPE" help:"The scopes to ask for, separated by spaces. Defaults to Microsoft 365's."`
	RefreshToken string `name:"smtp-oauth-refresh-token" placeholder:"SECRET" help:"Get tokens with this one, which the mailbox's owner granted, and not as the client itself."`
}

// tokens keeps one access token for all connections, until it is about to expire.
type tokens struct {
	mu sync.Mutex
	// fetch is called only under mu.
	fetch   func(context.Context) (*oauth2.Token, error)
	current *oauth2.Token
}

func newTokens(c OAuthConfig) (*tokens, error) {
	u, err := url.Parse(c.TokenURL)
	if err != nil || u.Host == "" || u.User != nil || u.Scheme != "https" && (u.Scheme != "http" || !isLoopback(u.Hostname())) {
		return nil, errors.New("XOAUTH2 needs a token URL that is https, or http on loopback")
	}
	if c.ClientID == "" || c.ClientSecret == "" && c.RefreshToken == "" {
		return nil, errors.New("XOAUTH2 needs a client ID, and a client secret or a refresh token")
	}
	if c.RefreshToken == "" {
		grant := &clientcredentials.Config{
			TokenURL: c.TokenURL, ClientID: c.ClientID, ClientSecret: c.ClientSecret, Scopes: strings.Fields(cmp.Or(c.Scope, microsoftScope)),
		}
		return &tokens{fetch: grant.Token}, nil
	}
	if c.Scope != "" {
		return nil, errors.New("XOAUTH2 takes no scope with a refresh token, which has those that it was granted")
	}
	grant := &oauth2.Config{ClientID: c.ClientID, ClientSecret: c.ClientSecret, Endpoint: oauth2.Endpoint{TokenURL: c.TokenURL}}
	return &tokens{fetch: func(ctx context.Context) (*oauth2.Token, error) {
		token, err := grant.TokenSource(ctx, &oauth2.Token{RefreshToken: c.RefreshToken}).Token()
		if err != nil {
			return nil, err
		}
		c.RefreshToken = token.RefreshToken // The issuer may have replaced it.
		return token, nil
	}}, nil
}

// tokenClient follows no redirect, which would take the secret to a host that the operator did not name.
var tokenClient = &http.Client{Timeout: tokenTimeout, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}

func (t *tokens) get(ctx context.Context) (string, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.current == nil || time.Until(t.current.Expiry) < tokenMargin {
		fresh, err := t.fetch(context.WithValue(ctx, oauth2.HTTPClient, tokenClient))
		if err != nil {
			return "", fmt.Errorf("cannot get a token for XOAUTH2: %w", err)
		}
		t.current = fresh
	}
	return t.current.AccessToken, nil
}

// forget drops the token, which may have been revoked, or made before a permission was granted.
func (t *tokens) forget() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.current = nil
}
