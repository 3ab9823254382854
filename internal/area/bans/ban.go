package bans

import (
	"cmp"
	"context"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Ban takes a contributor and its bots out of a community and those below it,
// and closes every way back in. It needs GRANT and a position above theirs; they
// need not be a member. Banning again changes only the reason, if one is given.
// It is LAST_OWNER for the only Owner.
func (s *Service) Ban(ctx context.Context, in membership.MemberInput, reason string) error {
	return s.writer.InRoot(in.CommunityID).Write(ctx, func(tx *write.Tx) error {
		caller, before, err := find(tx, in)
		if err != nil {
			return err
		}
		target, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
		if err != nil {
			return err
		}
		if err := ceiling.MayActOn(caller, target); err != nil {
			return err
		}
		var form validation.Form
		reason = form.Optional("reason", reason, validation.MaxMessage)
		if form.Err != nil {
			return form.Err
		}
		at := target.Place.Location()
		if before != nil && before.OriginID == "" {
			ban := new(*before)
			ban.Note = cmp.Or(reason, ban.Note)
			if ban.Note != before.Note {
				record(tx, Banned, at, before, ban)
			}
			return store.Update(tx.DB(), ban)
		}
		if err := expel(tx, target.Actor.ID, at); err != nil {
			return err
		}
		// This comes after expel, so that the only Owner is refused with LAST_OWNER.
		if in.ContributorID == tx.Caller().UserID {
			return fault.Input("contributorID", "You cannot ban yourself. Leave instead.")
		}
		ban := &store.Ban{
			ID: store.NewID(), ContributorID: in.ContributorID, CommunityID: in.CommunityID,
			Note: reason, CreatorID: tx.Caller().UserID, CreatedAt: tx.Now(),
		}
		if before != nil { // A copy from another account becomes a ban in its own right.
			ban.ID = before.ID
		}
		record(tx, Banned, at, nil, ban)
		return tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(ban).Error
	})
}

// expel ends the memberships and open requests of a contributor and its bots.
func expel(tx *write.Tx, contributor store.ID, at store.Location) error {
	var bots []store.ID
	if err := tx.DB().Model(&store.User{}).Where("bot_owner_id = ? AND deleted_at IS NULL", contributor).Pluck("id", &bots).Error; err != nil {
		return err
	}
	for _, id := range append(bots, contributor) {
		actor, err := tx.Facts.Actor(id)
		if err != nil {
			return err
		}
		if err := membership.Settle(tx, actor, at.RootID); err != nil {
			return err
		}
		if actor.Inside(at.CommunityID, tx.Now()) {
			err = membership.End(tx, actor, at, membership.Banned)
		} else {
			// Requests are found by ID alone. Cancelling an invitation to their address
			// would tell the admins whose address it is.
			err = consent.CancelAll(tx, tx.DB().Where("contributor_id = ?", id).Where(at.AndBelow("requests")))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Unban lifts the ban imposed on that very community, and gives no membership
// back. It needs what Ban does, and the right to hand out what the ban withholds
// from each account that it has followed. The contributor may have been deleted.
// With no such ban it changes nothing.
func (s *Service) Unban(ctx context.Context, in membership.MemberInput) error {
	return s.writer.InRoot(in.CommunityID).Write(ctx, func(tx *write.Tx) error {
		lifter, ban, err := find(tx, in)
		if err != nil {
			return err
		}
		target, err := standingEvenIfDeleted(tx, in.ContributorID, lifter.Place)
		if err != nil {
			return err
		}
		if err := ceiling.MayActOn(lifter, target); err != nil {
			return err
		}
		if ban == nil {
			return nil
		}
		if err := ceiling.MayUnban(tx.View, lifter, target); err != nil {
			return err
		}
		record(tx, Unbanned, lifter.Place.Location(), ban, nil)
		return lift(tx, lifter, ban)
	})
}

// find returns the standing of a caller who may ban in the community, and the
// contributor's ban there, which is nil if they have none.
func find(tx *write.Tx, in membership.MemberInput) (*decide.Standing, *store.Ban, error) {
	caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant)
	if err != nil {
		return nil, nil, err
	}
	ban, err := store.First[store.Ban](tx.DB().Where("contributor_id = ? AND community_id = ?", in.ContributorID, in.CommunityID))
	return caller, ban, err
}

// standingEvenIfDeleted returns a contributor's standing. A deleted user has that of a stranger.
func standingEvenIfDeleted(tx *write.Tx, id store.ID, place *facts.Place) (*decide.Standing, error) {
	contributor, err := tx.Facts.Contributor(id)
	if err != nil {
		return nil, err
	}
	if user, ok := contributor.(*store.User); ok && user.DeletedAt != 0 {
		return decide.Ask(tx.View).On(decide.Terms{Actor: &facts.Actor{ID: id, User: user}}).At(place).Standing()
	}
	return decide.Ask(tx.View).About(id).At(place).Standing()
}

func record(tx *write.Tx, t store.EventType, at store.Location, before, after *store.Ban) {
	tx.Emit(t, at, cmp.Or(after, before).ContributorID, store.BeforeAndAfter(before, after, func(b *store.Ban) store.Data {
		return store.Data{"banID": b.ID, "reason": store.Masked(store.OrNull(b.Note))}
	}))
}
