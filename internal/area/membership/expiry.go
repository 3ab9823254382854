package membership

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

const sweepBatch = 100

// Sweep records the end of memberships whose time has passed. They stopped
// counting at that instant; this writes their events and clears their rows.
func (s *Service) Sweep(ctx context.Context) error {
	return privileges.Drain(ctx, s.engine, func(v *privileges.View) *gorm.DB {
		return v.DB().Where("expires_at <= ?", v.Now()).Limit(sweepBatch)
	}, func(tx *privileges.Tx, m *store.Membership) error {
		actor, err := tx.Actor(m.ContributorID)
		if err != nil {
			return err
		}
		return End(tx, actor, m.Location, Expired)
	})
}

// Settle does the sweep's work for one actor in one tree, so that what comes
// next is neither blocked by an expired membership nor swept away with it.
func Settle(tx *privileges.Tx, actor *privileges.Actor, root store.ID) error {
	if len(actor.Lapsed(root, tx.Now())) == 0 {
		return nil
	}
	actor, err := tx.Actor(actor.ID) // This write may have settled them already.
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
