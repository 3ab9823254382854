package facts

import (
	"context"
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// names finds roots under the key "KIND/nameID".
var names = cache.Loader[store.ID]{
	Topic: cache.RootNames,
	Load: func(_ context.Context, db *gorm.DB, keys []store.ID) (map[store.ID]store.ID, error) {
		found := map[store.ID]store.ID{}
		for _, k := range keys {
			kind, name, _ := strings.Cut(string(k), "/")
			var id store.ID
			query := db.Raw("SELECT id FROM communities WHERE kind = ? AND name_id = ? AND parent_id IS NULL", kind, name)
			if err := store.Each(query, func() { found[k] = id }, &id); err != nil {
				return nil, err
			}
		}
		return found, nil
	},
	Bytes:  func(store.ID) int { return 100 },
	AlsoOn: func(id store.ID) []cache.Key { return []cache.Key{cache.Communities.Key(id)} },
}

// RootID returns the ID of the root of a kind that has this nameID, or none. An
// ID is returned as it is.
func (f Reader) RootID(kind store.CommunityKind, idOrName store.ID) (store.ID, error) {
	if validation.IsID(string(idOrName)) {
		return idOrName, nil
	}
	return names.Get(f.cache, store.ID(kind)+"/"+idOrName)
}
