// Package roles manages the roles of a tree, and who holds them.
package roles

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/membership"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// The events of holding a role. Their subject is the member, and their data has the roleID.
var (
	Assigned = store.DefineEvent("role.assigned", store.ChangesSubject)
	Removed  = store.DefineEvent("role.removed", store.ChangesSubject)
	Expired  = store.DefineEvent("role.expired", store.ChangesSubject)
)

// A Service manages roles.
type Service struct{ engine *privileges.Engine }

// New returns the service.
func New(engine *privileges.Engine) *Service {
	engine.React(membership.WithdrawInvitations, Assigned, Removed, Expired)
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
