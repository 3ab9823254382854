package ceiling

import (
	"cmp"
	"maps"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Lend applies the whole ceiling to a role that the receiver is to hold at the
// giver's place until an end, or for good, and returns the end that they get. It
// is cut to the giver's own if the role, or the membership that comes with it,
// brings a power. The receiver is nil while unknown. If it is the giver, an end
// that would lengthen their access in any other way is FORBIDDEN.
func Lend(v *engine.View, giver *decide.Standing, role *store.Role, receiver *facts.Actor, end store.Instant) (store.Instant, error) {
	receiver = cmp.Or(receiver, facts.Anonymous)
	loan, err := mayGiveRole(v, giver, role, receiver)
	if err != nil {
		return 0, err
	}
	end = loan.Cut(end, receiver.HoldsRoleUntil(giver.Place.ID, role, giver.At))
	if receiver.ID != giver.Actor.ID {
		return end, nil
	}
	// Everything in the tree ends with their membership of its root anyway.
	keptUntil := end
	if root := receiver.Seat(giver.Place.RootID, giver.At); root != nil {
		keptUntil = end.CutTo(root.ExpiresAt)
	}
	return end, MayKeep(v, giver, role, keptUntil)
}

// MayLend is Lend for a role whose end cannot be cut, and which anyone may get.
func MayLend(v *engine.View, giver *decide.Standing, role *store.Role, end store.Instant) error {
	loan, err := mayGiveRole(v, giver, role, facts.Anonymous)
	if err != nil {
		return err
	}
	return loan.Covers(end)
}

func mayGiveRole(v *engine.View, giver *decide.Standing, role *store.Role, receiver *facts.Actor) (Loan, error) {
	if err := MayGive(v, giver, role); err != nil {
		return Loan{}, err
	}
	if role.IsCustom { // What a built-in role may join is open to plain members.
		if err := mayLetJoin(v, giver, giftOf(giver.Place, giver.Place.Tree.RulesOf(role))); err != nil {
			return Loan{}, err
		}
	}
	return LoanOfEntry(v, giver, role, receiver)
}

// MayKeep refuses a role that someone gives themselves for longer than they could go on giving it.
func MayKeep(v *engine.View, giver *decide.Standing, role *store.Role, end store.Instant) error {
	later, err := AtTheEnd(v, giver, end)
	if err != nil {
		return err
	}
	if MayGive(v, later, role) != nil {
		return outlastsOwnAccess(authz.Grant)
	}
	return nil
}

func outlastsOwnAccess(action authz.Action) error {
	return decide.Forbidden(action, "That would outlast your own access, which you cannot lengthen. Ask another admin.")
}

// LoanOfRole is the loan of a role at the giver's place.
func LoanOfRole(v *engine.View, giver *decide.Standing, role *store.Role) (Loan, error) {
	if giver.OwnsForGood() {
		return Loan{}, nil
	}
	place := giver.Place
	gifts := append(giftsOfRole(giver, role), giftOf(place, VariedBy(place.Tree, role)))
	loan, err := loanOfGifts(v, giver, place, gifts...)
	if err != nil {
		return Loan{}, err
	}
	if role.IsOwner() && giver.IsOwner() { // An Owner can hand out every power.
		loan = loan.Sooner(Loan{authz.Grant, giver.Actor.HoldsRoleUntil(place.RootID, role, giver.At)})
	}
	return loan, nil
}

// LoanOfEntry is LoanOfRole, with the membership if the receiver has none there yet.
func LoanOfEntry(v *engine.View, giver *decide.Standing, role *store.Role, receiver *facts.Actor) (Loan, error) {
	place := giver.Place
	loan, err := LoanOfRole(v, giver, role)
	if err != nil {
		return Loan{}, err
	}
	if receiver.Seat(place.ID, giver.At) != nil || giver.OwnsForGood() {
		return loan, nil
	}
	holders := []authz.Credential{memberOf(place.ID)}
	if !receiver.Inside(place.RootID, giver.At) { // A policy gives a power only to those who are inside.
		holders = append(holders, individual(receiver.ID))
	}
	rules := boundTo(place.Tree, holders)
	if place.IsRoot() { // A newcomer has no other role and no variables. Whoever gives them one answers for it.
		newcomer := giver.AboutNobody()
		rules = slices.DeleteFunc(rules, func(rule authz.Rule) bool {
			program := place.Tree.Conditions[rule.Condition]
			return program != nil && newcomer.AwaitsRoleOrVariable(program)
		})
	}
	asMember, err := loanInTree(v, giver, append(rules, variedFor(place.Tree, holders...)...))
	if err != nil {
		return Loan{}, err
	}
	return loan.Sooner(asMember), nil
}

// LoanOfMembership is the loan of keeping some members at the giver's place, whatever their roles.
func LoanOfMembership(v *engine.View, giver *decide.Standing, members ...store.ID) (Loan, error) {
	tree := giver.Place.Tree
	holders := []authz.Credential{memberOf(giver.Place.ID)}
	if giver.Place.IsRoot() {
		for _, id := range members {
			holders = append(holders, individual(id))
		}
	}
	return loanInTree(v, giver, append(boundTo(tree, holders), variedFor(tree, holders...)...))
}

func memberOf(community store.ID) authz.Credential {
	return authz.Credential{Kind: authz.CommunityMember, ID: string(community)}
}

func individual(id store.ID) authz.Credential {
	return authz.Credential{Kind: authz.Individual, ID: string(id)}
}

func boundTo(t *facts.Tree, holders []authz.Credential) (rules []authz.Rule) {
	for _, holder := range holders {
		rules = append(rules, t.Rules.For(holder)...)
	}
	return rules
}

// loanInTree weighs rules that may hold above the giver's place too.
func loanInTree(v *engine.View, giver *decide.Standing, rules []authz.Rule) (Loan, error) {
	if len(rules) == 0 {
		return Loan{}, nil
	}
	return loanOfGifts(v, giver, giver.Place.Root(), giftOf(giver.Place.Root(), rules))
}

// mayLetJoin refuses a gift that lets someone join a community where being a Member
// brings a power that the giver holds only for a while. Cutting it would not
// help, since the membership outlives the right to join, unless taken with GRANT.
func mayLetJoin(v *engine.View, giver *decide.Standing, g gift) error {
	if giver.OwnsForGood() {
		return nil
	}
	tree := giver.Place.Tree
	standings, err := standingsBelow(v, giver, giver.Place, slices.AppendSeq(g.named, maps.Keys(tree.MembershipKinds)))
	if err != nil {
		return err
	}
	for _, there := range standings {
		gains := g.gains(there.UnconditionalQuestion())
		if !slices.Contains(gains, authz.Join) || slices.Contains(gains, authz.Grant) {
			continue
		}
		loan, err := LoanOfEntry(v, there, tree.BuiltIn(authz.MemberPosition), facts.Anonymous)
		if err != nil {
			return err
		}
		if err := loan.Covers(0); err != nil {
			return err
		}
	}
	return nil
}
