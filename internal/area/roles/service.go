// Package roles manages the roles of a tree (role.go) and who holds them (grant.go).
//
// A role is a position and a list of permissions. Package policies uses the same
// permissions, and the checks on them that are exported here.
package roles

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of holding a role. Their subject is the member, and their data has the roleID.
var (
	Assigned = membership.RoleAssigned
	Removed  = store.DefineEvent("role.removed", store.ChangesSubject)
	Expired  = store.DefineEvent("role.expired", store.ChangesSubject)
)

// The events of changing a role. Their data has it before and after, null
// standing for none, and its roleID.
var (
	Created = store.DefineEvent("role.created", store.ChangesRules)
	Updated = store.DefineEvent("role.updated", store.ChangesRules)
	Deleted = store.DefineEvent("role.deleted", store.ChangesRules|store.ChangesMembers)
)

// A Service manages roles.
type Service struct {
	// GuardDeletion refuses to delete a role that an area above relies on. It is set at start-up.
	GuardDeletion func(*write.Tx, *store.Role) error

	writer *write.Writer
}

// New returns the service.
func New(writer *write.Writer) *Service {
	return &Service{writer: writer}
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
