package write

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Drain handles the rows that a limited query selects, one batch to a write,
// until it selects none. Handling a row must take it out of the query. Each
// batch is read again under the lock, so replicas may all drain at once, and
// no lock is taken while there is nothing to do.
func Drain[T any](ctx context.Context, w *Writer, due func(*engine.View) *gorm.DB, handle func(*Tx, *T) error) error {
	handleBatch := func(tx *Tx) error {
		rows, err := store.All[T](due(tx.View))
		if err != nil {
			return err
		}
		for _, row := range rows {
			if err := handle(tx, row); err != nil {
				return err
			}
		}
		return nil
	}
	for {
		first, err := store.First[T](due(engine.From(ctx)))
		if first == nil {
			return err
		}
		if err := w.Write(ctx, handleBatch); err != nil {
			return err
		}
	}
}

const pruneBatch = 500

// Prune deletes, one batch to a write, the rows whose time in a column is older than age.
func Prune[T any](ctx context.Context, w *Writer, column string, age time.Duration) error {
	old := func(v *engine.View) *gorm.DB {
		return v.DB().Where(column+" < ?", v.Now().Add(-age)).Limit(pruneBatch)
	}
	return Drain(ctx, w, old, func(tx *Tx, row *T) error { return tx.DB().Delete(row).Error })
}
