// Package roles manages what admins set beyond preferences: the roles of a tree
// and who holds them, policies, members' variables, and bans.
package roles

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// The events of holding a role. Their subject is the member, and their data has the roleID.
var (
	Assigned = membership.RoleAssigned
	Removed  = store.DefineEvent("role.removed", store.ChangesSubject)
	Expired  = store.DefineEvent("role.expired", store.ChangesSubject)
)

// The events of changing a setting. Their data has it before and after, null
// standing for none, and the roleID or policyID if it has one.
var (
	Created       = store.DefineEvent("role.created", store.ChangesRules)
	Updated       = store.DefineEvent("role.updated", store.ChangesRules)
	Deleted       = store.DefineEvent("role.deleted", store.ChangesRules|store.ChangesMembers)
	PolicyCreated = store.DefineEvent("policy.created", store.ChangesRules)
	PolicyUpdated = store.DefineEvent("policy.updated", store.ChangesRules)
	PolicyDeleted = store.DefineEvent("policy.deleted", store.ChangesRules)
	PolicyExpired = store.DefineEvent("policy.expired", store.ChangesRules)
	VariablesSet  = store.DefineEvent("member.variables_set", store.ChangesSubject)
	Banned        = store.DefineEvent("member.banned", store.ChangesSubject)
	Unbanned      = store.DefineEvent("member.unbanned", store.ChangesSubject)
)

// A Service manages roles, policies and bans.
type Service struct {
	engine *privileges.Engine
	guards []func(*privileges.Tx, *store.Role) error
}

// New returns the service.
func New(engine *privileges.Engine) *Service {
	engine.React(membership.WithdrawInvitations, Assigned, Removed, Expired,
		Updated, Deleted, PolicyCreated, PolicyUpdated, PolicyDeleted, PolicyExpired, VariablesSet, Banned)
	return &Service{engine: engine}
}

// List returns the roles of a community's tree, lowest first. It needs READ and
// a signed-in viewer.
func (s *Service) List(ctx context.Context, community *store.Community) ([]*store.Role, error) {
	caller, err := privileges.From(ctx).Guard(community, authz.Read)
	if err != nil {
		return nil, err
	}
	return caller.Place.Tree.Roles, nil
}

// Offered returns the role that a request offers, to someone who may see that
// request. If the role has since been deleted it is Guest.
func (s *Service) Offered(ctx context.Context, request *store.Request) (*store.Role, error) {
	tree, err := privileges.From(ctx).Tree(request.RootID)
	if err != nil {
		return nil, err
	}
	if role := tree.Role(request.RoleID); role != nil {
		return role, nil
	}
	return tree.BuiltIn(authz.GuestPosition), nil
}
