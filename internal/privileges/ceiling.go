package privileges

// The ceiling is two rules:
//
//  1. Nobody hands out what they do not hold. An Owner holds everything.
//  2. Whoever holds a power only until some time makes nobody hold it past that
//     time, and nobody lengthens their own access of any kind.
//
// Both weigh a gift (gift.go). This file has the first rule, and loan.go the
// second. They are applied to roles and memberships in lend.go, to changes of
// rules in revision.go, and to bans in unban.go.

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// RoleToGive returns the role with an ID, or Member if there is no ID, once the
// giver is found to be able to hand it out at their place.
func (v *View) RoleToGive(giver *Standing, id store.ID) (*store.Role, error) {
	tree := giver.Place.Tree
	role := tree.Role(cmp.Or(id, tree.BuiltIn(authz.MemberPosition).ID))
	if role == nil {
		return nil, fault.Missing("role").With("field", "roleID")
	}
	return role, v.MayGive(giver, role)
}

// MayGive refuses a role that stands above the giver, or brings an action that
// they lack. It does not ask for how long: to give the role, call Lend.
func (v *View) MayGive(giver *Standing, role *store.Role) error {
	if role.Position > giver.Position {
		return Forbidden(authz.Grant, "The role %q stands above your own, so you cannot hand it out. Ask someone who holds it.", role.Name)
	}
	if role.IsOwner() && !giver.Place.IsRoot() {
		return fault.Input("roleID", "Owner is held only on a hub, an organization or a group. Choose Admin here.")
	}
	return v.requireHeld(giver, giftsOfRole(giver.Place, role)...)
}

// MayHandOut applies the ceiling to rules that someone is to get at the giver's
// place, until an end that cannot be cut, or for good.
func (v *View) MayHandOut(giver *Standing, rules []authz.Rule, end store.Instant) error {
	return v.mayGiveUntil(giver, end, giftOf(giver.Place, rules))
}

func (v *View) mayGiveUntil(giver *Standing, end store.Instant, gifts ...gift) error {
	loan, err := v.loan(giver, giver.Place, gifts...)
	return cmp.Or(err, v.requireHeld(giver, gifts...), loan.Covers(end))
}

// requireHeld refuses gifts unless the giver holds all of them, wherever they reach.
func (v *View) requireHeld(giver *Standing, gifts ...gift) error {
	if giver.IsOwner() {
		return nil
	}
	standings, err := v.standingsBelow(giver, giver.Place, namedBy(gifts))
	for _, there := range standings {
		if lacking := there.lacking(gifts); len(lacking) > 0 {
			return Forbidden(lacking[0], "That would hand out %s, which you do not hold everywhere it would reach. Ask someone who does.", lacking[0])
		}
	}
	return err
}

// MayActOn refuses to remove, demote, deny or ban a target, or change their
// expiry or variables, unless the actor holds GRANT and a higher position.
// Owners may act on Owners.
func (s *Standing) MayActOn(target *Standing) error {
	if err := s.Require(authz.Grant); err != nil {
		return err
	}
	if s.Position <= target.Position && !s.IsOwner() {
		return Forbidden(authz.Grant, "Their role here is as high as yours, or higher. Ask someone above them.")
	}
	return nil
}
