package callers

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Verify checks a caller against the facts, and the first time fills in whose
// their token is. It is UNAUTHENTICATED for a token or an account that has
// ended, and FORBIDDEN for a false admin.
func Verify(caller *Caller, r *cache.Reader, now store.Instant) error {
	if caller.tokenHash != "" {
		t, err := tokens.Get(r, caller.tokenHash)
		if err != nil {
			return err
		}
		if t == nil {
			return badToken()
		}
		if caller.TokenID == "" {
			caller.token = t
			caller.UserID = t.userID
			caller.TokenID = t.id
			caller.expiresAt = t.expiresAt
		}
	}
	actor, err := caller.Actor(facts.NewReader(r))
	if fault.Is(err, fault.NotFound) || caller.expiresAt.Passed(now) {
		return badToken()
	}
	if err != nil {
		return err
	}
	mayBeAdmin := caller.System || actor.User != nil && actor.User.PlatformAdmin
	if caller.Admin && !mayBeAdmin {
		return fault.New(fault.Forbidden, "You are not a platform admin. Leave out the Kith-Admin header.")
	}
	return nil
}

func badToken() error {
	return fault.New(fault.Unauthenticated, "The token is unknown, revoked or expired. Sign in again, or get a new token.")
}
