package admission

import (
	"cmp"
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

// runEdit runs a change for a holder of UPDATE.
func runEdit[T any](ctx context.Context, s *Service, community store.ID, change func(*edit) (T, error)) (T, error) {
	return write.Change(ctx, s.Writer.InRoot(community), func(tx *write.Tx) (result T, err error) {
		e, err := beginEdit(tx, community)
		if err != nil {
			return result, err
		}
		if result, err = change(e); err != nil || !e.changed {
			return result, err
		}
		return result, e.finish()
	})
}

func beginEdit(tx *write.Tx, community store.ID) (*edit, error) {
	caller, err := decide.Ask(tx.View).In(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	e := &edit{tx: tx, caller: caller, gate: caller.Place.Tree.Gate(community)}
	// The chores note their progress in this row and emit no event, so the cached copy may be behind.
	row, err := store.First[store.Admission](tx.DB().Where("community_id = ?", community))
	e.row = *cmp.Or(row, &e.gate.Admission)
	return e, err
}

// finish stores the settings. Any change may decide who gets one of the roles
// that they name, so the ceiling applies to all of them.
func (e *edit) finish() error {
	enrols, err := store.Exists(e.tx.DB().Model(&store.Domain{}).Where("community_id = ? AND auto_join AND proven_by <> ''", e.row.CommunityID))
	if err != nil {
		return err
	}
	if enrols {
		e.row.EnrolAfter = firstID
	}
	if err := e.tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(&e.row).Error; err != nil {
		return err
	}
	return e.checkCeiling()
}

// Edit runs another area's change to whom a community admits, as this one's own run: for a
// holder of UPDATE, and under the ceiling. The change emits its own event.
func Edit(tx *write.Tx, community store.ID, change func(caller *decide.Standing) error) error {
	e, err := beginEdit(tx, community)
	if err != nil {
		return err
	}
	if err := change(e.caller); err != nil {
		return err
	}
	return e.finish()
}
