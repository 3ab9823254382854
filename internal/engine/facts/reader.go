// Package facts has what every decision is worked out from:
//
//   - an [Actor] is a contributor with its memberships, each a [Seat], and its bans;
//   - a [Place] is a community with those above it;
//   - a [Tree] is a root's settings, compiled into rules.
//
// A [Reader] finds them, through package cache. They are shared between requests
// and never changed. Nothing here knows who is calling, or checks a privilege.
package facts

import (
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// A Reader finds facts for one request, or one write.
type Reader struct{ cache *cache.Reader }

// NewReader returns a reader that goes through a request's way into the cache.
func NewReader(r *cache.Reader) Reader { return Reader{r} }

// ExpectActors says that these contributors are about to be looked at, so that
// the first one missing from the cache loads them all in one statement.
func (f Reader) ExpectActors(ids ...store.ID) {
	for _, id := range ids {
		f.cache.Expect(cache.Actors.Key(id))
	}
}

// ExpectPlaces is ExpectActors for communities.
func (f Reader) ExpectPlaces(locations ...store.Location) {
	for _, at := range locations {
		keys := PlaceKeys(at)
		f.cache.Expect(keys[:]...)
	}
}

// PlaceKeys names the facts that a look at a community needs.
func PlaceKeys(at store.Location) [5]cache.Key {
	return [...]cache.Key{
		cache.Communities.Key(at.CommunityID), cache.Communities.Key(at.BranchID), cache.Communities.Key(at.RootID),
		cache.Trees.Key(at.RootID), cache.Children.Key(at.CommunityID),
	}
}

// ExpectCommunities is ExpectPlaces for rows that are already in hand.
func (f Reader) ExpectCommunities(rows ...*store.Community) {
	for _, row := range rows {
		f.cache.Expect(cache.Communities.Key(row.ParentID), cache.Communities.Key(row.RootID), cache.Trees.Key(row.RootID),
			cache.CommunityRules.Key(row.RulesID), cache.Children.Key(row.ID))
	}
}
