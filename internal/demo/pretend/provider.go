package pretend

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// ClientID is the one client that a Provider has.
const ClientID = "kith"

// A Provider asks for no password. Its code is the ID token itself, so it keeps no state.
type Provider struct {
	// Issuer must be set before it is asked anything.
	Issuer string
	// Callback is the one place to which its page sends people back, and People has their names by address.
	Callback string
	People   map[string]string

	now func() time.Time
	key jose.JSONWebKey
}

// NewProvider returns a provider with a new key.
func NewProvider(now func() time.Time) (*Provider, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	return &Provider{now: now, key: jose.JSONWebKey{Key: key, KeyID: rand.Text()}}, err
}

// Sign issues a token for the client, with these claims over the usual ones.
func (p *Provider) Sign(claims map[string]any) (string, error) {
	all := map[string]any{"iss": p.Issuer, "aud": ClientID, "iat": p.now().Unix(), "exp": p.now().Add(time.Minute).Unix()}
	maps.Copy(all, claims)
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: jose.ES256, Key: p.key}, nil)
	if err != nil {
		return "", err
	}
	return jwt.Signed(signer).Claims(all).Serialize()
}

// ServeHTTP implements http.Handler.
func (p *Provider) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var answer object
	switch path.Base(r.URL.Path) {
	case "openid-configuration":
		answer = object{
			"issuer": p.Issuer, "jwks_uri": p.Issuer + "/keys", "id_token_signing_alg_values_supported": []any{jose.ES256},
			"authorization_endpoint": p.Issuer + "/authorize", "token_endpoint": p.Issuer + "/token", "end_session_endpoint": p.Issuer + "/sign-out",
		}
	case "keys":
		answer = object{"keys": []any{p.key.Public()}}
	case "token":
		answer = object{"token_type": "Bearer", "access_token": "none", "id_token": r.FormValue("code")}
	case "authorize":
		p.authorize(w, r)
		return
	default:
		p.show(w, "You are signed out here too.", nil)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(answer)
}

func (p *Provider) show(w http.ResponseWriter, state string, buttons []string) {
	showPage(w, map[string]any{
		"Title": "Pretend company sign-in", "About": "This page stands in for a company's own provider. It asks for no password.",
		"State": state, "Buttons": buttons, "Back": "/",
	})
}

func (p *Provider) authorize(w http.ResponseWriter, r *http.Request) {
	email, query := r.PostFormValue("act"), r.URL.Query()
	if p.People[email] == "" {
		p.show(w, "Choose who you are.", slices.Sorted(maps.Keys(p.People)))
		return
	}
	code, err := p.Sign(map[string]any{"sub": email, "email": email, "name": p.People[email], "nonce": query.Get("nonce")})
	if err != nil {
		http.Error(w, "The token could not be signed.", http.StatusInternalServerError)
		return
	}
	http.Redirect(w, r, p.Callback+"?"+url.Values{"code": {code}, "state": {query.Get("state")}}.Encode(), http.StatusSeeOther)
}

// Before returns a transport on which the provider answers for its issuer, with no network, and next for all else.
func (p *Provider) Before(next http.RoundTripper) http.RoundTripper { return before{p, next} }

type before struct {
	*Provider
	next http.RoundTripper
}

func (b before) RoundTrip(r *http.Request) (*http.Response, error) {
	if !strings.HasPrefix(r.URL.String(), b.Issuer+"/") {
		return b.next.RoundTrip(r)
	}
	answer := httptest.NewRecorder()
	b.ServeHTTP(answer, r)
	return answer.Result(), nil
}
