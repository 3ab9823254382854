package privileges

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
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

// A Caller is who a view is for.
type Caller struct {
	// UserID is empty for an anonymous caller, and for the system.
	UserID  store.ID
	TokenID store.ID
	// Admin holds every privilege: an acting platform admin, or the system.
	Admin bool
	// System is Kith itself: a job, or the command line.
	System bool

	tokenHash store.ID
	expiresAt store.Instant
}

// Begin starts a request: it catches up with the log, identifies the caller and
// returns a context with their view. It fails with UNAVAILABLE if the log cannot
// be read, UNAUTHENTICATED for a bad token, and FORBIDDEN for a false admin.
func (e *Engine) Begin(ctx context.Context, credentials Credentials) (context.Context, error) {
	caller := Caller{UserID: credentials.UserID, Admin: credentials.AsAdmin, expiresAt: credentials.ExpiresAt}
	if credentials.Token != "" {
		caller.UserID, caller.tokenHash = "", store.ID(secret.Hash(credentials.Token))
	}
	v := e.newView(ctx, caller)
	err := v.Renew()
	if credentials.FromCookie && fault.Is(err, fault.Unauthenticated) {
		return e.Begin(ctx, Credentials{})
	}
	return v.ctx, err
}

// System is Begin for Kith's own work, which holds every privilege.
func (e *Engine) System(ctx context.Context) (context.Context, error) {
	v := e.newView(ctx, Caller{Admin: true, System: true})
	return v.ctx, v.Renew()
}

// Caller says who the view is for.
func (v *View) Caller() Caller { return v.caller }

// SignedIn refuses an anonymous caller with UNAUTHENTICATED.
func (v *View) SignedIn() error {
	if v.Anonymous() {
		return fault.New(fault.Unauthenticated, "Sign in first: send a token as Authorization: Bearer.")
	}
	return nil
}

// Anonymous reports whether nobody is signed in.
func (v *View) Anonymous() bool { return v.caller.UserID == "" && !v.caller.System }

// RequireAdmin refuses anyone but an acting platform admin. Purpose finishes
// the sentence "Only a platform admin may".
func (v *View) RequireAdmin(purpose string) error {
	if !v.caller.Admin {
		return fault.New(fault.Forbidden, "Only a platform admin may %s, by sending the header Kith-Admin: true.", purpose)
	}
	return nil
}

type token struct {
	id, userID store.ID
	expiresAt  store.Instant
}

var tokens = fact[token]{
	topic: tokenTopic,
	load: func(db *gorm.DB, hashes []store.ID) (map[store.ID]token, error) {
		found := make(map[store.ID]token, len(hashes))
		query := db.Raw("SELECT hash, id, user_id, expires_at FROM access_tokens WHERE ?", store.In("hash", hashes))
		var hash store.ID
		var t token
		return found, store.Each(query, func() {
			pack((*string)(&t.id), (*string)(&t.userID))
			found[hash] = t
		}, &hash, &t.id, &t.userID, &t.expiresAt)
	},
	bytes:  func(token) int { return 120 },
	alsoOn: func(t token) []key { return []key{{actorTopic, t.userID}} },
}

func (v *View) authenticate() error {
	caller := &v.caller
	if caller.tokenHash != "" {
		t, err := tokens.get(v, caller.tokenHash)
		if err != nil {
			return err
		}
		if t.id == "" {
			return badToken()
		}
		if caller.TokenID == "" {
			caller.UserID, caller.TokenID, caller.expiresAt = t.userID, t.id, t.expiresAt
		}
	}
	viewer, err := v.Viewer()
	switch {
	case fault.Is(err, fault.NotFound), caller.expiresAt.Passed(v.Now()):
		return badToken()
	case err != nil:
		return err
	case caller.Admin && !caller.System && (viewer.User == nil || !viewer.User.PlatformAdmin):
		return fault.New(fault.Forbidden, "You are not a platform admin. Leave out the Kith-Admin header.")
	}
	return nil
}

func badToken() error {
	return fault.New(fault.Unauthenticated, "The token is unknown, revoked or expired. Sign in again, or get a new token.")
}
