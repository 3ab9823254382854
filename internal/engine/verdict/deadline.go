package verdict

import (
	"slices"

	"github.com/kith-server/kith/internal/store"
)

// Deadline returns when the cleanup rules would first remove or restrict someone
// who came by a method now and stayed active. It is zero for never.
func (g *Gate) Deadline(method store.Route, now store.Instant) store.Instant {
	return g.firstDue(method, now, store.CleanupRemove, store.CleanupRestrict)
}

// firstDue returns when a rule that goes by a duration or a date first takes one
// of the actions on someone who joined by a method, or zero if none does.
func (g *Gate) firstDue(method store.Route, joinedAt store.Instant, actions ...store.CleanupAction) (first store.Instant) {
	for _, rule := range g.cleanupRules() {
		due := rule.AtDate
		if rule.AfterSeconds != nil {
			due = joinedAt.Add(Seconds(*rule.AfterSeconds))
		}
		if rule.Method == method && slices.Contains(actions, rule.Action) && due > joinedAt {
			first = first.CutTo(due)
		}
	}
	return first
}
