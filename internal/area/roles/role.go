package roles

import (
	"cmp"
	"context"
	"reflect"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateInput describes a new custom role.
type CreateInput struct {
	// CommunityID is the root, or any community of its tree.
	CommunityID store.ID
	Name        string
	Position    int
	Color       string
	InheritsID  store.ID
	Permissions []*PermissionInput
}

// Create adds a custom role to a tree. It needs MANAGE_ROLES on the root and a
// position above the role's, and obeys the ceiling. A name that the tree has is
// ALREADY_EXISTS.
func (s *Service) Create(ctx context.Context, in CreateInput) (*store.Role, error) {
	CompileAhead(ctx, in.Permissions)
	return write.Change(ctx, s.writer.InRoot(in.CommunityID), func(tx *write.Tx) (*store.Role, error) {
		editor, err := editorOf(tx.View, in.CommunityID)
		if err != nil {
			return nil, err
		}
		role := &store.Role{Name: in.Name, Position: in.Position, Colour: in.Color, InheritsID: in.InheritsID}
		role.OwnPermissions, err = CheckPermissions(tx.View, editor.Place.ID, in.Permissions, nil)
		if err != nil {
			return nil, err
		}
		return role, insert(tx, editor, role)
	})
}

func insert(tx *write.Tx, editor *decide.Standing, role *store.Role) error {
	if len(editor.Place.Tree.Roles) >= maxRoles {
		return fault.New(fault.LimitExceeded, "A %s has at most %d roles. Delete one first.", editor.Place.Kind.Noun(), maxRoles)
	}
	tx.Lock(editor.Place.ID)
	role.ID = store.NewID()
	role.RootID = editor.Place.ID
	role.IsCustom = true
	role.CreatorID = tx.Caller().UserID
	role.CreatedAt, role.UpdatedAt = tx.Now(), tx.Now()
	if _, err := revise(tx.View, editor, nil, role); err != nil {
		return err
	}
	record(tx, Created, nil, role)
	return tx.DB().Create(role).Error
}

// UpdateInput changes a custom role. A field that is nil or empty is left as it is.
type UpdateInput struct {
	ID       store.ID
	Name     *string
	Position *int
	// Color, if it points to empty text, removes the colour.
	Color         *string
	InheritsID    store.ID
	ClearInherits bool
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Update changes a custom role. It needs what Create does, for the role as it is
// and as it would be. A cycle of inheritance is BAD_USER_INPUT.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.Role, error) {
	return write.Change(ctx, s.writer.InRootOf("roles", "root_id", in.ID), func(tx *write.Tx) (*store.Role, error) {
		editor, before, err := editable(tx.View, in.ID)
		if err != nil {
			return nil, err
		}
		if err := in.checkConflict(before); err != nil {
			return nil, err
		}
		role := new(*before)
		role.Name = *cmp.Or(in.Name, &role.Name)
		role.Position = *cmp.Or(in.Position, &role.Position)
		role.Colour = *cmp.Or(in.Color, &role.Colour)
		switch {
		case in.ClearInherits && in.InheritsID != "":
			return nil, fault.Input("clearInherits", "Give either a role to inherit or clearInherits, not both.")
		case in.ClearInherits || in.InheritsID != "":
			role.InheritsID = in.InheritsID
		}
		if _, err := revise(tx.View, editor, before, role); err != nil {
			return nil, err
		}
		return role, save(tx, before, role)
	})
}

// SetPermissions replaces a custom role's own permissions. It needs what Update
// does, and a position above every role that inherits it.
func (s *Service) SetPermissions(ctx context.Context, id store.ID, permissions, replaces []*PermissionInput) (*store.Role, error) {
	CompileAhead(ctx, permissions)
	return write.Change(ctx, s.writer.InRootOf("roles", "root_id", id), func(tx *write.Tx) (*store.Role, error) {
		if err := checkPermissionsConflict(tx.View, id, replaces, permissions); err != nil {
			return nil, err
		}
		before, revised, err := revisePermissions(tx.View, id, permissions)
		if err != nil {
			return nil, err
		}
		return revised.Role(id), save(tx, before, revised.Role(id))
	})
}

// WithPermissions makes every check that SetPermissions does, and returns the
// settings that it would leave. It writes nothing.
func WithPermissions(v *engine.View, id store.ID, permissions []*PermissionInput) (facts.Settings, error) {
	_, revised, err := revisePermissions(v, id, permissions)
	if err != nil {
		return facts.Settings{}, err
	}
	return revised.Settings, nil
}

func revisePermissions(v *engine.View, id store.ID, permissions []*PermissionInput) (*store.Role, *facts.Tree, error) {
	editor, before, err := editable(v, id)
	if err != nil {
		return nil, nil, err
	}
	role := new(*before)
	role.OwnPermissions, err = CheckPermissions(v, role.RootID, permissions, before.OwnPermissions)
	if err != nil {
		return nil, nil, err
	}
	revised, err := revise(v, editor, before, role)
	return before, revised, err
}

func save(tx *write.Tx, before, role *store.Role) error {
	if reflect.DeepEqual(before, role) {
		return nil
	}
	role.UpdatedAt = tx.Now()
	record(tx, Updated, before, role)
	return store.Update(tx.DB(), role)
}
