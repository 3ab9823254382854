package verdict

import (
	"cmp"
	"slices"
	"time"

	"github.com/kith-server/kith/internal/store"
)

// Notice is how long before access ends people are warned.
const Notice = 7 * 24 * time.Hour

// Seconds returns a setting's count of seconds as a duration.
func Seconds(n int) time.Duration { return time.Duration(n) * time.Second }

func (g *Gate) cleanupRules() []*store.CleanupRule {
	if !g.Settings.CleanupEnabled {
		return nil
	}
	return g.Settings.CleanupRules
}

// Closed reports whether the date has passed at which those who came by a list
// or a domain were removed. They could otherwise just join again.
func (g *Gate) Closed(method store.Route, now store.Instant) bool {
	return method != store.ByInviteLink && slices.ContainsFunc(g.cleanupRules(), func(rule *store.CleanupRule) bool {
		return rule.Method == method && rule.Action == store.CleanupRemove && rule.AtDate.Passed(now)
	})
}

// Eases lists the methods whose members may keep their access for longer under
// this gate's cleanup rules than under an earlier gate's.
func (g *Gate) Eases(earlier *Gate) []store.Route {
	return g.eases(earlier, store.CleanupRemove, store.CleanupRestrict)
}

// EasesRestrictions is Eases for the rules that restrict.
func (g *Gate) EasesRestrictions(earlier *Gate) []store.Route {
	return g.eases(earlier, store.CleanupRestrict)
}

func (g *Gate) eases(earlier *Gate, actions ...store.CleanupAction) (eased []store.Route) {
	within := func(now, then *int) bool { return now != nil && then != nil && *now <= *then }
	for _, old := range earlier.cleanupRules() {
		kept := slices.ContainsFunc(g.cleanupRules(), func(rule *store.CleanupRule) bool {
			return rule.Method == old.Method && rule.Action == old.Action && (old.AtDate != 0 && !rule.AtDate.Outlasts(old.AtDate) ||
				within(rule.AfterSeconds, old.AfterSeconds) || within(rule.AfterInactiveSeconds, old.AfterInactiveSeconds))
		})
		if !kept && slices.Contains(actions, old.Action) {
			eased = append(eased, old.Method)
		}
	}
	return eased
}

// Schedule sets on a membership the earliest time that the cleanup rules give
// each action. Inactivity counts from when a rule first asked about it.
func (g *Gate) Schedule(m *store.Membership, now store.Instant) {
	active, restricted := cmp.Or(m.ActiveAt, now), m.RestrictedAt
	cameBack, before := restricted.Passed(m.ActiveAt), *m
	m.ExpiresAt, m.RestrictedAt, m.ReviewAt, m.ActiveAt = m.TermEndsAt, m.CarriedRestriction, 0, 0
	for _, rule := range g.cleanupRules() {
		due := rule.AtDate
		switch {
		case rule.Method != m.Route:
			continue
		case rule.AfterSeconds != nil:
			due = m.JoinedAt.Add(Seconds(*rule.AfterSeconds))
		case rule.AfterInactiveSeconds != nil:
			due, m.ActiveAt = active.Add(Seconds(*rule.AfterInactiveSeconds)), active
			if cameBack && rule.Action == store.CleanupRestrict { // A visit lifts nothing.
				due = restricted
			}
		case due > m.JoinedAt:
		case rule.Action == store.CleanupRestrict && m.Route != store.ByInviteLink:
			due = m.JoinedAt // Leaving and joining again must not lift it.
		default:
			continue
		}
		limit := &m.ReviewAt
		switch rule.Action {
		case store.CleanupRemove:
			limit, due = &m.ExpiresAt, max(due, soonest(rule, m, before.ExpiresAt, now))
		case store.CleanupRestrict:
			limit, due = &m.RestrictedAt, max(due, soonest(rule, m, before.RestrictedAt, now))
		}
		*limit = limit.CutTo(due)
	}
}

// soonest returns the time before which a rule must not act on a member, so that
// they can be warned: a week from now, or the rule's own length if that is less.
// It never puts off the limit that they had, so saving rules again gains nothing.
func soonest(rule *store.CleanupRule, m *store.Membership, had, now store.Instant) store.Instant {
	wait := Notice
	if length := cmp.Or(rule.AfterSeconds, rule.AfterInactiveSeconds); length != nil {
		wait = min(wait, Seconds(*length))
	} else if rule.AtDate > now || m.JoinedAt == now { // A date ahead holds as chosen, and a past one for whoever joins after it.
		return 0
	}
	if now.Add(wait).Outlasts(had) {
		return had
	}
	return now.Add(wait)
}

// VisitGap is how long after one recorded visit the next is worth a write: a
// twentieth of the shortest inactivity that a rule allows, and a day at most.
func (g *Gate) VisitGap() time.Duration {
	gap := 24 * time.Hour
	for _, rule := range g.cleanupRules() {
		if rule.AfterInactiveSeconds != nil {
			gap = min(gap, Seconds(*rule.AfterInactiveSeconds)/20)
		}
	}
	return gap
}
