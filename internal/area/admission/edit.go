package admission

import (
	"context"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// firstID sorts before every ID, so a chore that goes on after it starts from the beginning.
const firstID store.ID = "0"

// An edit is one change to whom a community admits.
type edit struct {
	tx     *write.Tx
	caller *decide.Standing
	// gate is as it was before. The change goes into row, or into other tables.
	gate    *verdict.Gate
	row     store.Admission
	changed bool
	// onlyUnlists says that the edit only takes addresses off the list.
	onlyUnlists bool
}

func (e *edit) emit(t store.EventType, data store.Data) {
	e.changed = true
	e.tx.Emit(t, e.caller.Place.Location(), "", data)
}

// edit runs a change for a holder of UPDATE. Any change may decide who gets one
// of the roles that the settings name, so the ceiling applies to all of them.
func (s *Service) edit(ctx context.Context, community store.ID, change func(*edit) error) error {
	return s.Writer.InRoot(community).Write(ctx, func(tx *write.Tx) error {
		caller, err := decide.Ask(tx.View).In(community).Require(authz.Update)
		if err != nil {
			return err
		}
		e := &edit{tx: tx, caller: caller, gate: caller.Place.Tree.Gate(community)}
		// The chores note their progress in this row and emit no event, so the cached copy may be behind.
		row, err := store.First[store.Admission](tx.DB().Where("community_id = ?", community))
		if err != nil {
			return err
		}
		e.row = e.gate.Admission
		if row != nil {
			e.row = *row
		}
		if err := change(e); err != nil || !e.changed {
			return err
		}
		enrols, err := store.Exists(tx.DB().Model(&store.Domain{}).Where("community_id = ? AND auto_join AND proven_by <> ''", community))
		if err != nil {
			return err
		}
		if enrols {
			e.row.EnrolAfter = firstID
		}
		if err := tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(&e.row).Error; err != nil {
			return err
		}
		return e.checkCeiling()
	})
}
