package callers

import (
	"context"
	"sync/atomic"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

type token struct {
	id, userID store.ID
	expiresAt  store.Instant
	// usedAt is the last use that was saved or noted. It decides nothing, so it may change in the cache.
	usedAt atomic.Int64
}

// tokens are found by the hash of their secret.
var tokens = cache.Loader[*token]{
	Topic: cache.Tokens,
	Load:  loadTokens,
	Bytes: func(*token) int { return 120 },
	// Whatever ends a token changes the actor too, and Verify reads both. So a write cannot outlive its token.
	AlsoOn: func(t *token) []cache.Key { return []cache.Key{cache.Accounts.Key(t.userID)} },
}

func loadTokens(_ context.Context, db *gorm.DB, hashes []store.ID) (map[store.ID]*token, error) {
	found := make(map[store.ID]*token, len(hashes))
	query := db.Raw("SELECT hash, id, user_id, expires_at, used_at FROM access_tokens WHERE ?", store.In("hash", hashes))
	var hash, id, userID store.ID
	var expiresAt, usedAt store.Instant
	return found, store.Each(query, func() {
		t := &token{id: id, userID: userID, expiresAt: expiresAt}
		t.usedAt.Store(int64(usedAt))
		cache.Pack((*string)(&t.id), (*string)(&t.userID))
		found[hash] = t
	}, &hash, &id, &userID, &expiresAt, &usedAt)
}

// Preload puts the tokens with these hashes in the cache, and returns whose they are.
func Preload(r *cache.Reader, hashes []store.ID) (users []store.ID, err error) {
	found, err := tokens.GetAll(r, hashes)
	for _, t := range found {
		if t != nil {
			users = append(users, t.userID)
		}
	}
	return users, err
}
