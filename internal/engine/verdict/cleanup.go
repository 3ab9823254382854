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

// Closed reports whether a method admits nobody any more, because the date has passed
// at which a cleanup rule removes those who came by it. Otherwise they could just
// join again. Links are never closed.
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
	for _, old := range earlier.cleanupRules() {
		kept := slices.ContainsFunc(g.cleanupRules(), func(rule *store.CleanupRule) bool { return isAsStrict(rule, old) })
		if !kept && slices.Contains(actions, old.Action) {
			eased = append(eased, old.Method)
		}
	}
	return eased
}

// isAsStrict reports whether a rule does what an old one did, to the same members, and no later.
func isAsStrict(rule, old *store.CleanupRule) bool {
	if rule.Method != old.Method || rule.Action != old.Action {
		return false
	}
	noLonger := func(seconds, oldSeconds *int) bool {
		return seconds != nil && oldSeconds != nil && *seconds <= *oldSeconds
	}
	return old.AtDate != 0 && !rule.AtDate.Outlasts(old.AtDate) ||
		noLonger(rule.AfterSeconds, old.AfterSeconds) ||
		noLonger(rule.AfterInactiveSeconds, old.AfterInactiveSeconds)
}

// Schedule sets on a membership the earliest time that the cleanup rules give
// each action. Inactivity counts from when a rule first asked about it.
func (g *Gate) Schedule(m *store.Membership, now store.Instant) {
	before := *m
	lastActive := cmp.Or(m.ActiveAt, now)
	visitedWhileRestricted := m.RestrictedAt.Passed(m.ActiveAt)

	// Start from the times that the membership would have under no rule.
	m.ExpiresAt = m.TermEndsAt
	m.RestrictedAt = m.CarriedRestriction
	m.ReviewAt, m.ActiveAt = 0, 0
	for _, rule := range g.cleanupRules() {
		if rule.Method != m.Route {
			continue
		}
		var due store.Instant
		switch {
		case rule.AfterSeconds != nil:
			due = m.JoinedAt.Add(Seconds(*rule.AfterSeconds))
		case rule.AfterInactiveSeconds != nil:
			m.ActiveAt = lastActive
			due = lastActive.Add(Seconds(*rule.AfterInactiveSeconds))
			if visitedWhileRestricted && rule.Action == store.CleanupRestrict { // A visit lifts no restriction.
				due = before.RestrictedAt
			}
		case rule.AtDate > m.JoinedAt:
			due = rule.AtDate
		case rule.Action == store.CleanupRestrict && m.Route != store.ByInviteLink:
			due = m.JoinedAt // They joined after the date. Leaving and joining again must not lift a restriction.
		default:
			continue
		}
		switch rule.Action {
		case store.CleanupRemove:
			due = max(due, notBefore(rule, m, before.ExpiresAt, now))
			m.ExpiresAt = m.ExpiresAt.CutTo(due)
		case store.CleanupRestrict:
			due = max(due, notBefore(rule, m, before.RestrictedAt, now))
			m.RestrictedAt = m.RestrictedAt.CutTo(due)
		default:
			m.ReviewAt = m.ReviewAt.CutTo(due)
		}
	}
}

// notBefore returns the time before which a rule must not act on a member, so that
// they can be warned: a week from now, or the rule's own length if that is less.
// It never puts off the limit that they had, so saving rules again gains nothing.
func notBefore(rule *store.CleanupRule, m *store.Membership, had, now store.Instant) store.Instant {
	wait := Notice
	if length := cmp.Or(rule.AfterSeconds, rule.AfterInactiveSeconds); length != nil {
		wait = min(wait, Seconds(*length))
	} else if rule.AtDate > now || m.JoinedAt == now {
		// A date that lies ahead holds as it was chosen. A past one holds at once for someone who is joining now.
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
