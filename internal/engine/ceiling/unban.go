package ceiling

import (
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// MayUnban applies the ceiling to lifting a ban at the lifter's place. That hands
// out, there and below, what the target and its bots hold by roles above, by
// policies and by preferences, and the roles with which they could then join.
//
// The answer must tell nothing private. So it assumes that any admission setting
// matches their address, and that they are in any group which a policy names.
func MayUnban(v *engine.View, lifter, target *decide.Standing) error {
	if lifter.OwnsForGood() {
		return nil
	}
	err := mayUnban(v, lifter, target)
	if refusal := fault.As(err); refusal != nil && refusal.Code == fault.Forbidden {
		refusal.Message = "Lifting this ban gives back what they hold, and any role they could join with. " + refusal.Message
	}
	return err
}

func mayUnban(v *engine.View, lifter, target *decide.Standing) error {
	unseen, err := unseenMemberships(v, lifter.Place.Tree)
	if err != nil {
		return err
	}
	if err := mayRestore(v, lifter, append(unseen, target.Question().Holdings...)); err != nil {
		return err
	}
	v.Facts.ExpectActors(target.Actor.Bots...)
	for _, id := range target.Actor.Bots {
		bot, err := fault.Optional(decide.Ask(v).About(id).At(lifter.Place).Standing())
		if err != nil {
			return err
		}
		if bot == nil {
			continue // It has been deleted.
		}
		if err := mayRestore(v, lifter, bot.Question().Holdings); err != nil {
			return err
		}
	}
	if !target.Actor.IsPerson() {
		return nil
	}
	return mayReopenGates(v, lifter)
}

// unseenMemberships returns, as held, the memberships that a tree's rules ask
// about in other trees and that a profile does not show to everyone.
func unseenMemberships(v *engine.View, tree *facts.Tree) (unseen []authz.Holding, err error) {
	for _, credential := range tree.Memberships {
		v.Facts.ExpectPlaces(store.Location{CommunityID: store.ID(credential.ID)})
	}
	for _, credential := range tree.Memberships {
		place, err := fault.Optional(v.Facts.Place(store.ID(credential.ID)))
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
func mayRestore(v *engine.View, lifter *decide.Standing, holdings []authz.Holding) error {
	mayJoin := false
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
			rule.Actions = rule.Actions.Without(authz.Apply)
			if rule.Actions.Empty() {
				continue
			}
			rules = append(rules, rule)
			if rule.Effect == authz.Allow && rule.Actions.Has(authz.Join) {
				mayJoin = true
			}
		}
		restored := giftOf(lifter.Place, rules)
		restored.liftsNoDeny = true
		if err := mayGiveUntil(v, lifter, 0, restored); err != nil {
			return err
		}
	}
	if !mayJoin {
		return nil
	}
	return MayLend(v, lifter, lifter.Place.Tree.BuiltIn(authz.MemberPosition), 0)
}

// mayReopenGates needs every role that admission gives without a link, at the
// lifter's place and below. A link's role is handed out by its creator.
func mayReopenGates(v *engine.View, lifter *decide.Standing) error {
	gates := lifter.Place.Tree.Gates
	for id := range gates {
		v.Facts.ExpectPlaces(store.Location{CommunityID: id})
	}
	for _, id := range slices.Sorted(maps.Keys(gates)) {
		place, err := fault.Optional(v.Facts.Place(id))
		if err != nil {
			return err
		}
		roles := gates[id].GivesByAddress(v.Now())
		for _, t := range gates[id].PassTypes {
			roles = append(roles, gates[id].GivesByPass(t)...)
		}
		if place == nil || !place.Location().Within(lifter.Place.ID) || len(roles) == 0 {
			continue
		}
		there, err := decide.Ask(v).On(decide.Terms{Actor: lifter.Actor}).At(place).Standing()
		if err != nil {
			return err
		}
		for _, role := range roles {
			if err := MayLend(v, there, role, 0); err != nil {
				return err
			}
		}
	}
	return nil
}
