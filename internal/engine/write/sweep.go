package write

import (
	"context"
	"maps"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Batch is how many rows of a large change one write clears, each with its event.
const Batch = 100

// sweepWindow is large, so that the batches are full even when many trees are due at once.
const sweepWindow = 100_000

// Sweep is Drain for work that may be due by the hundred thousand. The query selects
// pairs of a root's ID and some other ID, and is read once, with no lock. Each write
// then locks one root, gets up to a Batch of its IDs, and is repeated while it reports
// that there is more. It must check what is still due, since replicas may all sweep at once.
func Sweep(ctx context.Context, w *Writer, due func(*engine.View) *gorm.DB, handle func(tx *Tx, root store.ID, ids []store.ID) (more bool, err error)) error {
	for {
		byRoot, found := map[store.ID][]store.ID{}, 0
		var root, id store.ID
		err := store.Each(due(engine.From(ctx)).Limit(sweepWindow), func() {
			byRoot[root] = append(byRoot[root], id)
			found++
		}, &root, &id)
		if err != nil {
			return err
		}
		for _, root := range slices.Sorted(maps.Keys(byRoot)) {
			slices.Sort(byRoot[root])
			for ids := range slices.Chunk(slices.Compact(byRoot[root]), Batch) {
				if err := repeat(ctx, w.On(root), func(tx *Tx) (bool, error) { return handle(tx, root, ids) }); err != nil {
					return err
				}
			}
		}
		if found < sweepWindow {
			return nil
		}
	}
}

// repeat runs a change, each time as a write of its own, until it reports that there is no more to do.
func repeat(ctx context.Context, w *Writer, change func(*Tx) (more bool, err error)) error {
	for {
		if more, err := Change(ctx, w, change); err != nil || !more {
			return err
		}
	}
}

// Act says who is making this write, and when, for a mark that it leaves to a sweep.
func (tx *Tx) Act() store.Act {
	caller := tx.Caller()
	return store.Act{At: tx.Now(), ActorID: caller.UserID, ActedAsAdmin: caller.Admin && !caller.System, ServiceID: caller.Agent()}
}
