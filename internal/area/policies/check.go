package policies

import (
	"cmp"
	"reflect"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// apply checks the terms that are given, and puts them in the policy.
func (t *Terms) apply(v *engine.View, tree *facts.Tree, policy *store.Policy) (err error) {
	var form validation.Form
	var formerName string
	if i := slices.IndexFunc(tree.Policies, func(p *store.Policy) bool { return p.ID == policy.ID }); i >= 0 {
		formerName = tree.Policies[i].Name
	}
	policy.Name = form.Rename("name", policy.Name, formerName)
	policy.ExpiresAt = cmp.Or(t.ExpiresAt, policy.ExpiresAt)
	if err := cmp.Or(form.Err, v.RequireFuture("expiresAt", t.ExpiresAt)); err != nil {
		return err
	}
	if t.Variables != nil {
		policy.Variables = t.Variables
	}
	if t.Permissions != nil {
		if policy.OwnPermissions, err = roles.CheckPermissions(v, tree.RootID, t.Permissions, policy.OwnPermissions); err != nil {
			return err
		}
	}
	return cmp.Or(
		bind("userIDs", &policy.UserIDs, t.UserIDs, func(id store.ID) error {
			_, err := v.Facts.Actor(id)
			return err
		}, v.Facts.ExpectActors),
		bind("roleIDs", &policy.RoleIDs, t.RoleIDs, func(id store.ID) error {
			if tree.Role(id) == nil {
				return fault.Missing("role")
			}
			return nil
		}, nil),
		bind("memberOf", &policy.MemberOfIDs, t.MemberOf, func(id store.ID) error { return mayName(v, id) }, nil),
	)
}

// bind replaces a list of IDs, if one is given, and checks those that are new.
func bind(field string, bound *[]store.ID, given []store.ID, check func(store.ID) error, expect func(...store.ID)) error {
	if given == nil {
		return nil
	}
	if len(given) > maxBindings {
		return fault.Limit(field, "%s takes at most %d IDs. Bind a role or a group instead.", field, maxBindings)
	}
	if expect != nil {
		expect(given...)
	}
	for _, id := range given {
		if slices.Contains(*bound, id) {
			continue
		}
		if err := check(id); fault.As(err) != nil {
			return fault.As(err).With("field", field)
		} else if err != nil {
			return err
		}
	}
	*bound = roles.Distinct(given)
	return nil
}

// mayName keeps a policy from revealing who is in a community. Those of hubs and
// organizations show on profiles anyway.
func mayName(v *engine.View, community store.ID) error {
	caller, err := decide.Ask(v).In(community).Standing()
	if err != nil || caller.Place.Kind == store.Hub || caller.Place.Kind == store.Organization {
		return err
	}
	return caller.Require(authz.Read)
}

// cutToLoan ends a policy that brings a power when its editor loses that power,
// but never sooner than it was to end: other people may count on it until then.
func cutToLoan(v *engine.View, editor *decide.Standing, before, after *store.Policy) error {
	if editor.OwnsForGood() {
		return nil
	}
	before = cmp.Or(before, &store.Policy{ExpiresAt: v.Now()})
	loan, err := ceiling.LoanOfRevision(v, editor, policyRevision(editor.Place.Tree, before, after))
	after.ExpiresAt = loan.Cut(after.ExpiresAt, before.ExpiresAt)
	return err
}

// mayRevisePolicy applies the tree's limits and the ceiling to the making,
// changing or deleting of a policy, nil standing for none.
func mayRevisePolicy(v *engine.View, editor *decide.Standing, before, after *store.Policy) error {
	id, settings := cmp.Or(before, after).ID, editor.Place.Tree.Settings
	settings.Policies = slices.DeleteFunc(slices.Clone(settings.Policies), func(p *store.Policy) bool { return p.ID == id })
	if after != nil {
		settings.Policies = append(settings.Policies, after)
		slices.SortFunc(settings.Policies, func(a, b *store.Policy) int { return cmp.Compare(a.ID, b.ID) })
	}
	if err := roles.WithinLimits(editor.Place.Tree.Settings, settings); err != nil || editor.OwnsForGood() {
		return err
	}
	before, after = cmp.Or(before, &store.Policy{}), cmp.Or(after, &store.Policy{})
	revision := policyRevision(editor.Place.Tree, before, after)
	revision.Tree = facts.Compile(settings)
	if err := ceiling.MayRevise(v, editor, revision); err != nil || editor.IsOwner() {
		return err
	}
	for _, id := range after.RoleIDs {
		// Whoever holds the role later must stand below the editor too.
		role := editor.Place.Tree.Role(id)
		if role == nil || roles.RequireAbove(editor, role) == nil {
			continue
		}
		holder := authz.Credential{Kind: authz.RoleHolder, ID: string(id)}
		if revision.For(holder).Denies() {
			return roles.RequireAbove(editor, role)
		}
	}
	return cmp.Or(roles.MayDeny(v, editor, revision), mayVary(v, editor, revision.Tree, before, after))
}

// policyRevision needs at most three holders, since a policy treats alike all
// whom it binds: one who is dropped, one who is kept and one who is added.
func policyRevision(tree *facts.Tree, before, after *store.Policy) ceiling.Revision {
	r := ceiling.Revision{Before: facts.BoundRules(before), After: facts.BoundRules(after)}
	was, is := facts.Bindings(before), facts.Bindings(after)
	seen := map[[2]bool]bool{}
	for _, credential := range slices.Concat(was, is) {
		if fate := [2]bool{slices.Contains(was, credential), slices.Contains(is, credential)}; !seen[fate] {
			seen[fate], r.Holders = true, append(r.Holders, credential)
		}
	}
	if varies(before, after) {
		r.Switched = append(ceiling.SwitchedBy(tree, before), ceiling.SwitchedBy(tree, after)...)
	}
	return r
}

func sameVariables(before, after *store.Policy) bool {
	return reflect.DeepEqual(before.Variables, after.Variables) && before.ExpiresAt == after.ExpiresAt
}

// varies reports whether the change of a policy may change anyone's variables.
func varies(before, after *store.Policy) bool {
	return len(before.Variables)+len(after.Variables) > 0 &&
		(!sameVariables(before, after) || !slices.Equal(facts.Bindings(before), facts.Bindings(after)))
}

// mayVary refuses to change, through a policy, the editor's own variables or
// those of anyone who stands as high.
func mayVary(v *engine.View, editor *decide.Standing, revised *facts.Tree, before, after *store.Policy) error {
	if !varies(before, after) {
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
		if was, is := sets(then, before), sets(now, after); was == is && (!was || sameVariables(before, after)) {
			return nil
		}
		return maySetVariables(own, then)
	})
}
