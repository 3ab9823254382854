package facts

import (
	"context"
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// ExternalPrefix marks a reference as the host application's ID for something: "ext:42".
const ExternalPrefix = "ext:"

var userRefs = cache.Loader[store.ID]{
	Topic: cache.UserRefs,
	Load: func(_ context.Context, db *gorm.DB, refs []store.ID) (map[store.ID]store.ID, error) {
		found := make(map[store.ID]store.ID, len(refs))
		var ref, id store.ID
		query := db.Raw("SELECT external_ref, id FROM users WHERE ?", store.In("external_ref", refs))
		return found, store.Each(query, func() { found[ref] = id }, &ref, &id)
	},
	LeadsTo: func(id store.ID) []cache.Key { return []cache.Key{cache.Actors.Key(id)} },
	Bytes:   func(store.ID) int { return 150 },
	AlsoOn:  func(id store.ID) []cache.Key { return []cache.Key{cache.Accounts.Key(id)} },
}

var communityRefs = cache.Loader[store.Location]{
	Topic: cache.CommunityRefs,
	Load: func(_ context.Context, db *gorm.DB, refs []store.ID) (map[store.ID]store.Location, error) {
		found := make(map[store.ID]store.Location, len(refs))
		var ref store.ID
		var at store.Location
		query := db.Raw("SELECT external_ref, id, root_id FROM communities WHERE ?", store.In("external_ref", refs))
		return found, store.Each(query, func() { found[ref] = at }, &ref, &at.CommunityID, &at.RootID)
	},
	LeadsTo: func(at store.Location) []cache.Key { return []cache.Key{cache.Communities.Key(at.CommunityID)} },
	Bytes:   func(store.Location) int { return 200 },
	// This key changes with every community of the tree, and so with the deletion of one above.
	AlsoOn: func(at store.Location) []cache.Key { return []cache.Key{cache.Children.Key(at.RootID)} },
}

// UserNamed returns the ID in a reference or, after the ExternalPrefix, that of the user who has
// the external ID, or none. That user may have been merged. It does not ask whether the caller may know.
func (f Reader) UserNamed(reference string) (store.ID, error) {
	if ref, external := strings.CutPrefix(reference, ExternalPrefix); external {
		return userRefs.Get(f.cache, store.ID(ref))
	}
	return store.ID(reference), nil
}

// CommunityNamed is UserNamed for a community.
func (f Reader) CommunityNamed(reference string) (store.ID, error) {
	if ref, external := strings.CutPrefix(reference, ExternalPrefix); external {
		at, err := communityRefs.Get(f.cache, store.ID(ref))
		return at.CommunityID, err
	}
	return store.ID(reference), nil
}

// ExpectUserRef says that a user is about to be looked for by an external ID.
func (f Reader) ExpectUserRef(ref string) { userRefs.Expect(f.cache, store.ID(ref)) }

// ExpectCommunityRef is ExpectUserRef for a community.
func (f Reader) ExpectCommunityRef(ref string) { communityRefs.Expect(f.cache, store.ID(ref)) }
