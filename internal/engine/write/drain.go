package write

import (
	"context"
	"reflect"
	"slices"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Drain handles the rows that a limited query selects, one batch to a write,
// until it selects none. Handling a row must take it out of the query.
//
// A batch has the rows of one root, which it locks, if they have a Root method. Other
// rows lock only their kind. Each batch is read again under its lock, so replicas may
// all drain at once, and no lock is taken while there is nothing to do.
func Drain[T any](ctx context.Context, w *Writer, due func(*engine.View) *gorm.DB, handle func(*Tx, *T) error) error {
	return DrainBatches(ctx, w, due, func(tx *Tx, rows []*T) error {
		for _, row := range rows {
			if err := handle(tx, row); err != nil {
				return err
			}
		}
		return nil
	})
}

// DrainBatches is Drain for a handler that takes a whole batch, which is never empty.
func DrainBatches[T any](ctx context.Context, w *Writer, due func(*engine.View) *gorm.DB, handle func(*Tx, []*T) error) error {
	for {
		first, err := store.First[T](due(engine.From(ctx)))
		if first == nil {
			return err
		}
		lock := lockOf(first)
		err = w.On(lock).Write(ctx, func(tx *Tx) error {
			rows, err := store.All[T](due(tx.View))
			if err != nil || len(rows) == 0 {
				return err
			}
			if !slices.ContainsFunc(rows, func(row *T) bool { return lockOf(row) == lock }) {
				lock = lockOf(rows[0]) // Another replica has done that root, or the query has no fixed order.
			}
			tx.Lock(lock)
			return handle(tx, slices.DeleteFunc(rows, func(row *T) bool { return lockOf(row) != lock }))
		})
		if err != nil {
			return err
		}
	}
}

func lockOf[T any](row *T) store.ID {
	if rooted, ok := any(row).(interface{ Root() store.ID }); ok && rooted.Root() != "" {
		return rooted.Root()
	}
	return store.ID("draining " + reflect.TypeFor[T]().Name())
}

const pruneBatch = 500

// Prune deletes, one batch to a write, the rows whose time in a column is older than age,
// and which meet any further conditions.
func Prune[T any](ctx context.Context, w *Writer, column string, age time.Duration, only ...clause.Expression) error {
	old := func(v *engine.View) *gorm.DB {
		return v.DB().Where(column+" < ?", v.Now().Add(-age)).Clauses(only...).Limit(pruneBatch)
	}
	return DrainBatches(ctx, w, old, func(tx *Tx, rows []*T) error { return tx.DB().Delete(rows).Error })
}
