package membership

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const sweepBatch = 100

// Sweep records the end of memberships whose time has passed. They stopped
// counting at that instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return write.Drain(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *write.Tx, m *store.Membership) error {
		actor, err := tx.Facts.Actor(m.ContributorID)
		if err != nil {
			return err
		}
		return End(tx, actor, m.Location, Expired)
	})
}

// Settle does the sweep's work for one actor in one tree, so that what comes
// next is neither blocked by an expired membership nor swept away with it.
func Settle(tx *write.Tx, actor *facts.Actor, root store.ID) error {
	if len(actor.Lapsed(root, tx.Now())) == 0 {
		return nil
	}
	actor, err := tx.Facts.Actor(actor.ID) // This write may have settled them already.
	if err != nil {
		return err
	}
	for _, at := range actor.Lapsed(root, tx.Now()) {
		if err := End(tx, actor, at, Expired); err != nil {
			return err
		}
	}
	return nil
}
