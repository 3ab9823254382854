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
	// UserID, without a token, is a user whom the server has identified by other
	// means. ExpiresAt is when that proof ends.
	UserID    store.ID
	ExpiresAt store.Instant
	// AsAdmin asks to act as platform admin.
	AsAdmin bool
}

// Claim returns the caller whom the credentials claim to be, for Verify to check.
func (c Credentials) Claim() Caller {
	if c.Token != "" {
		return Caller{Admin: c.AsAdmin, tokenHash: store.ID(secret.Hash(c.Token)), expiresAt: c.ExpiresAt}
	}
	return Caller{UserID: c.UserID, Admin: c.AsAdmin, expiresAt: c.ExpiresAt}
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

	tokenHash store.ID
	token     *token
	expiresAt store.Instant
}

// Anonymous reports whether nobody is signed in.
func (c Caller) Anonymous() bool { return c.UserID == "" && !c.System }

// Actor returns the caller's actor, which is anonymous for the system too.
func (c Caller) Actor(f facts.Reader) (*facts.Actor, error) {
	if c.UserID == "" {
		return facts.Anonymous, nil
	}
	return f.Actor(c.UserID)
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
