package signin

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"

	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/identity"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// claims are what a provider says of a person.
type claims struct {
	Email string `json:"email"`
	// EmailVerified is a string at some providers.
	EmailVerified any    `json:"email_verified"`
	Name          string `json:"name"`
	// Events marks a token that reports something, such as a logout, and proves nobody.
	Events map[string]any `json:"events"`

	token *oidc.IDToken
}

// verify checks a JWT's signature, issuer, audience and expiry.
func (d *discovery) verify(ctx context.Context, jwt string, audiences []string) (*claims, error) {
	token, err := d.verifier.Verify(ctx, jwt)
	if _, expired := errors.AsType[*oidc.TokenExpiredError](err); expired {
		return nil, badJWT("has expired")
	}
	switch {
	case err != nil && d.keys.failing.Load():
		return nil, providerDown()
	case err != nil:
		return nil, badJWT("is not signed by this server's provider, or is not valid yet")
	case !slices.ContainsFunc(token.Audience, func(a string) bool { return slices.Contains(audiences, a) }):
		return nil, badJWT("is meant for another audience")
	}
	c := &claims{token: token}
	if token.Claims(c) != nil || token.Subject == "" || c.Events != nil {
		return nil, badJWT("does not name a person")
	}
	return c, nil
}

func badJWT(reason string) error {
	return fault.New(fault.Unauthenticated, "The token %s. Sign in again, or get a new token.", reason)
}

// Bearer returns the credentials that a bearer token stands for. A provider's
// JWT is checked here, and its user made if new; a bad one is UNAUTHENTICATED.
// Kith's own tokens are left to Engine.Begin.
func (s *Service) Bearer(ctx context.Context, token string) (none privileges.Credentials, err error) {
	if s.provider == nil || !strings.Contains(token, ".") {
		return privileges.Credentials{Token: token}, nil
	}
	d, err := s.provider.discover(ctx)
	if err != nil {
		return none, err
	}
	c, err := d.verify(ctx, token, s.provider.Audiences)
	if err != nil {
		return none, err
	}
	userID, err := s.userOf(ctx, c)
	if err != nil {
		return none, err
	}
	return privileges.Credentials{UserID: userID, ExpiresAt: store.At(c.token.Expiry)}, nil
}

// userOf takes the write lock only if the token says something new.
func (s *Service) userOf(ctx context.Context, c *claims) (store.ID, error) {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return "", err
	}
	v := privileges.From(ctx)
	account, user, err := s.account(v, c)
	switch {
	case err != nil:
		return "", err
	case user == nil:
	case !c.bringsAddress(account):
		return user.ID, nil
	default:
		if holder, err := identity.ByAddress(v, c.Email); err != nil || holder != nil && holder.ID != user.ID {
			return user.ID, err
		}
	}
	return privileges.Change(ctx, s.engine, func(tx *privileges.Tx) (store.ID, error) { return s.settle(tx, c) })
}
