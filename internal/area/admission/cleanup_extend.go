package admission

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Extend gives a membership a new end, or none, in place of the cleanup rules',
// and lifts its restriction. It needs GRANT, a position above the member's, and
// the right to hand out their roles there and below, whose powers last no longer
// than the caller's. It is NOT_A_MEMBER if there is no such membership.
func (s *Service) Extend(ctx context.Context, in membership.MemberInput, expiry store.Instant, replaces *store.Instant) (*store.Membership, error) {
	return write.Change(ctx, s.Writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Membership, error) { return Extend(tx, in, expiry, replaces) })
}

// Extend is [Service.Extend] inside another area's write.
func Extend(tx *write.Tx, in membership.MemberInput, expiry store.Instant, replaces *store.Instant) (*store.Membership, error) {
	caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Grant)
	if err != nil {
		return nil, err
	}
	m, err := membership.Row(tx.View, in.ContributorID, in.CommunityID)
	if err != nil {
		return nil, err
	}
	member, err := decide.Ask(tx.View).About(in.ContributorID).At(caller.Place).Standing()
	if err != nil {
		return nil, err
	}
	if m.ContributorID == caller.Actor.ID && caller.IsOwner() && !caller.OwnsForGood() {
		return nil, decide.Forbidden(authz.Grant, "You are an Owner only for a while, and cannot lengthen your own access. Ask another Owner.")
	}
	if err := ceiling.MayActOn(caller, member); err != nil {
		return nil, err
	}
	if err := conflict.Check(conflict.Value("expiresAt", m.ExpiresAt, replaces, &expiry)); err != nil {
		return nil, err
	}
	if err := tx.RequireFuture("expiresAt", expiry); err != nil {
		return nil, err
	}
	for _, role := range member.Roles {
		if err := membership.MayHold(nil, role, expiry); err != nil {
			return nil, err
		}
	}
	var loan ceiling.Loan
	if expiry.Outlasts(m.ExpiresAt) || m.RestrictedAt != 0 {
		loan, err = membership.Prolong(tx, caller, tx.DB().Where("id = ?", m.ID))
		if err != nil {
			return nil, err
		}
	}
	before := store.Data{"expiresAt": m.ExpiresAt, "restrictsAt": m.RestrictedAt}
	// If the caller's own power ends sooner, the member's must too. Whichever limit
	// was to take it from them, the expiry or the restriction, is moved to that time.
	if m.RestrictedAt == 0 || m.RestrictedAt.Outlasts(m.ExpiresAt) || !expiry.Outlasts(loan.Until) {
		m.ExpiresAt = loan.Cut(expiry, m.ExpiresAt)
		m.RestrictedAt = 0
	} else {
		m.ExpiresAt = expiry
		m.RestrictedAt = loan.Cut(0, m.RestrictedAt)
	}
	if err := membership.ReleaseFromPasses(tx, member, m, m.ExpiresAt); err != nil {
		return nil, err
	}
	m.Extended = true
	m.ReviewAt, m.ActiveAt = 0, 0
	event, err := saveTimes(tx, Extended, m)
	if err != nil {
		return nil, err
	}
	event.Details["before"] = before
	return m, nil
}

// SpareNewOwner is the reaction to a role's being assigned. If that is Owner, it takes
// their memberships throughout the tree out of the cleanup rules' hands, so that
// stepping down later does not end them at once.
func SpareNewOwner(tx *write.Tx, event store.Event) error {
	tree, err := tx.Facts.Tree(event.RootID)
	if err != nil || event.Details.ID("roleID") != tree.BuiltIn(authz.OwnerPosition).ID {
		return err
	}
	owner, err := tx.Facts.Actor(event.SubjectID)
	if err != nil {
		return err
	}
	rows, err := store.All[store.Membership](tx.DB().Where("contributor_id = ? AND root_id = ?", event.SubjectID, event.RootID).
		Where(store.LiveMemberships(tx.Now())))
	if err != nil {
		return err
	}
	for _, m := range rows {
		m.Extended = true
		m.ActiveAt = 0
		membership.SpareOwner(m, owner, tree.Gate(m.CommunityID), tx.Now())
		if err := store.Update(tx.DB(), m); err != nil {
			return err
		}
	}
	// The role's own event came before these rows changed.
	if len(rows) > 1 {
		tx.Emit(Rescheduled, event.Location, event.SubjectID, nil)
	}
	return nil
}
