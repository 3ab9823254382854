package signin

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// verify checks a JWT that names a person: its signature, issuer and expiry. Whom it is meant for is left to the caller.
func (p *provider) verify(ctx context.Context, jwt string) (*oidc.IDToken, claims, error) {
	token, c, err := p.checkSigned(ctx, jwt, oidc.Config{})
	// A token with events reports something, such as a logout, and proves nobody.
	if err == nil && (token.Subject == "" || c["events"] != nil) {
		return nil, nil, badJWT("does not name a person")
	}
	return token, c, err
}

func (p *provider) checkSigned(ctx context.Context, jwt string, checks oidc.Config) (*oidc.IDToken, claims, error) {
	d, err := p.discovery.get(ctx)
	if err != nil {
		return nil, nil, err
	}
	signature := &signatureCheck{keys: p.keys}
	checks.SkipClientIDCheck, checks.SupportedSigningAlgs = true, d.Algorithms
	checks.Now = func() time.Time { return p.engine.Now().Time() }
	token, err := oidc.NewVerifier(p.Issuer, signature, &checks).Verify(ctx, jwt)
	_, expired := errors.AsType[*oidc.TokenExpiredError](err)
	switch {
	case expired:
		return nil, nil, badJWT("has expired")
	case signature.outage != nil:
		return nil, nil, signature.outage
	case err != nil:
		return nil, nil, badJWT("is not signed by this server's provider, or is not valid yet")
	}
	var c claims
	return token, c, token.Claims(&c)
}

func badJWT(reason string) error {
	return fault.New(fault.Unauthenticated, "The token %s. Sign in again, or get a new token.", reason)
}

// Bearer returns the credentials that a bearer token stands for. A provider's
// JWT is checked here, and its user made if new; a bad one is UNAUTHENTICATED.
// Kith's own tokens are left to Engine.Begin.
func (s *Service) Bearer(ctx context.Context, bearer string) (none callers.Credentials, err error) {
	p := s.provider
	if p == nil || !strings.Contains(bearer, ".") {
		return callers.Credentials{Token: bearer}, nil
	}
	token, c, err := p.verify(ctx, bearer)
	if err != nil {
		return none, err
	}
	if !p.takesAsBearer(token, c) {
		return none, badJWT("is meant for another audience")
	}
	subjectClaim := cmp.Or(p.BearerSubject, "sub")
	if c.text(subjectClaim) == "" {
		return none, badJWT("has no " + subjectClaim + " to name a person")
	}
	userID, err := s.userOf(ctx, p.person(c.text(subjectClaim), token.IssuedAt, c))
	if err != nil {
		return none, err
	}
	return callers.Credentials{UserID: userID, ExpiresAt: store.At(token.Expiry)}, nil
}

// takesAsBearer reports whether a token is for one of Kith's audiences, or was issued
// to a client that the operator has named. Keycloak says which in azp, and Cognito in client_id.
func (p *provider) takesAsBearer(token *oidc.IDToken, c claims) bool {
	if slices.ContainsFunc(token.Audience, func(audience string) bool { return slices.Contains(p.Audiences, audience) }) {
		return true
	}
	client := cmp.Or(c.text("azp"), c.text("client_id"))
	return client != "" && slices.Contains(p.BearerClients, client)
}
