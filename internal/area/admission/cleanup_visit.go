package admission

import (
	"context"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Visit notes that the caller opened a community. It writes only where a cleanup
// rule, there or above, asks about their inactivity, and then seldom.
func (s *Service) Visit(ctx context.Context, community *store.Community) error {
	v := engine.From(ctx)
	if stale, err := staleSeats(v, v.Caller().UserID, community.Location()); len(stale) == 0 {
		return err
	}
	return s.Writer.Write(ctx, func(tx *write.Tx) error { return recordActivity(tx, tx.Caller().UserID, community.Location()) })
}

// NoteActivity is the reaction to an event that shows its actor to be active where it happened.
func NoteActivity(tx *write.Tx, event store.Event) error {
	return recordActivity(tx, event.ActorID, event.Location)
}

// staleSeats returns the user's seats, at or above a location, whose record of
// activity is worth renewing.
func staleSeats(v *engine.View, user store.ID, at store.Location) (stale []*facts.Seat, err error) {
	if user == "" {
		return nil, nil
	}
	actor, err := v.Facts.Actor(user)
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

// recordActivity notes that a user is active now, at a location and above it, which puts
// off what the rules about inactivity would do to them.
func recordActivity(tx *write.Tx, user store.ID, at store.Location) error {
	stale, err := staleSeats(tx.View, user, at)
	if err != nil {
		return err
	}
	for _, seat := range stale {
		member, err := standingIn(tx.View, user, seat.CommunityID)
		if err != nil {
			return err
		}
		m, err := membership.Row(tx.View, user, seat.CommunityID)
		if err != nil {
			return err
		}
		before := *m
		m.ActiveAt = tx.Now()
		membership.Schedule(m, member.Actor, member.Place.Tree.Gate(seat.CommunityID), tx.Now())
		if before.RestrictedAt.Passed(tx.Now()) { // Only an admin lifts it.
			m.RestrictedAt = before.RestrictedAt
		}
		// Under a rule of less than a week, each visit would bring another warning. So a
		// warning that was given counts for the new time too, if that is still near.
		soon := tx.Now().Add(verdict.Notice)
		if before.WarnedExpiry != 0 && before.WarnedExpiry == before.ExpiresAt && m.ExpiresAt.Passed(soon) {
			m.WarnedExpiry = m.ExpiresAt
		}
		if before.WarnedRestriction != 0 && before.WarnedRestriction == before.RestrictedAt && m.RestrictedAt.Passed(soon) {
			m.WarnedRestriction = m.RestrictedAt
		}
		if _, err := saveTimes(tx, Visited, m); err != nil {
			return err
		}
	}
	return nil
}
