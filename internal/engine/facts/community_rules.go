package facts

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// A version of the rules never changes, so only its community's deletion ends it.
var communityRules = cache.Loader[*store.CommunityRules]{
	Topic: cache.CommunityRules,
	Load: func(_ context.Context, db *gorm.DB, ids []store.ID) (map[store.ID]*store.CommunityRules, error) {
		return store.Index(db.Where(store.In("id", ids)), func(row *store.CommunityRules) store.ID { return row.ID })
	},
	Bytes:  func(r *store.CommunityRules) int { return 200 + len(r.Text) },
	AlsoOn: func(r *store.CommunityRules) []cache.Key { return []cache.Key{cache.Communities.Key(r.CommunityID)} },
}

// CommunityRules returns a version of some community's rules, or nil. It does
// not ask whether the caller may see that community.
func (f Reader) CommunityRules(id store.ID) (*store.CommunityRules, error) {
	return communityRules.Get(f.cache, id)
}
