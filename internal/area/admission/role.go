package admission

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CheckAutomaticRole refuses, as a role for a setting or a link to give, Owner and
// one that the tree lacks. An empty ID names no role, and passes.
func CheckAutomaticRole(g *verdict.Gate, field string, id store.ID) error {
	if id == "" {
		return nil
	}
	switch role := g.Role(id); {
	case role == nil:
		return fault.Missing("role").With("field", field)
	case role.IsOwner():
		return decide.Forbidden(authz.Grant, "Owner is never handed out by a setting or a link. Choose another role, and assign Owner by hand.")
	}
	return nil
}

// GuardRole refuses the deletion of a role that some admission setting names.
func GuardRole(tx *write.Tx, role *store.Role) error {
	tree, err := tx.Facts.Tree(role.RootID)
	if err != nil {
		return err
	}
	named, err := store.Exists(tx.DB().Model(&store.LinkTemplate{}).Where("role_id = ?", role.ID))
	if err != nil {
		return err
	}
	for _, g := range tree.Gates {
		named = named || slices.Contains(g.Settings.Invites.AllowedRoleIDs, role.ID) ||
			slices.ContainsFunc(g.Gives(), func(r *store.Role) bool { return r.ID == role.ID })
	}
	if !named {
		return nil
	}
	return roles.InUse(role, "an admission setting or a link template")
}

// linkRole returns the role that a link gives before any address is looked at. A
// role rule for links may put another in place of the link's own.
func linkRole(g *verdict.Gate, link *store.InviteLink) *store.Role {
	i := slices.IndexFunc(g.Settings.RoleRules, func(rule *store.RoleRule) bool {
		return rule.Method == store.ByInviteLink && rule.EmailPattern == nil
	})
	if i < 0 {
		return g.Role(link.RoleID)
	}
	return g.Role(g.Settings.RoleRules[i].RoleID)
}
