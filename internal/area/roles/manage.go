package roles

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Manages reports whether a standing has MANAGE_ROLES. It looks past archiving,
// which stops changes and hides nothing.
func Manages(s *decide.Standing) bool {
	decision := s.Decide(authz.ManageRoles)
	return decision.Allowed || decision.Archived
}

// ManagesPolicy reports whether the caller may see all of a policy.
func ManagesPolicy(v *engine.View, policy *store.Policy) (bool, error) {
	caller, err := fault.Optional(standingAt(v, policy.CommunityID))
	if caller == nil {
		return false, err
	}
	return caller.IsOwner() || Manages(caller) && caller.Can(authz.Update), nil
}

// standingAt assesses the caller in a community, whether or not they may see it.
func standingAt(v *engine.View, community store.ID) (*decide.Standing, error) {
	place, err := v.Facts.Place(community)
	if err != nil {
		return nil, err
	}
	return decide.Ask(v).At(place).Standing()
}
