package roles

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// Reach is the API's name for where a permission applies.
type Reach string

var reaches = [...]Reach{authz.HereAndBelow: "HERE_AND_BELOW", authz.HereOnly: "HERE_ONLY", authz.BelowOnly: "BELOW_ONLY"}

// A Permission is one of a role's or a policy's, as the caller may see it.
type Permission struct {
	Effect                 authz.Effect
	Actions                []string
	CommunityIDs           []store.ID
	Condition              *string
	Reach                  Reach
	EveryApplicationAction bool
}

// readableTree returns a tree if the caller may see how its roles are made up,
// and nil if not. Someone who is merely offered a role sees only its card.
func readableTree(v *engine.View, root store.ID) (*facts.Tree, error) {
	place, err := fault.Optional(v.Facts.Place(root))
	if place == nil || v.Caller().Anonymous() {
		return nil, err
	}
	caller, err := decide.Ask(v).At(place).Standing()
	if err != nil {
		return nil, err
	}
	if caller.Can(authz.Read) || caller.Can(authz.ManageRoles) {
		return place.Tree, nil
	}
	readable, err := readableCommunities(v, root)
	if err != nil || len(readable) == 0 {
		return nil, err
	}
	return place.Tree, nil
}

// Creator returns who made a role, to a caller with READ in its tree.
func (s *Service) Creator(ctx context.Context, role *store.Role) (*store.User, error) {
	v := engine.From(ctx)
	if tree, err := readableTree(v, role.RootID); tree == nil {
		return nil, err
	}
	return v.Facts.Author(role.CreatorID)
}

// Inherited returns the role that a role inherits, to a caller with READ in its tree.
func (s *Service) Inherited(ctx context.Context, role *store.Role) (*store.Role, error) {
	tree, err := readableTree(engine.From(ctx), role.RootID)
	if tree == nil {
		return nil, err
	}
	return tree.Role(role.InheritsID), nil
}

// Permissions returns a role's own permissions, to a caller with READ in its tree.
func (s *Service) Permissions(ctx context.Context, role *store.Role) ([]*Permission, error) {
	v := engine.From(ctx)
	if tree, err := readableTree(v, role.RootID); tree == nil {
		return nil, err
	}
	if role.IsCustom {
		return ShowPermissions(v, role.OwnPermissions)
	}
	var shown []*Permission
	for _, rule := range facts.OwnRules(role) {
		permission := &Permission{Effect: rule.Effect, Reach: reaches[rule.Reach], EveryApplicationAction: rule.Actions.Has(authz.All)}
		for _, action := range append(rule.Actions.Privileges(), rule.Actions.Custom()...) {
			if action != authz.All {
				permission.Actions = append(permission.Actions, string(action))
			}
		}
		shown = append(shown, permission)
	}
	return shown, nil
}

// ShowPermissions returns permissions as the caller may see them. It leaves out
// the communities that the caller may not see, and the permissions that are only
// about those.
func ShowPermissions(v *engine.View, permissions []*store.Permission) ([]*Permission, error) {
	var shown []*Permission
	for _, p := range permissions {
		scope, err := VisibleCommunities(v, p.Scope)
		if err != nil {
			return nil, err
		}
		permission := &Permission{
			Effect: p.Effect, Actions: p.Actions, Condition: nullable.Text(p.When), Reach: reaches[authz.HereAndBelow],
			EveryApplicationAction: slices.Contains(p.Actions, string(authz.All)),
		}
		for _, community := range scope {
			permission.CommunityIDs = append(permission.CommunityIDs, community.ID)
		}
		if p.Scope == nil || len(scope) > 0 {
			shown = append(shown, permission)
		}
	}
	return shown, nil
}

// VisibleCommunities returns those of the communities that exist and whose card the caller may see.
func VisibleCommunities(v *engine.View, ids []store.ID) (seen []*store.Community, err error) {
	for _, id := range ids {
		v.Facts.ExpectPlaces(store.Location{CommunityID: id})
	}
	for _, id := range ids {
		standing, err := fault.Optional(decide.Ask(v).In(id).Standing())
		if err != nil {
			return nil, err
		}
		if standing != nil {
			seen = append(seen, standing.Place.Community)
		}
	}
	return seen, nil
}

// List returns the roles of a community's tree, lowest first. It needs READ and
// a signed-in viewer.
func (s *Service) List(ctx context.Context, community *store.Community) ([]*store.Role, error) {
	caller, err := decide.Ask(engine.From(ctx)).AtCard(community).Require(authz.Read)
	if err != nil {
		return nil, err
	}
	return caller.Place.Tree.Roles, nil
}

// Offered returns the role that a request offers, to someone who may see that
// request. If the role has since been deleted it is Guest.
func (s *Service) Offered(ctx context.Context, request *store.Request) (*store.Role, error) {
	tree, err := engine.From(ctx).Facts.Tree(request.RootID)
	if err != nil {
		return nil, err
	}
	if role := tree.Role(request.RoleID); role != nil {
		return role, nil
	}
	return tree.BuiltIn(authz.GuestPosition), nil
}
