package callers

import (
	"context"

	"gorm.io/gorm"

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
		if t.id == "" {
			return badToken()
		}
		if caller.TokenID == "" {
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

type token struct {
	id, userID store.ID
	expiresAt  store.Instant
}

// tokens are found by the hash of their secret.
var tokens = cache.Loader[token]{
	Topic: cache.Tokens,
	Load: func(_ context.Context, db *gorm.DB, hashes []store.ID) (map[store.ID]token, error) {
		found := make(map[store.ID]token, len(hashes))
		query := db.Raw("SELECT hash, id, user_id, expires_at FROM access_tokens WHERE ?", store.In("hash", hashes))
		var hash store.ID
		var t token
		return found, store.Each(query, func() {
			cache.Pack((*string)(&t.id), (*string)(&t.userID))
			found[hash] = t
		}, &hash, &t.id, &t.userID, &t.expiresAt)
	},
	Bytes: func(token) int { return 120 },
	// Whatever ends a token changes the actor too, and Verify reads both. So a write cannot outlive its token.
	AlsoOn: func(t token) []cache.Key { return []cache.Key{cache.Accounts.Key(t.userID)} },
}
