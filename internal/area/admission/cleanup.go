package admission

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const rescheduleBatch = 200

// underCleanupRules selects the members of a community that its cleanup rules act on.
func underCleanupRules(v *engine.View, community store.ID) *gorm.DB {
	return v.DB().Where("community_id = ? AND NOT extended", community).
		Where(store.In("route", verdict.Defaults().Priority)).Where(store.LiveMemberships(v.Now()))
}

// Reschedule finishes carrying new cleanup rules to present members, where the
// request that changed them was cut short.
func (s *Service) Reschedule(ctx context.Context) error { return s.reschedule(ctx, "") }

func (s *Service) reschedule(ctx context.Context, only store.ID) error {
	return write.Drain(ctx, s.Writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("reschedule_after IS NOT NULL").Where(&store.Admission{CommunityID: only}).Limit(1)
	}, rescheduleSome)
}

// rescheduleSome applies the cleanup rules to the next batch of members, and notes how
// far it got. After the last batch it notes no ID, which ends the chore.
func rescheduleSome(tx *write.Tx, row *store.Admission) error {
	tree, err := tx.Facts.Tree(row.RootID)
	if err != nil {
		return err
	}
	members, err := store.All[store.Membership](underCleanupRules(tx.View, row.CommunityID).Where("id > ?", row.RescheduleAfter).Order("id").Limit(rescheduleBatch))
	if err != nil {
		return err
	}
	var reached store.ID
	for _, m := range members {
		tx.Facts.ExpectActors(m.ContributorID)
	}
	for _, m := range members {
		member, err := tx.Facts.Actor(m.ContributorID)
		if err != nil {
			return err
		}
		before := timesOf(m)
		membership.Schedule(m, member, tree.Gate(row.CommunityID), tx.Now())
		if timesOf(m) != before {
			if _, err := saveTimes(tx, Rescheduled, m); err != nil {
				return err
			}
		}
		if len(members) == rescheduleBatch {
			reached = m.ID
		}
	}
	return tx.DB().Model(row).Update("reschedule_after", reached).Error
}

func timesOf(m *store.Membership) [4]store.Instant {
	return [...]store.Instant{m.ExpiresAt, m.RestrictedAt, m.ReviewAt, m.ActiveAt}
}

// saveTimes stores a membership, and emits an event of the given type with its new times.
func saveTimes(tx *write.Tx, t store.EventType, m *store.Membership) (*store.Event, error) {
	event := tx.Emit(t, m.Location, m.ContributorID, store.Data{"membershipID": m.ID, "expiresAt": m.ExpiresAt, "restrictsAt": m.RestrictedAt})
	return event, store.Update(tx.DB(), m)
}

// Extend gives a membership a new end, or none, in place of the cleanup rules',
// and lifts its restriction. It needs GRANT, a position above the member's, and
// the right to hand out their roles there and below, whose powers last no longer
// than the caller's. It is NOT_A_MEMBER if there is no such membership.
func (s *Service) Extend(ctx context.Context, in membership.MemberInput, expiry store.Instant) (*store.Membership, error) {
	return write.Change(ctx, s.Writer, func(tx *write.Tx) (*store.Membership, error) {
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
		m.Extended = true
		m.ReviewAt, m.ActiveAt = 0, 0
		event, err := saveTimes(tx, Extended, m)
		if err != nil {
			return nil, err
		}
		event.Details["before"] = before
		return m, nil
	})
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
