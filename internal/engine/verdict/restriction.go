package verdict

import "github.com/kith-server/kith/internal/store"

// LastingRestriction returns the start of the restriction that a member must not
// shed by leaving now, or zero. That is one which has fallen, or one that is
// bound to. Inactivity is not bound to go on, since coming back is activity.
func (g *Gate) LastingRestriction(m *store.Membership, now store.Instant) store.Instant {
	start := m.RestrictedAt
	if fallen := start.Passed(now) && start != m.CarriedRestriction; !fallen {
		fixed := g.firstDue(m.Route, m.JoinedAt, store.CleanupRestrict)
		if fixed == 0 {
			return 0
		}
		start = max(start, fixed) // A new rule may have left them time to be warned.
	}
	// An expiry that visits put off is not bound to come either.
	if endIsSure := m.ActiveAt == 0 || m.ExpiresAt.Passed(now); endIsSure && !m.ExpiresAt.Outlasts(start) {
		return 0
	}
	return start
}
