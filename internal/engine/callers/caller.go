// Package callers says who is calling.
//
// A request comes with [Credentials], which are only a claim. [Verify] holds the
// claim against the facts: when the request begins, again inside each of its
// writes, and before each event of a subscription. So a revoked token stops at once.
package callers

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Credentials are what a request says about who makes it. The zero value is anonymous.
type Credentials struct {
	// Token is the secret of an access token.
	Token string
	// FromCookie says that a browser sent the token unasked. If it is dead the
	// caller is anonymous, or they could never get as far as signing in again.
	FromCookie bool
	// TokenHash stands in for a token that the request has proved it holds by other means.
	TokenHash string
	// UserID, without a token, is a user whom the server has identified by other
	// means. ExpiresAt is when that proof ends.
	UserID    store.ID
	ExpiresAt store.Instant
	// AsAdmin asks to act as platform admin.
	AsAdmin bool
	// ActFor names the user for whom a service account asks to act: by ID, or by ext: and an external ID.
	ActFor string
	// Retry is what the request gives to be known by, should it be sent again.
	Retry Retry
}

// A Retry is an Idempotency-Key, and the bearer token or cookie that came with it.
type Retry struct{ Key, Proof string }

// Claim returns the caller whom the credentials claim to be, for Verify to check.
func (c Credentials) Claim() Caller {
	caller := Caller{Admin: c.AsAdmin, Retry: c.Retry, tokenHash: store.ID(c.TokenHash), actFor: c.ActFor, expiresAt: c.ExpiresAt}
	if c.Token != "" {
		caller.tokenHash = store.ID(secret.Hash(c.Token))
	} else {
		caller.UserID = c.UserID
	}
	return caller
}

// A Caller is who a request is from.
type Caller struct {
	// UserID is empty for an anonymous caller, and for the system.
	UserID  store.ID
	TokenID store.ID
	// Admin holds every privilege: an acting platform admin, or the system.
	Admin bool
	// System is Kith itself: a job, or the command line.
	System bool
	// Service is the service account whose token it is. UserID is its own, unless it acts for a user.
	Service *store.User
	Retry   Retry

	tokenHash store.ID
	token     *token
	actFor    string
	expiresAt store.Instant
}

// Anonymous reports whether nobody is signed in.
func (c Caller) Anonymous() bool { return c.UserID == "" && !c.System }

// Actor returns the caller's actor, which is anonymous for the system too.
func (c Caller) Actor(f facts.Reader) (*facts.Actor, error) {
	if c.UserID == "" {
		return facts.Anonymous, nil
	}
	return f.Agent(c.UserID)
}

// ProvenUntil returns when the token or the sign-in that identifies the caller
// ends, or zero if it never does.
func (c Caller) ProvenUntil() store.Instant { return c.expiresAt }

// RequireSignIn refuses an anonymous caller with UNAUTHENTICATED.
func (c Caller) RequireSignIn() error {
	if c.Anonymous() {
		return fault.New(fault.Unauthenticated, "Sign in first: send a token as Authorization: Bearer.")
	}
	return nil
}

// RequireAdmin refuses anyone but an acting platform admin. Purpose finishes
// the sentence "Only a platform admin may".
func (c Caller) RequireAdmin(purpose string) error {
	if !c.Admin {
		return fault.New(fault.Forbidden, "Only a platform admin may %s, by sending the header Kith-Admin: true.", purpose)
	}
	return nil
}

// IsService reports whether the caller is a service account that acts as itself.
func (c Caller) IsService() bool { return c.Service != nil && c.Service.ID == c.UserID }

// Agent returns the ID of the service account that acts for the caller, or none.
func (c Caller) Agent() store.ID {
	if c.Service == nil || c.IsService() {
		return ""
	}
	return c.Service.ID
}

// AtInstallation reports whether the caller is an acting platform admin, or a service
// account of the installation that acts as itself and has one of the scopes.
func (c Caller) AtInstallation(scopes ...store.Scope) bool {
	return c.Admin || c.IsService() && c.Service.ServiceRootID == "" && c.Service.ServiceScopes.Has(scopes...)
}

// Operates reports whether the caller answers for the installation's users, as an acting admin and its MANAGE do.
func (c Caller) Operates() bool { return c.AtInstallation(store.Manage) }

// SeesEveryone reports whether the caller is free of the rule against prying.
func (c Caller) SeesEveryone() bool { return c.AtInstallation(store.Check, store.Events, store.Manage) }

// RequireOperator is RequireAdmin for what the installation's MANAGE may do too.
func (c Caller) RequireOperator(purpose string) error {
	switch {
	case c.Operates():
		return nil
	case c.IsService():
		return fault.New(fault.Forbidden, "A service account may %s only if it is the installation's, and has the scope MANAGE.", purpose)
	}
	return c.RequireAdmin(purpose)
}

// RequireNoService refuses a service account, be it acting for someone or not. Act finishes the sentence "It cannot".
func (c Caller) RequireNoService(act string) error {
	if c.Service != nil {
		return fault.New(fault.Forbidden, "A service account cannot %s, not even for someone else. A person must do that.", act)
	}
	return nil
}
