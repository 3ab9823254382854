package facts

import "github.com/kith-server/kith/internal/store"

// PreloadPlaces puts in the cache what a look at each of these communities needs: its
// row, its tree and, below a root, the children that may make it visible.
func (f Reader) PreloadPlaces(ids []store.ID) error {
	rows, err := communities.GetAll(f.cache, ids)
	if err != nil {
		return err
	}
	var branches []store.ID
	for _, community := range rows {
		if community == nil {
			continue
		}
		if _, err := trees.Get(f.cache, community.RootID); err != nil {
			return err
		}
		if community.Kind == store.Challenge {
			branches = append(branches, community.ID)
		}
	}
	_, err = children.GetAll(f.cache, branches)
	return err
}

// PreloadActors puts in the cache what a request of each of these users needs: their
// actor, and the open requests that may make a community visible to them.
func (f Reader) PreloadActors(ids []store.ID) error {
	if _, err := actors.GetAll(f.cache, ids); err != nil {
		return err
	}
	_, err := openRequests.GetAll(f.cache, ids)
	return err
}
