package roles

import (
	"cmp"
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CopyInput names a template, and the role to make from it.
type CopyInput struct {
	RoleID store.ID
	// CommunityID and Position default to the template's.
	CommunityID store.ID
	Name        string
	Position    *int
}

// Copy is Create with a role that the caller may see as its template. The copy
// of a built-in role inherits it. A copy in another tree takes over the allows of
// the custom roles that its template inherits, and cannot name communities.
func (s *Service) Copy(ctx context.Context, in CopyInput) (*store.Role, error) {
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Role, error) {
		template, from, err := findRole(tx.View, in.RoleID)
		if err != nil {
			return nil, err
		}
		editor, err := editorOf(tx.View, cmp.Or(in.CommunityID, template.RootID))
		if err != nil {
			return nil, err
		}
		position := min(template.Position, authz.OwnerPosition-1)
		if in.Position != nil {
			position = *in.Position
		}
		role := &store.Role{
			Name: in.Name, Position: position,
			Colour: template.Colour, InheritsID: template.InheritsID, OwnPermissions: template.OwnPermissions,
		}
		if !template.IsCustom || from.RootID != editor.Place.ID {
			if err := transplant(role, from.Lineage(template), editor.Place.Tree); err != nil {
				return nil, err
			}
		}
		return role, insert(tx, editor, role)
	})
}

// transplant gives a role the meaning that a template has in its own tree. The
// lineage is the template, followed by the roles that it inherits. The role
// inherits the nearest built-in one, and takes over the permissions of the custom
// ones, less the denies of those that are only inherited.
func transplant(role *store.Role, lineage []*store.Role, to *facts.Tree) error {
	role.InheritsID = ""
	role.OwnPermissions = []*store.Permission{}
	for i, from := range lineage {
		if !from.IsCustom {
			role.InheritsID = to.BuiltIn(from.Position).ID
			break
		}
		for _, permission := range from.OwnPermissions {
			if i > 0 && permission.Effect == authz.Deny {
				continue
			}
			if permission.Scope != nil {
				return fault.Input("roleID", "The role %q names communities of its own tree, so it cannot be copied to another. Create the role there instead.", from.Name)
			}
			role.OwnPermissions = append(role.OwnPermissions, permission)
		}
	}
	if len(role.OwnPermissions) > maxPermissions {
		return fault.Limit("roleID", "With those it inherits, the copy would have more than %d permissions. Copy the roles one by one.", maxPermissions)
	}
	return nil
}
