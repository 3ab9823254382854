package passes

import (
	"slices"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// lend applies the ceiling to all that a pass may bring, and returns the end that it gets.
func lend(v *engine.View, issuer *decide.Standing, c Change, end store.Instant) (store.Instant, error) {
	holder, err := knownHolder(v, issuer, &c.After)
	if err != nil {
		return 0, err
	}
	for _, role := range issuer.Place.Tree.Gate(issuer.Place.ID).GivesByPass(c.Type) {
		// The holder may leave and come back by it, so it is weighed as for a newcomer too.
		if end, err = ceiling.Lend(v, issuer, role, nil, end); err != nil {
			return 0, err
		}
		if holder == nil {
			continue
		}
		if end, err = ceiling.Lend(v, issuer, role, holder.Actor, end); err != nil {
			return 0, err
		}
		if holder.Actor.ID == issuer.Actor.ID { // Unlike a role, a pass can outlast their membership, and lengthen it.
			err = ceiling.MayKeep(v, issuer, role, end)
		} else {
			err = membership.MayDeny(issuer, holder, role)
		}
		if err != nil {
			return 0, err
		}
	}
	if holder == nil {
		return end, nil
	}
	loan, err := ceiling.LoanOfMembership(v, issuer, holder.Actor.ID)
	return end.CutTo(loan.Until), err
}

// mayShorten refuses to end a pass sooner if that could put out, or take a role as high
// as the caller's from, someone whom the caller could not remove.
func mayShorten(v *engine.View, caller *decide.Standing, c Change) error {
	holder, err := knownHolder(v, caller, c.Before)
	if holder == nil || holder.Seat == nil || holder.Actor.ID == caller.Actor.ID || !c.Before.InForce(v.Now()) {
		return err
	}
	m, err := membership.Row(v, holder.Actor.ID, holder.Place.ID)
	asHigh := slices.ContainsFunc(caller.Place.Tree.Gate(caller.Place.ID).GivesByPass(c.Type), func(role *store.Role) bool { return role.Position >= caller.Position })
	if err != nil || !m.FollowsPasses() && !asHigh {
		return err
	}
	return ceiling.MayActOn(caller, holder)
}

// knownHolder returns the standing of a pass's holder, or nil if a refusal that depended on it would tell the caller who that is.
func knownHolder(v *engine.View, caller *decide.Standing, p *store.Pass) (*decide.Standing, error) {
	id, err := holderKnownToCaller(v, p)
	if err != nil {
		return nil, err
	}
	return fault.Optional(decide.Ask(v).About(id).At(caller.Place).Standing())
}
