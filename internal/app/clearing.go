package app

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// clearDeleted removes, a batch to a write, the rows that large deletions have left behind.
func (a *App) clearDeleted(ctx context.Context) error {
	next := func(v *engine.View) *gorm.DB { return v.DB().Limit(1) }
	return write.Drain(ctx, a.Writer, next, func(tx *write.Tx, d *store.Deletion) error {
		if d.Table == "roles" {
			return roles.ClearSome(tx, d)
		}
		return tx.ClearSome(d)
	})
}
