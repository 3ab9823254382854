package audit

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const pruneBatch = 2000

// A prunedEvent has no root, so that pruning locks none.
type prunedEvent struct{ Seq int64 }

// Prune deletes the events older than age. It takes them from the front, so that
// what is left has no gap, and spares the last, whose stamp the caches compare.
func Prune(ctx context.Context, w *write.Writer, age time.Duration) error {
	return write.Drain(ctx, w, func(v *engine.View) *gorm.DB {
		return v.DB().Table("events").Where("seq < (SELECT min(seq) FROM events) + ? AND seq < ? AND at < ?", pruneBatch, v.Seq(), v.Now().Add(-age)).
			Order("seq DESC").Limit(1)
	}, func(tx *write.Tx, newest *prunedEvent) error {
		return tx.DB().Where("seq <= ?", newest.Seq).Delete(&store.Event{}).Error
	})
}

// KeptAfter refuses to resume from an event if some that followed it have been
// pruned. Zero asks for whatever is kept.
func KeptAfter(v *engine.View, seq int64) error {
	if seq == 0 {
		return nil
	}
	oldest, err := store.First[store.Event](v.DB().Select("seq").Order("seq"))
	if oldest != nil && seq+1 < oldest.Seq {
		return fault.Input("after", "The log no longer goes back that far. Read what you need afresh, and subscribe without after, or with 0 for all that is kept.")
	}
	return err
}
