package policies

import (
	"cmp"
	"reflect"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// cutToLoan cuts the expiry of a policy that gives a power which its editor holds
// only for a while, so that both end together. It never ends the policy sooner
// than it was to end, since other people may count on it until then.
func cutToLoan(v *engine.View, editor *decide.Standing, before, after *store.Policy) error {
	if editor.OwnsForGood() {
		return nil
	}
	before = cmp.Or(before, &store.Policy{ExpiresAt: v.Now()})
	loan, err := ceiling.LoanOfRevision(v, editor, revisionOf(editor.Place.Tree, before, after))
	if err != nil {
		return err
	}
	after.ExpiresAt = loan.Cut(after.ExpiresAt, before.ExpiresAt)
	return nil
}

// mayRevise applies the tree's limits and the ceiling to the making, changing or
// deleting of a policy. A new policy has no before, and a deleted one no after.
func mayRevise(v *engine.View, editor *decide.Standing, before, after *store.Policy) error {
	id := cmp.Or(before, after).ID
	settings := editor.Place.Tree.Settings
	settings.Policies = slices.DeleteFunc(slices.Clone(settings.Policies), func(p *store.Policy) bool { return p.ID == id })
	if after != nil {
		settings.Policies = append(settings.Policies, after)
		slices.SortFunc(settings.Policies, func(a, b *store.Policy) int { return cmp.Compare(a.ID, b.ID) })
	}
	if err := roles.WithinLimits(editor.Place.Tree.Settings, settings); err != nil {
		return err
	}
	if editor.OwnsForGood() {
		return nil
	}
	before, after = cmp.Or(before, &store.Policy{}), cmp.Or(after, &store.Policy{})
	revision := revisionOf(editor.Place.Tree, before, after)
	revision.Tree = facts.Compile(settings)
	if err := ceiling.MayRevise(v, editor, revision); err != nil {
		return err
	}
	if editor.IsOwner() {
		return nil
	}
	// A deny on a role also falls on whoever holds it later, so the role itself must stand below the editor.
	for _, id := range after.RoleIDs {
		role := editor.Place.Tree.Role(id)
		if role == nil {
			continue
		}
		holder := authz.Credential{Kind: authz.RoleHolder, ID: string(id)}
		if err := roles.RequireAbove(editor, role); err != nil && revision.For(holder).Denies() {
			return err
		}
	}
	if err := roles.MayDeny(v, editor, revision); err != nil {
		return err
	}
	return mayChangeVariables(v, editor, revision.Tree, before, after)
}

// revisionOf describes the change of a policy to the ceiling. A policy treats
// alike all whom it binds, so three holders at most stand for them: one who is
// dropped, one who is kept and one who is added.
func revisionOf(tree *facts.Tree, before, after *store.Policy) ceiling.Revision {
	r := ceiling.Revision{Before: facts.BoundRules(before), After: facts.BoundRules(after)}
	was, is := facts.Bindings(before), facts.Bindings(after)
	type fate struct{ wasBound, isBound bool }
	seen := map[fate]bool{}
	for _, credential := range slices.Concat(was, is) {
		its := fate{slices.Contains(was, credential), slices.Contains(is, credential)}
		if !seen[its] {
			seen[its] = true
			r.Holders = append(r.Holders, credential)
		}
	}
	if changesVariables(before, after) {
		r.Switched = append(ceiling.SwitchedBy(tree, before), ceiling.SwitchedBy(tree, after)...)
	}
	return r
}

func sameVariables(before, after *store.Policy) bool {
	return reflect.DeepEqual(before.Variables, after.Variables) && before.ExpiresAt == after.ExpiresAt
}

// changesVariables reports whether the change of a policy may change anyone's variables.
func changesVariables(before, after *store.Policy) bool {
	return len(before.Variables)+len(after.Variables) > 0 &&
		(!sameVariables(before, after) || !slices.Equal(facts.Bindings(before), facts.Bindings(after)))
}

// mayChangeVariables refuses to change, through a policy, the editor's own variables or
// those of anyone who stands as high.
func mayChangeVariables(v *engine.View, editor *decide.Standing, revised *facts.Tree, before, after *store.Policy) error {
	if !changesVariables(before, after) {
		return nil
	}
	if err := editor.Require(authz.Grant); err != nil {
		return err
	}
	peers, err := roles.PeersOf(v, editor)
	if err != nil {
		return err
	}
	sets := func(s *decide.Standing, policy *store.Policy) bool {
		return len(policy.Variables) > 0 && slices.ContainsFunc(s.Policies(), func(p *store.Policy) bool { return p.ID == policy.ID })
	}
	return ceiling.EachPeer(v, editor, revised, peers, func(own, then, now *decide.Standing) error {
		was, is := sets(then, before), sets(now, after)
		if was == is && (!was || sameVariables(before, after)) {
			return nil
		}
		return maySetVariables(own, then)
	})
}
