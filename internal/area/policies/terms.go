package policies

import (
	"cmp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Terms are what a policy says. In an update, a field that is nil or zero
// is left as it is.
type Terms struct {
	Permissions                []*roles.PermissionInput
	UserIDs, RoleIDs, MemberOf []store.ID
	Variables                  map[string]any
	ExpiresAt                  store.Instant
}

// apply checks the terms that are given, and puts them in the policy.
func (t *Terms) apply(v *engine.View, tree *facts.Tree, policy *store.Policy) error {
	var form validation.Form
	var formerName string
	if i := slices.IndexFunc(tree.Policies, func(p *store.Policy) bool { return p.ID == policy.ID }); i >= 0 {
		formerName = tree.Policies[i].Name
	}
	policy.Name = form.Rename("name", policy.Name, formerName)
	policy.ExpiresAt = cmp.Or(t.ExpiresAt, policy.ExpiresAt)
	if form.Err != nil {
		return form.Err
	}
	if err := v.RequireFuture("expiresAt", t.ExpiresAt); err != nil {
		return err
	}
	if t.Variables != nil {
		policy.Variables = t.Variables
	}
	if t.Permissions != nil {
		permissions, err := roles.CheckPermissions(v, tree.RootID, t.Permissions, policy.OwnPermissions)
		if err != nil {
			return err
		}
		policy.OwnPermissions = permissions
	}
	return t.applyBindings(v, tree, policy)
}

// applyBindings checks whom the terms bind, and puts them in the policy.
func (t *Terms) applyBindings(v *engine.View, tree *facts.Tree, policy *store.Policy) error {
	checkUser := func(id store.ID) error {
		_, err := v.Facts.Actor(id)
		return err
	}
	checkRole := func(id store.ID) error {
		if tree.Role(id) == nil {
			return fault.Missing("role")
		}
		return nil
	}
	checkCommunity := func(id store.ID) error { return mayBindMembersOf(v, id) }

	if err := bind("userIDs", &policy.UserIDs, t.UserIDs, checkUser, v.Facts.ExpectActors); err != nil {
		return err
	}
	if err := bind("roleIDs", &policy.RoleIDs, t.RoleIDs, checkRole, nil); err != nil {
		return err
	}
	return bind("memberOf", &policy.MemberOfIDs, t.MemberOf, checkCommunity, nil)
}

// bind replaces a list of IDs, if one is given. It drops repeats, and checks the
// IDs that are new. If expect is set, it hears them all first, to load them together.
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
	var ids []store.ID
	for _, id := range given {
		if slices.Contains(ids, id) {
			continue
		}
		ids = append(ids, id)
		if slices.Contains(*bound, id) {
			continue
		}
		if err := check(id); err != nil {
			if refusal := fault.As(err); refusal != nil {
				return refusal.With("field", field)
			}
			return err
		}
	}
	*bound = ids
	return nil
}

// mayBindMembersOf keeps a policy from revealing who is in a community, by asking
// for READ there. Listed hubs and organizations need none: profiles show their members anyway.
func mayBindMembersOf(v *engine.View, community store.ID) error {
	caller, err := decide.Ask(v).In(community).Standing()
	if err != nil {
		return err
	}
	if caller.Place.OnEveryProfile() {
		return nil
	}
	return caller.Require(authz.Read)
}
