package roles

import (
	"cmp"
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/membership"
	"github.com/kith-server/kith/internal/paging"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/requests"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/text"
)

// Ban takes a contributor and its bots out of a community and those below it,
// and closes every way back in. It needs GRANT and a position above theirs; they
// need not be a member. Banning again changes only the reason, if one is given.
// It is LAST_OWNER for the only Owner.
func (s *Service) Ban(ctx context.Context, in membership.MemberInput, reason string) error {
	return s.engine.Write(ctx, func(tx *privileges.Tx) error {
		target, before, err := findBan(tx, in)
		if err != nil {
			return err
		}
		var form text.Form
		if reason = form.Optional("reason", reason, text.MaxMessage); form.Err != nil {
			return form.Err
		}
		at := target.Place.Location()
		if before != nil {
			ban := new(*before)
			if ban.Note = cmp.Or(reason, ban.Note); ban.Note != before.Note {
				recordBan(tx, Banned, at, before, ban)
			}
			return store.Update(tx.DB(), ban)
		}
		if err := expel(tx, target.Actor.ID, at); err != nil {
			return err
		}
		if in.ContributorID == tx.Caller().UserID { // After expel, so that the only Owner hears LAST_OWNER.
			return fault.Input("contributorID", "You cannot ban yourself. Leave instead.")
		}
		ban := &store.Ban{
			ID: store.NewID(), ContributorID: in.ContributorID, CommunityID: in.CommunityID,
			Note: reason, CreatorID: tx.Caller().UserID, CreatedAt: tx.Now(),
		}
		recordBan(tx, Banned, at, nil, ban)
		return tx.DB().Create(ban).Error
	})
}

// expel ends the memberships and open requests of a contributor and its bots.
func expel(tx *privileges.Tx, contributor store.ID, at store.Location) error {
	var bots []store.ID
	if err := tx.DB().Model(&store.User{}).Where("bot_owner_id = ? AND deleted_at IS NULL", contributor).Pluck("id", &bots).Error; err != nil {
		return err
	}
	for _, id := range append(bots, contributor) {
		actor, err := tx.Actor(id)
		if err != nil {
			return err
		}
		if err := membership.Settle(tx, actor, at.RootID); err != nil {
			return err
		}
		if actor.Inside(at.CommunityID, tx.Now()) {
			err = membership.End(tx, actor, at, membership.Banned)
		} else { // By ID alone, or this would tell whose an invited address is.
			err = requests.CancelAll(tx, tx.DB().Where("contributor_id = ?", id).Where(at.AndBelow("requests")))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Unban lifts the ban imposed on that very community, and gives no membership
// back. It needs what Ban does, and the right to hand out what the ban withholds.
// With no such ban it changes nothing.
func (s *Service) Unban(ctx context.Context, in membership.MemberInput) error {
	return s.engine.Write(ctx, func(tx *privileges.Tx) error {
		target, ban, err := findBan(tx, in)
		if err != nil || ban == nil {
			return err
		}
		lifter, err := tx.Standing(target.Place)
		if err != nil {
			return err
		}
		if err := tx.MayUnban(lifter, target); err != nil {
			return err
		}
		recordBan(tx, Unbanned, target.Place.Location(), ban, nil)
		return tx.DB().Delete(ban).Error
	})
}

// findBan returns the standing of someone whom the caller may ban, and their ban if they have one.
func findBan(tx *privileges.Tx, in membership.MemberInput) (*privileges.Standing, *store.Ban, error) {
	caller, err := tx.Require(in.CommunityID, authz.Grant)
	if err != nil {
		return nil, nil, err
	}
	target, err := tx.StandingOf(in.ContributorID, caller.Place)
	if err != nil {
		return nil, nil, err
	}
	if err := caller.MayActOn(target); err != nil {
		return nil, nil, err
	}
	ban, err := store.First[store.Ban](tx.DB().Where("contributor_id = ? AND community_id = ?", in.ContributorID, in.CommunityID))
	return target, ban, err
}

// Bans lists the bans imposed on a community, newest first. It needs GRANT.
func (s *Service) Bans(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Ban], error) {
	v := privileges.From(ctx)
	if _, err := v.Guard(community, authz.Grant); err != nil {
		return nil, err
	}
	page, err := paging.Query(v.DB().Model(&store.Ban{}).Where("community_id = ?", community.ID), args, paging.Order[*store.Ban]{
		Column: "id", Descending: true, Key: func(ban *store.Ban) string { return string(ban.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, ban := range page.Nodes {
		v.ExpectActors(ban.ContributorID, ban.CreatorID)
	}
	return page, nil
}

// EraseUser forgets the bans of a user who is being deleted, with their reasons.
func EraseUser(tx *privileges.Tx, user *store.User) error {
	return tx.DB().Where("contributor_id = ?", user.ID).Delete(&store.Ban{}).Error
}
