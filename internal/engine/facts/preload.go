package facts

import "github.com/kith-server/kith/internal/store"

// Preload puts in the cache what a look at each of these communities needs: its
// row, its tree and, below a root, the children that may make it visible.
func (f Reader) Preload(ids []store.ID) error {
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
