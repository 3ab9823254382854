package privileges

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

// Drain handles the rows that a limited query selects, one batch to a write,
// until it selects none. Handling a row must take it out of the query. Each
// batch is read again under the lock, so replicas may all drain at once, and
// no lock is taken while there is nothing to do.
func Drain[T any](ctx context.Context, e *Engine, due func(*View) *gorm.DB, handle func(*Tx, *T) error) error {
	for {
		if first, err := store.First[T](due(From(ctx))); first == nil {
			return err
		}
		err := e.Write(ctx, func(tx *Tx) error {
			rows, err := store.All[T](due(tx.View))
			for i := 0; err == nil && i < len(rows); i++ {
				err = handle(tx, rows[i])
			}
			return err
		})
		if err != nil {
			return err
		}
	}
}
