package ceiling_test

import (
	"slices"
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// newPermissions is the revision that replaces a role's permissions.
func newPermissions(tree *facts.Tree, role *store.Role, all []*store.Permission) ceiling.Revision {
	before := tree.Role(role.ID)
	after := new(*before)
	after.OwnPermissions = all
	settings := tree.Settings
	settings.Roles = slices.Clone(tree.Roles)
	settings.Roles[slices.Index(tree.Roles, before)] = after
	revised := facts.Compile(settings)
	return ceiling.Revision{
		Tree: revised, Before: tree.RoleRules(before), After: revised.RoleRules(after),
		Holders: []authz.Credential{{Kind: authz.RoleHolder, ID: string(role.ID)}},
	}
}

// newPolicy is the revision that sets a policy for one user on the root.
func newPolicy(tree *facts.Tree, user store.ID, p *store.Permission, end store.Instant) ceiling.Revision {
	policy := &store.Policy{
		ID: store.NewID(), CommunityID: tree.RootID, RootID: tree.RootID,
		UserIDs: []store.ID{user}, OwnPermissions: permissions(p), ExpiresAt: end,
	}
	settings := tree.Settings
	settings.Policies = append(slices.Clone(tree.Policies), policy)
	return ceiling.Revision{Tree: facts.Compile(settings), After: facts.BoundRules(policy), Holders: facts.Bindings(policy)}
}

func TestMayReviseARole(t *testing.T) {
	h := newHub(t)
	type list = []*store.Permission
	for _, c := range []struct {
		name          string
		reviser       store.ID
		before, after list
		want          outcome
	}{
		{"add an action that they hold", h.lu, nil, list{allow(publish)}, allowed},
		{"add a power that they hold for good", h.lu, nil, list{allow(authz.Update)}, allowed},
		{"add an action that they lack", h.lu, nil, list{allow(authz.Delete)}, lacks(authz.Delete)},
		{"leave that action as it was", h.lu, list{allow(authz.Delete)}, list{allow(authz.Delete, publish)}, allowed},
		{"take it away", h.lu, list{allow(authz.Delete)}, nil, allowed},
		{"widen it", h.lu, list{only(h.public, allow(authz.Delete))}, list{allow(authz.Delete)}, lacks(authz.Delete)},
		{"drop its condition", h.lu, list{when("false", allow(authz.Delete))}, list{allow(authz.Delete)}, lacks(authz.Delete)},
		{"remove a deny of it", h.lu, list{deny(authz.Delete)}, nil, lacks(authz.Delete)},
		{"narrow a deny of it", h.lu, list{deny(authz.Delete)}, list{only(h.public, deny(authz.Delete))}, lacks(authz.Delete)},
		{"remove a deny of what they hold", h.lu, list{deny(publish)}, nil, allowed},

		{"add a lent power", h.ana, nil, list{allow(authz.Update)}, lacks(authz.Update)},
		{"lift a deny of a lent power", h.ana, list{deny(authz.Update)}, nil, lacks(authz.Update)},
		{"add a lent action that is no power", h.ana, nil, list{allow(publish)}, allowed},
		{"add a power, as a temporary Owner", h.memberWith(h.owner, friday), nil, list{allow(authz.Delete)}, lacks(authz.Delete)},
		{"add a power, as a lasting Owner", h.Holder(h.root, h.owner), nil, list{allow(authz.Delete)}, allowed},
	} {
		t.Run(c.name, func(t *testing.T) {
			role := h.Role(h.root, c.name, 30, nil, c.before...)
			v, reviser := h.as(c.reviser, h.root)
			c.want.check(t, ceiling.MayRevise(v, reviser, newPermissions(reviser.Place.Tree, role, c.after)))
		})
	}

	t.Run("add a lent action to a role that they keep", func(t *testing.T) {
		role := h.Role(h.root, "Kept", 30, nil)
		h.Grant(h.ana, h.root, role, forGood)
		v, ana := h.as(h.ana, h.root)
		forbidden.check(t, ceiling.MayRevise(v, ana, newPermissions(ana.Place.Tree, role, list{allow(publish)})))
	})
}

func TestMayReviseAPolicy(t *testing.T) {
	h := newHub(t)
	ben := h.Holder(h.root, h.member)
	for _, c := range []struct {
		name   string
		binds  store.ID
		action authz.Action
		end    store.Instant
		want   outcome
	}{
		{"a lent power for as long", ben, authz.Update, friday, allowed},
		{"a lent power for longer", ben, authz.Update, sunday, lacks(authz.Update)},
		{"a power that she lacks", ben, authz.Delete, wednesday, lacks(authz.Delete)},
		{"another action for good", ben, publish, forGood, allowed},
		{"that action for herself, for as long", h.ana, publish, friday, allowed},
		{"that action for herself, for longer", h.ana, publish, sunday, forbidden},
	} {
		t.Run(c.name, func(t *testing.T) {
			v, ana := h.as(h.ana, h.root)
			c.want.check(t, ceiling.MayRevise(v, ana, newPolicy(ana.Place.Tree, c.binds, allow(c.action), c.end)))
		})
	}
}

func TestMayDenyPeers(t *testing.T) {
	h := newHub(t)
	peer := h.Holder(h.root, h.steward)
	peers := []ceiling.Peer{{ContributorID: peer, CommunityID: h.root.ID}, {ContributorID: h.lu, CommunityID: h.root.ID}}
	for _, c := range []struct {
		name   string
		denied store.ID
		want   outcome
	}{
		{"someone lower", h.Holder(h.root, h.editor), allowed},
		{"herself", h.lu, allowed},
		{"someone as high", peer, forbidden},
	} {
		t.Run(c.name, func(t *testing.T) {
			v, lu := h.as(h.lu, h.root)
			c.want.check(t, ceiling.MayDenyPeers(v, lu, newPolicy(lu.Place.Tree, c.denied, deny(publish), forGood), peers))
		})
	}
}
