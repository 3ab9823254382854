package ceiling

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// RoleToGive returns the role with an ID, or Member if there is no ID, once the
// giver is found to be able to hand it out at their place.
func RoleToGive(v *engine.View, giver *decide.Standing, id store.ID) (*store.Role, error) {
	tree := giver.Place.Tree
	role := tree.Role(cmp.Or(id, tree.BuiltIn(authz.MemberPosition).ID))
	if role == nil {
		return nil, fault.Missing("role").With("field", "roleID")
	}
	return role, MayGive(v, giver, role)
}

// MayGive refuses a role that stands above the giver, or brings an action that
// they lack. It does not ask for how long: to give the role, call Lend.
func MayGive(v *engine.View, giver *decide.Standing, role *store.Role) error {
	if role.Position > giver.Position {
		return decide.Forbidden(authz.Grant, "The role %q stands above your own, so you cannot hand it out. Ask someone who holds it.", role.Name)
	}
	if role.IsOwner() && !giver.Place.IsRoot() {
		return fault.Input("roleID", "Owner is held only on a hub, an organization or a group. Choose Admin here.")
	}
	if giver.IsOwner() {
		return nil
	}
	return requireHeld(v, giver, giftsOfRole(giver, role)...)
}

// MayHandOut applies the ceiling to rules that someone is to get at the giver's
// place, until an end that cannot be cut, or for good.
func MayHandOut(v *engine.View, giver *decide.Standing, rules []authz.Rule, end store.Instant) error {
	return mayGiveUntil(v, giver, end, giftOf(giver.Place, rules))
}

func mayGiveUntil(v *engine.View, giver *decide.Standing, end store.Instant, gifts ...gift) error {
	if err := requireHeld(v, giver, gifts...); err != nil {
		return err
	}
	loan, err := loanOfGifts(v, giver, giver.Place, gifts...)
	if err != nil {
		return err
	}
	return loan.Covers(end)
}

// requireHeld refuses gifts unless the giver holds all of them, wherever they reach.
func requireHeld(v *engine.View, giver *decide.Standing, gifts ...gift) error {
	if giver.IsOwner() {
		return nil
	}
	standings, err := standingsBelow(v, giver, giver.Place, namedBy(gifts))
	if err != nil {
		return err
	}
	for _, there := range standings {
		if missing := lacking(there, gifts); len(missing) > 0 {
			return decide.Forbidden(missing[0], "That would hand out %s, which you do not hold everywhere it would reach. Ask someone who does.", missing[0])
		}
	}
	return nil
}

// MayActOn refuses to remove, demote, deny or ban a target, or change their
// expiry or variables, unless the actor holds GRANT and a higher position.
// Owners may act on Owners.
func MayActOn(actor, target *decide.Standing) error {
	if err := actor.Require(authz.Grant); err != nil {
		return err
	}
	if actor.Position <= target.Position && !actor.IsOwner() {
		return decide.Forbidden(authz.Grant, "Their role here is as high as yours, or higher. Ask someone above them.")
	}
	return nil
}
