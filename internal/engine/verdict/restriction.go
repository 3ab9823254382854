package verdict

import "github.com/kith-server/kith/internal/store"

// LastingRestriction returns the start of the restriction that a member must not
// shed by leaving now, or zero. That is one which has begun, or is sure to. One for
// inactivity is not sure to begin, since coming back is activity.
func (g *Gate) LastingRestriction(m *store.Membership, now store.Instant) store.Instant {
	start := m.RestrictedAt
	begun := start.Passed(now) && start != m.CarriedRestriction
	if !begun {
		fixed := g.firstDue(m.Route, m.JoinedAt, store.CleanupRestrict)
		if fixed == 0 {
			return 0
		}
		start = max(start, fixed) // A new rule may have left them time to be warned.
	}
	// Nothing lasts if the membership was sure to end first. An expiry that visits put off is not sure.
	endIsSure := m.ActiveAt == 0 || m.ExpiresAt.Passed(now)
	if endIsSure && !m.ExpiresAt.Outlasts(start) {
		return 0
	}
	return start
}
