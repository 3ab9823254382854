package membership

import (
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Lend applies the ceiling to the entry's role and its Giver, and sets its end:
// the one that is asked for, or the giver's own if that is sooner.
func (e *Entry) Lend(v *engine.View, until store.Instant) error {
	end, err := lend(v, e.Giver, e.Actor, e.Role, until)
	if err != nil {
		return err
	}
	e.ExpiresAt = end
	return nil
}

// lend returns until when the giver may let the receiver have a role, or the ceiling's refusal.
func lend(v *engine.View, giver *decide.Standing, receiver *facts.Actor, role *store.Role, until store.Instant) (store.Instant, error) {
	until, err := ceiling.Lend(v, giver, role, receiver, until)
	if err != nil {
		return 0, err
	}
	seat := receiver.Seat(giver.Place.ID, v.Now())
	if seat == nil {
		return until, nil
	}
	had := seat.ExpiresAt.CutTo(seat.RestrictedAt)
	if !until.Outlasts(had) {
		return until, nil
	}
	// This may lengthen their membership or put off its restriction. A policy may give
	// members a power, so the ceiling applies to the added time too.
	loan, err := ceiling.LoanOfMembership(v, giver, receiver.ID)
	if err != nil {
		return 0, err
	}
	until = loan.Cut(until, had)
	if receiver.ID == giver.Actor.ID && giver.Place.IsRoot() && until.Outlasts(had) { // As by a link of their own.
		return until, ceiling.MayKeep(v, giver, role, until)
	}
	return until, nil
}
