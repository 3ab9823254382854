package privileges

import (
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// MayUnban applies the ceiling to lifting a ban at the lifter's place. That hands
// out, there and below, what the target and its bots hold by roles above, by
// policies and by preferences, and the roles with which they could then join.
//
// The answer must tell nothing private. So it assumes that any admission setting
// matches their address, and that they are in any group which a policy names.
func (v *View) MayUnban(lifter, target *Standing) error {
	if lifter.OwnsForGood() {
		return nil
	}
	err := v.mayUnban(lifter, target)
	if refusal := fault.As(err); refusal != nil && refusal.Code == fault.Forbidden {
		refusal.Message = "Lifting this ban gives back what they hold, and any role they could join with. " + refusal.Message
	}
	return err
}

func (v *View) mayUnban(lifter, target *Standing) error {
	unseen, err := v.unseenMemberships(lifter.Place.Tree)
	if err != nil {
		return err
	}
	if err := v.mayRestore(lifter, append(unseen, target.question.Holdings...)); err != nil {
		return err
	}
	v.ExpectActors(target.Actor.bots...)
	for _, id := range target.Actor.bots {
		bot, err := fault.Optional(v.StandingOf(id, lifter.Place))
		if bot != nil {
			err = v.mayRestore(lifter, bot.question.Holdings)
		}
		if err != nil {
			return err
		}
	}
	if !target.Actor.IsPerson() {
		return nil
	}
	return v.mayReopenGates(lifter)
}

// unseenMemberships returns, as held, the memberships that a tree's rules ask
// about in other trees and that a profile does not show to everyone.
func (v *View) unseenMemberships(tree *Tree) (unseen []authz.Holding, err error) {
	for _, credential := range tree.Memberships {
		v.ExpectPlaces(store.Location{CommunityID: store.ID(credential.ID)})
	}
	for _, credential := range tree.Memberships {
		place, err := fault.Optional(v.Place(store.ID(credential.ID)))
		if err != nil {
			return nil, err
		}
		if place != nil && place.RootID != tree.RootID && place.Kind != store.Hub && place.Kind != store.Organization {
			unseen = append(unseen, authz.Holding{Credential: credential})
		}
	}
	return unseen, nil
}

// mayRestore takes each holding alone, since the denies of one may end before
// the allows of another.
func (v *View) mayRestore(lifter *Standing, holdings []authz.Holding) error {
	joins := false
	for _, holding := range holdings {
		if holding.Kind == authz.Admitted {
			continue // It would tell of their address. mayReopenGates covers it.
		}
		var rules []authz.Rule
		for _, rule := range lifter.Place.Tree.Rules.For(holding.Credential) {
			if rule.Community == "" {
				rule.Community = holding.At
			}
			// To apply is only to ask a holder of GRANT, as the lifter is.
			if rule.Actions = rule.Actions.Without(authz.Apply); !rule.Actions.Empty() {
				rules, joins = append(rules, rule), joins || rule.Effect == authz.Allow && rule.Actions.Has(authz.Join)
			}
		}
		restored := giftOf(lifter.Place, rules)
		restored.liftsNoDeny = true
		if err := v.mayGiveUntil(lifter, 0, restored); err != nil {
			return err
		}
	}
	if !joins {
		return nil
	}
	return v.MayLend(lifter, lifter.Place.Tree.BuiltIn(authz.MemberPosition), 0)
}

// mayReopenGates needs every role that admission gives without a link, at the
// lifter's place and below. A link's role is handed out by its creator.
func (v *View) mayReopenGates(lifter *Standing) error {
	gates := lifter.Place.Tree.Gates
	for id := range gates {
		v.ExpectPlaces(store.Location{CommunityID: id})
	}
	for _, id := range slices.Sorted(maps.Keys(gates)) {
		place, err := fault.Optional(v.Place(id))
		if err != nil {
			return err
		}
		roles := gates[id].GivesByAddress(v.Now())
		if place == nil || !place.Location().Within(lifter.Place.ID) || len(roles) == 0 {
			continue
		}
		there, err := v.Assess(Inquiry{Actor: lifter.Actor, Place: place})
		if err != nil {
			return err
		}
		for _, role := range roles {
			if err := v.MayLend(there, role, 0); err != nil {
				return err
			}
		}
	}
	return nil
}
