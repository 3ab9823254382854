package membership

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Lend applies the ceiling to the entry's role and its Giver, and sets its end:
// the one that is asked for, or the giver's own if that is sooner.
func (e *Entry) Lend(v *engine.View, until store.Instant) (err error) {
	e.ExpiresAt, err = lend(v, e.Giver, e.Actor, e.Role, until)
	return err
}

func lend(v *engine.View, giver *decide.Standing, receiver *facts.Actor, role *store.Role, until store.Instant) (store.Instant, error) {
	until, err := ceiling.Lend(v, giver, role, receiver, until)
	seat := receiver.Seat(giver.Place.ID, v.Now())
	if err != nil || seat == nil {
		return until, err
	}
	had := seat.ExpiresAt.CutTo(seat.RestrictedAt)
	if !until.Outlasts(had) {
		return until, nil
	}
	// It may lengthen their membership, or put off its restriction, and a policy may make that a power.
	loan, err := ceiling.LoanOfMembership(v, giver, receiver.ID)
	return loan.Cut(until, had), err
}

// tryToLend is the ceiling for a caller who has another course if it refuses.
func tryToLend(v *engine.View, giver *decide.Standing, receiver *facts.Actor, role *store.Role, until store.Instant) (end store.Instant, lends bool, err error) {
	if end, err = lend(v, giver, receiver, role, until); fault.As(err) != nil {
		return 0, false, nil
	}
	return end, err == nil, err
}
