package facts

import (
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// An openRequest is what visibility needs to know of an open request.
type openRequest struct {
	store.Location
	expiresAt store.Instant
}

// openBelowRoots is store.AddressedTo for many contributors. A request on a
// root is left out, since most roots' cards are public anyway.
const openBelowRoots = `
SELECT contributor_id, root_id, branch_id, community_id, expires_at FROM requests WHERE ? AND ` + openBelowRoot + `
UNION ALL
SELECT u.id, root_id, branch_id, community_id, expires_at
  FROM users u JOIN requests ON requests.address = u.address WHERE ? AND contributor_id IS NULL AND ` + openBelowRoot

const openBelowRoot = "state = 'OPEN' AND branch_id IS NOT NULL AND ? AND NOT " + store.Withdrawn

var openRequests = cache.Loader[[]openRequest]{
	Topic: cache.OpenRequests,
	Load: func(_ context.Context, db *gorm.DB, actors []store.ID) (map[store.ID][]openRequest, error) {
		found := make(map[store.ID][]openRequest, len(actors))
		for _, actor := range actors {
			found[actor] = nil // Having none is worth caching too.
		}
		var actor store.ID
		var request openRequest
		kept := store.NotInDeleted("requests")
		query := db.Raw(openBelowRoots, store.In("contributor_id", actors), kept, store.In("u.id", actors), kept)
		return found, store.Each(query, func() { found[actor] = append(found[actor], request) },
			&actor, &request.RootID, &request.BranchID, &request.CommunityID, &request.expiresAt)
	},
	Bytes: func(all []openRequest) int { return 200 * len(all) },
}

// HasRequestWithin reports whether an actor has a request open at or below a
// place. An invitation that a ban hides does not count.
func (f Reader) HasRequestWithin(actor *Actor, place *Place, now store.Instant) (bool, error) {
	if place.IsRoot() { // Only an outsider's look at a hidden root comes here, so it is not cached.
		return store.Exists(f.cache.DB().Model(&store.Request{}).Where(store.AddressedTo(actor.ID, actor.Address())).
			Where("root_id = ? AND NOT ?", place.ID, actor.BarredRequests()).Where(store.WithStatus(store.Open, now)))
	}
	open, err := openRequests.GetForTree(f.cache, actor.ID, cache.TreeRequests.Key(place.RootID))
	if err != nil {
		return false, err
	}
	return slices.ContainsFunc(open, func(request openRequest) bool {
		return request.Within(place.ID) && !request.expiresAt.Passed(now) && !actor.BannedAt(request.Location)
	}), nil
}
