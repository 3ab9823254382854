package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/store"
)

type (
	roleMutations resolver
	roleTypes     resolver

	roleResolver resolver
)

func (r roleTypes) Role() generated.RoleResolver { return roleResolver(r) }

func (r roleMutations) CreateRole(ctx context.Context, input roles.CreateInput) (*store.Role, error) {
	return r.app.Roles.Create(ctx, input)
}

func (r roleMutations) CopyRole(ctx context.Context, input roles.CopyInput) (*store.Role, error) {
	return r.app.Roles.Copy(ctx, input)
}

func (r roleMutations) UpdateRole(ctx context.Context, input roles.UpdateInput, replaces *roles.UpdateInput) (*store.Role, error) {
	input.Replaces = replaces
	return r.app.Roles.Update(ctx, input)
}

func (r roleMutations) DeleteRole(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Roles.Delete(ctx, id)
}

func (r roleMutations) UpdatePermissions(ctx context.Context, roleID store.ID, permissions, replaces []*roles.PermissionInput) (*store.Role, error) {
	return r.app.Roles.SetPermissions(ctx, roleID, permissions, replaces)
}

func (r roleMutations) AssignRoleToMany(ctx context.Context, input roles.GrantManyInput) ([]*store.Membership, error) {
	return r.app.Roles.AssignMany(ctx, input)
}

func (r roleResolver) Color(_ context.Context, role *store.Role) (*string, error) {
	return nullable.Text(role.Colour), nil
}

func (r roleResolver) CreatedBy(ctx context.Context, role *store.Role) (*store.User, error) {
	return r.app.Roles.Creator(ctx, role)
}

func (r roleResolver) Inherits(ctx context.Context, role *store.Role) (*store.Role, error) {
	return r.app.Roles.Inherited(ctx, role)
}

func (r roleResolver) Permissions(ctx context.Context, role *store.Role) ([]*roles.Permission, error) {
	return r.app.Roles.Permissions(ctx, role)
}

func (r roleResolver) MemberCount(ctx context.Context, role *store.Role) (int, error) {
	return r.app.Roles.MemberCount(ctx, role)
}

func (r roleResolver) Members(ctx context.Context, role *store.Role, communityID *store.ID, first *int, after *string) (*model.MembershipConnection, error) {
	return r.app.Roles.Members(ctx, role, given(communityID), page(first, after))
}
