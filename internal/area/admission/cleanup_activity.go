package admission

import (
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// NoteActivity is the reaction to an event that shows its actor to be active where it happened, and above.
func NoteActivity(tx *write.Tx, event store.Event) error {
	stale, err := staleSeats(tx.View, event.ActorID, event.Location)
	if err != nil {
		return err
	}
	for _, seat := range stale {
		m, err := membership.Row(tx.View, event.ActorID, seat.CommunityID)
		if err != nil {
			return err
		}
		if err := renewActivity(tx, m, tx.Now()); err != nil {
			return err
		}
	}
	return nil
}

// staleSeats returns the user's seats, at or above a location, whose record of
// activity is worth renewing.
func staleSeats(v *engine.View, user store.ID, at store.Location) (stale []*facts.Seat, err error) {
	if user == "" {
		return nil, nil
	}
	actor, err := v.Facts.Agent(user)
	if err != nil || !actor.Watched {
		return nil, err
	}
	for _, seat := range actor.Seats(v.Now()) {
		if seat.ActiveAt == 0 || !at.Within(seat.CommunityID) {
			continue
		}
		tree, err := v.Facts.Tree(seat.RootID)
		if err != nil {
			return nil, err
		}
		if seat.ActiveAt.Add(tree.Gate(seat.CommunityID).VisitGap()).Passed(v.Now()) {
			stale = append(stale, seat)
		}
	}
	return stale, nil
}

// renewActivity records that a member was active at some time, which puts off what
// the rules about inactivity would do to them. It does nothing if no rule asks,
// if they were no member then, or if some activity about as late is on record.
func renewActivity(tx *write.Tx, m *store.Membership, at store.Instant) error {
	place, err := fault.Optional(tx.Facts.Place(m.CommunityID))
	if place == nil {
		return err
	}
	member, err := fault.Optional(tx.Facts.Actor(m.ContributorID))
	if member == nil {
		return err
	}
	gate := place.Tree.Gate(m.CommunityID)
	if m.ActiveAt == 0 || member.Seat(m.CommunityID, at) == nil || !m.ActiveAt.Add(gate.VisitGap()).Passed(at) {
		return nil
	}
	before := *m
	m.ActiveAt = at
	membership.Schedule(m, member, gate, at)
	if before.RestrictedAt.Passed(at) { // Only an admin lifts it.
		m.RestrictedAt = before.RestrictedAt
	}
	// Under a rule of less than a week, each visit would bring another warning. So a
	// warning that was given counts for the new time too, if that is still near.
	soon := at.Add(verdict.Notice)
	if before.WarnedExpiry != 0 && before.WarnedExpiry == before.ExpiresAt && m.ExpiresAt.Passed(soon) {
		m.WarnedExpiry = m.ExpiresAt
	}
	if before.WarnedRestriction != 0 && before.WarnedRestriction == before.RestrictedAt && m.RestrictedAt.Passed(soon) {
		m.WarnedRestriction = m.RestrictedAt
	}
	event, err := saveTimes(tx, Visited, m)
	event.ActorID = m.ContributorID // A chore saves a visit, but the member made it.
	return err
}
