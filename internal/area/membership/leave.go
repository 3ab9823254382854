package membership

import (
	"context"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MemberInput names one contributor in one community.
type MemberInput struct{ CommunityID, ContributorID store.ID }

// Leave ends the memberships, roles and open requests, there and below, of the
// caller or someone they act for. It needs COMMUNITY_LEAVE. It is NOT_A_MEMBER
// if there were none, and LAST_OWNER for the only Owner.
func (s *Service) Leave(ctx context.Context, in MemberInput) error {
	return s.writer.AsMember(in.CommunityID, in.ContributorID).Write(ctx, func(tx *write.Tx) error {
		leaver, err := decide.Ask(tx.View).For(in.ContributorID).In(in.CommunityID).Standing()
		if err != nil {
			return err
		}
		return leave(tx, leaver, leaver, Chose)
	})
}

// Remove is Leave for someone else. It also needs GRANT, and a position above theirs.
func (s *Service) Remove(ctx context.Context, in MemberInput) error {
	return s.writer.AsMember(in.CommunityID, in.ContributorID).Write(ctx, func(tx *write.Tx) error { return Remove(tx, in) })
}

// Remove is [Service.Remove] inside another area's write.
func Remove(tx *write.Tx, in MemberInput) error {
	caller, err := decide.Ask(tx.View).In(in.CommunityID).Standing()
	if err != nil {
		return err
	}
	if in.ContributorID == caller.Actor.ID || !caller.Can(authz.Grant) {
		own, err := decide.Ask(tx.View).For(in.ContributorID).At(caller.Place).Standing()
		if err != nil {
			return explainNotActingFor(caller, err)
		}
		return leave(tx, own, own, Chose)
	}
	target, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return err
	}
	if err := ceiling.MayActOn(caller, target); err != nil {
		return err
	}
	return leave(tx, caller, target, Removed)
}

// leave ends what the target has in a community and below it. By is whoever does it, and may be the target.
func leave(tx *write.Tx, by, target *decide.Standing, cause Cause) error {
	if err := by.Require(authz.Leave); err != nil {
		return err
	}
	if err := Settle(tx, target.Actor, target.Place.RootID); err != nil {
		return err
	}
	at := target.Place.Location()
	if target.Seat == nil {
		// Without a departure on record, auto-join would take them in as soon as their invitation is cancelled.
		departure := &store.Departure{ContributorID: target.Actor.ID, CommunityID: at.CommunityID, Unconfirmed: true, NeverMember: true}
		if err := tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(departure).Error; err != nil {
			return err
		}
	}
	// Nobody is removed for a membership, or a request, that the remover may not learn of.
	counts := func(where store.Location) (bool, error) {
		if !where.Within(at.CommunityID) {
			return false, nil
		}
		if cause != Removed {
			return true, nil
		}
		return decide.SeesWhoIsIn(tx.View, where)
	}
	for _, seat := range target.Actor.Seats(tx.Now()) {
		inside, err := counts(seat.Location)
		if err != nil {
			return err
		}
		if inside {
			return End(tx, target.Actor, at, cause)
		}
	}
	// Requests are found by ID alone. Finding one by address would tell the caller whose address it is.
	open, err := consent.StillOpen(tx, tx.DB().Where("contributor_id = ?", target.Actor.ID).Where(at.AndBelow("requests")))
	if err != nil {
		return err
	}
	for _, request := range open {
		asked, err := counts(request.Location)
		if err != nil {
			return err
		}
		if asked {
			return consent.Close(tx, store.Cancelled, open...)
		}
	}
	return notAMember()
}
