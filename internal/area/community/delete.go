package community

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Delete removes a community of the given kind, with everything in and below
// it. It needs DELETE. An organization also leaves wherever it was a member.
func (s *Service) Delete(ctx context.Context, kind store.CommunityKind, id store.ID) error {
	return s.writer.InRoot(id).Write(ctx, func(tx *write.Tx) error {
		caller, err := decide.Ask(tx.View).In(id).OfKind(kind).Require(authz.Delete)
		if err != nil {
			return err
		}
		var subject store.ID
		if kind == store.Organization {
			subject = id
			if err := membership.EndEverywhere(tx, id, ""); err != nil {
				return err
			}
			if err := tx.DB().Delete(&store.ContributorRow{ID: id}).Error; err != nil {
				return err
			}
		}
		event := tx.Emit(Deleted, caller.Place.Location(), subject, store.Data{"kind": kind})
		event.Changes |= store.ChangesSubject | store.ChangesRules // Its policies go with it.
		// The row may stay for a while, so it gives up its name for one that nobody could have taken.
		if err := tx.DB().Exec("UPDATE communities SET name_id = ? WHERE id = ?", store.NewID(), id).Error; err != nil {
			return err
		}
		const freeRefs = "UPDATE communities SET external_ref = NULL WHERE root_id = ? AND external_ref IS NOT NULL AND ? IN (id, parent_id, root_id)"
		if err := tx.DB().Exec(freeRefs, caller.Place.RootID, id).Error; err != nil {
			return err
		}
		return tx.Discard(&store.Deletion{Table: "communities", Column: "id", ID: id, RootID: caller.Place.RootID})
	})
}
