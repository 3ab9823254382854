package privileges

import (
	"context"
	"time"

	"gorm.io/gorm"
)

const pruneBatch = 500

// Prune deletes, one batch to a write, the rows whose time in a column is older than age.
func Prune[T any](ctx context.Context, e *Engine, column string, age time.Duration) error {
	return Drain(ctx, e, func(v *View) *gorm.DB {
		return v.DB().Where(column+" < ?", v.Now().Add(-age)).Limit(pruneBatch)
	}, func(tx *Tx, row *T) error { return tx.DB().Delete(row).Error })
}
