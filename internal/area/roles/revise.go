package roles

import (
	"cmp"
	"reflect"
	"regexp"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

var colourPattern = regexp.MustCompile(`^(#([0-9a-fA-F]{3}){1,2})?$`)

// revise checks the making, changing or deleting of a role, and returns the tree
// as it would then be. A new role has no before, and a deleted one no after.
func revise(v *engine.View, editor *decide.Standing, before, after *store.Role) (*facts.Tree, error) {
	tree := editor.Place.Tree
	settings := tree.Settings
	settings.Roles = slices.DeleteFunc(slices.Clone(tree.Roles), func(r *store.Role) bool { return r == before })
	if after != nil {
		if err := checkRole(tree, after); err != nil {
			return nil, err
		}
		if err := RequireAbove(editor, after); err != nil {
			return nil, err
		}
		settings.Roles = append(settings.Roles, after)
		slices.SortFunc(settings.Roles, func(a, b *store.Role) int { return cmp.Or(a.Position-b.Position, cmp.Compare(a.ID, b.ID)) })
	}
	if err := WithinLimits(tree.Settings, settings); err != nil {
		return nil, err
	}
	revised := facts.Compile(settings)
	if editor.OwnsForGood() {
		return revised, nil
	}
	revision, err := roleRevision(v, editor, revised, cmp.Or(before, after).ID)
	if err != nil {
		return nil, err
	}
	if err := ceiling.MayRevise(v, editor, revision); err != nil {
		return nil, err
	}
	if err := mayRename(v, editor, before, after); err != nil {
		return nil, err
	}
	if len(revision.HeldAt) == 0 || editor.IsOwner() {
		return revised, nil
	}
	return revised, MayDeny(v, editor, revision)
}

// checkRole tidies a role's texts, and refuses what is malformed or taken.
func checkRole(tree *facts.Tree, role *store.Role) error {
	var form validation.Form
	role.Name = form.Rename("name", role.Name, cmp.Or(tree.Role(role.ID), &store.Role{}).Name)
	role.NameKey = spelling.Fold(role.Name)
	parent := tree.Role(role.InheritsID)
	switch {
	case form.Err != nil:
		return form.Err
	case role.Position < 1 || role.Position >= authz.OwnerPosition:
		return fault.Input("position", "position must be from 1 to %d.", authz.OwnerPosition-1)
	case !colourPattern.MatchString(role.Colour):
		return fault.Input("color", "color must be # and three or six hexadecimal digits, such as #1f6feb.")
	case role.InheritsID != "" && parent == nil:
		return fault.Missing("role").With("field", "inheritsID")
	case slices.ContainsFunc(tree.Lineage(parent), func(r *store.Role) bool { return r.ID == role.ID }):
		return fault.Input("inheritsID", "Inheriting %q would make a cycle, in which the role inherits itself. Choose another.", parent.Name)
	case slices.ContainsFunc(tree.Roles, func(r *store.Role) bool { return r.NameKey == role.NameKey && r.ID != role.ID }):
		return fault.New(fault.AlreadyExists, "Another role has that name. Choose a different one.").With("field", "name")
	}
	return nil
}

// roleRevision gathers what changes for a role and for those that inherit it,
// all of which must stand below the editor.
func roleRevision(v *engine.View, editor *decide.Standing, revised *facts.Tree, id store.ID) (r ceiling.Revision, err error) {
	tree := editor.Place.Tree
	r.Tree = revised
	reached := []store.ID{id}
	for _, heir := range tree.Roles {
		if heir.ID == id || !slices.Contains(tree.Lineage(heir), tree.Role(id)) ||
			reflect.DeepEqual(tree.RoleRules(heir), revised.RoleRules(revised.Role(heir.ID))) {
			continue
		}
		if err := RequireAbove(editor, heir); err != nil {
			return r, err
		}
		reached = append(reached, heir.ID)
	}
	for _, id := range reached {
		r.Holders = append(r.Holders, authz.Credential{Kind: authz.RoleHolder, ID: string(id)})
		r.Before = append(r.Before, tree.RoleRules(tree.Role(id))...)
		r.After = append(r.After, revised.RoleRules(revised.Role(id))...)
	}
	r.HeldAt, err = heldIn(v, tree, reached)
	if err != nil {
		return r, err
	}
	// Whoever holds a link or an open request comes to hold its role, with no further act of the editor's.
	// A link that is used up, or a request that awaits the sweep, counts too: that can only refuse more.
	links := v.DB().Table("invite_links").Select("community_id").Where(store.In("role_id", reached)).
		Where("revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ?)", v.Now())
	requests := v.DB().Table("requests").Select("community_id").Where("root_id = ? AND state = ?", tree.RootID, store.Open).Where(store.In("role_id", reached))
	var offeredAt []store.ID
	if err := v.DB().Raw("? UNION ?", links, requests).Scan(&offeredAt).Error; err != nil {
		return r, err
	}
	r.HeldAt = append(r.HeldAt, offeredAt...)
	for community, gate := range tree.Gates {
		if slices.ContainsFunc(gate.Gives(), func(role *store.Role) bool { return slices.Contains(reached, role.ID) }) {
			r.HeldAt = append(r.HeldAt, community)
		}
	}
	return r, nil
}

// mayRename treats a role's name as a key to the conditions that look for it in
// user.roles: taking it up or dropping it hands out whatever they guard.
func mayRename(v *engine.View, editor *decide.Standing, before, after *store.Role) error {
	if before != nil && after != nil && before.Name == after.Name {
		return nil
	}
	var rules []authz.Rule
	for _, role := range []*store.Role{before, after} {
		if role != nil {
			rules = append(rules, ceiling.KeyedTo(editor, role)...)
		}
	}
	return ceiling.MayHandOut(v, editor, rules, 0)
}
