package roles

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// standingAt assesses the caller in a community, whether or not they may see it.
func standingAt(v *engine.View, community store.ID) (*decide.Standing, error) {
	place, err := v.Facts.Place(community)
	if err != nil {
		return nil, err
	}
	return decide.Ask(v).At(place).Standing()
}

// editorOf returns the caller's standing at a community's root, where they must
// hold MANAGE_ROLES.
func editorOf(v *engine.View, community store.ID) (*decide.Standing, error) {
	caller, err := decide.Ask(v).In(community).Standing()
	if err != nil {
		return nil, err
	}
	return decide.Ask(v).In(caller.Place.RootID).Require(authz.ManageRoles)
}

// findRole returns a role that the caller may see, as its tree has it.
func findRole(v *engine.View, id store.ID) (*store.Role, *facts.Tree, error) {
	row, err := store.Find[store.Role](v.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	if row == nil {
		return nil, nil, fault.Missing("role")
	}
	tree, err := readableTree(v, row.RootID)
	if err != nil {
		return nil, nil, err
	}
	if tree == nil || tree.Role(id) == nil {
		return nil, nil, fault.Missing("role")
	}
	return tree.Role(id), tree, nil
}

// editable returns a custom role that the caller may edit, and their standing at its root.
func editable(v *engine.View, id store.ID) (*decide.Standing, *store.Role, error) {
	role, _, err := findRole(v, id)
	if err != nil {
		return nil, nil, err
	}
	editor, err := editorOf(v, role.RootID)
	if err != nil {
		return nil, nil, err
	}
	if !role.IsCustom {
		return nil, nil, fault.New(fault.Forbidden, "The built-in role %s is fixed. Copy it, and change the copy.", role.Name)
	}
	return editor, role, RequireAbove(editor, role)
}
