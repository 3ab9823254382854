package membership

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Sweep records the end of memberships that have expired, or been ended by the
// thousand. They stopped counting at that instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Table("memberships").Select("root_id", "contributor_id").Where("expires_at <= ?", v.Now()).
			Where(store.NoVisitAwaited("expires_at", v.Now()))
	}, clearSome)
}

// clearSome clears a batch of the memberships that some contributors no longer
// have in a tree, and reports whether there are more.
func clearSome(tx *write.Tx, root store.ID, contributors []store.ID) (more bool, err error) {
	batch, err := nextEnded(tx, root, contributors, write.Batch)
	if err != nil {
		return false, err
	}
	return batch.more, batch.clear(tx)
}

// touched is the key under which a write notes that it has ended, or cleared, a contributor's memberships in a tree.
type touched struct{ contributor, root store.ID }

// Settle does the sweep's work for one actor in one tree, so that what comes
// next is neither blocked by an expired membership nor swept away with it. If that
// is more than a batch, the write starts again after others have cleared them.
func Settle(tx *write.Tx, actor *facts.Actor, root store.ID) error {
	return settleAll(tx, []*facts.Actor{actor}, root)
}

// settleAll is Settle for several actors.
func settleAll(tx *write.Tx, actors []*facts.Actor, root store.ID) error {
	var ids []store.ID
	untouched := true
	for _, actor := range actors {
		if len(actor.Lapsed(root, tx.Now())) > 0 {
			ids = append(ids, actor.ID)
			untouched = tx.Once(touched{actor.ID, root}) && untouched
		}
	}
	for more := len(ids) > 0; more; {
		batch, err := nextEnded(tx, root, ids, write.Batch)
		if err != nil {
			return err
		}
		// Another write could not clear what this one has ended, since that would be undone first.
		if more = batch.more; more && untouched {
			return tx.After(func(tx *write.Tx) error {
				tx.Lock(root)
				_, err := clearSome(tx, root, ids)
				return err
			})
		}
		if err := batch.clear(tx); err != nil {
			return err
		}
	}
	return nil
}
