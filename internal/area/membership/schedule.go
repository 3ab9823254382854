package membership

import (
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Schedule sets on a membership the times that its community's cleanup rules give it.
// Nothing automatic removes or restricts an Owner, so an Owner's times are put off
// until that role ends.
func Schedule(m *store.Membership, member *facts.Actor, g *verdict.Gate, now store.Instant) {
	if !underCleanupRules(m) {
		return
	}
	g.Schedule(m, now)
	SpareOwner(m, member, g, now)
}

// SpareOwner puts off an Owner's expiry and restriction until that role ends.
func SpareOwner(m *store.Membership, member *facts.Actor, g *verdict.Gate, now store.Instant) {
	root := member.Seat(m.RootID, now)
	if root == nil {
		return
	}
	for _, grant := range root.Grants {
		role := g.Role(grant.RoleID)
		if role == nil || !role.IsOwner() {
			continue
		}
		if end, granted := root.GrantEnd(role, now); granted {
			m.ExpiresAt = m.ExpiresAt.ExtendTo(end)
			m.RestrictedAt = m.RestrictedAt.ExtendTo(end)
		}
	}
}

// underCleanupRules reports whether the cleanup rules set a membership's times.
func underCleanupRules(m *store.Membership) bool { return verdict.IsMethod(m.Route) && !m.Extended }

// termOf returns the end that a membership was given. The cleanup rules may end it sooner.
func termOf(m *store.Membership) store.Instant {
	if underCleanupRules(m) {
		return m.TermEndsAt
	}
	return m.ExpiresAt
}

// saveSchedule stores a membership's new times and route, if they differ.
func saveSchedule(tx *write.Tx, before, after *store.Membership) error {
	if before.ExpiresAt == after.ExpiresAt && before.RestrictedAt == after.RestrictedAt && before.TermEndsAt == after.TermEndsAt {
		if before.Route == after.Route && before.HeldUntil == after.HeldUntil {
			return nil
		}
		return store.Update(tx.DB(), after)
	}
	tx.Emit(Rescheduled, after.Location, after.ContributorID, store.Data{
		"membershipID": after.ID, "expiresAt": after.ExpiresAt, "restrictsAt": after.RestrictedAt,
		"before": store.Data{"expiresAt": before.ExpiresAt, "restrictsAt": before.RestrictedAt},
	})
	return store.Update(tx.DB(), after)
}
