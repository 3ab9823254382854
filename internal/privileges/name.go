package privileges

import (
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

// names finds roots under the key "KIND/nameID".
var names = fact[store.ID]{
	topic: nameTopic,
	load: func(db *gorm.DB, keys []store.ID) (map[store.ID]store.ID, error) {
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
	bytes:  func(store.ID) int { return 100 },
	alsoOn: func(id store.ID) []key { return []key{{communityTopic, id}} },
}

// RootID returns the ID of the root of a kind that has this nameID, or none. An
// ID is returned as it is.
func (v *View) RootID(kind store.CommunityKind, idOrName store.ID) (store.ID, error) {
	if validation.IsID(string(idOrName)) {
		return idOrName, nil
	}
	return names.get(v, store.ID(kind)+"/"+idOrName)
}
