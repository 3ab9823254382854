package facts

import "github.com/kith-server/kith/internal/store"

// PreloadPlaces puts in the cache what a look at each of these communities needs: its
// row, its tree and, below a root, the children that may make it visible.
func (f Reader) PreloadPlaces(ids []store.ID) error {
	for _, id := range ids {
		communities.Expect(f.cache, id)
	}
	var branches []store.ID
	for _, id := range ids {
		community, err := communities.Get(f.cache, id)
		if err != nil {
			return err
		}
		if community == nil {
			continue
		}
		if _, err := trees.Get(f.cache, community.RootID); err != nil {
			return err
		}
		if community.Kind == store.Challenge {
			branches = append(branches, id)
			children.Expect(f.cache, id)
		}
	}
	for _, id := range branches {
		if _, err := children.Get(f.cache, id); err != nil {
			return err
		}
	}
	return nil
}

// PreloadActors puts in the cache what a request of each of these users needs: their
// actor, and the open requests that may make a community visible to them.
func (f Reader) PreloadActors(ids []store.ID) error {
	for _, id := range ids {
		actors.Expect(f.cache, id)
		openRequests.Expect(f.cache, id)
	}
	for _, id := range ids {
		if _, err := actors.Get(f.cache, id); err != nil {
			return err
		}
		if _, err := openRequests.Get(f.cache, id); err != nil {
			return err
		}
	}
	return nil
}
