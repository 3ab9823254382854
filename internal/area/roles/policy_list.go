package roles

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Policies lists the policies in force, set on a community or below it, that the
// caller manages, oldest first. It needs MANAGE_ROLES and UPDATE.
func (s *Service) Policies(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Policy], error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	if !managesRoles(caller) {
		return nil, caller.Require(authz.ManageRoles)
	}
	for _, policy := range caller.Place.Tree.Policies {
		v.Facts.ExpectPlaces(store.Location{CommunityID: policy.CommunityID})
	}
	key := func(policy *store.Policy) string { return string(policy.ID) }
	return paging.Filter(caller.Place.Tree.Policies, args, key, func(policy *store.Policy) (bool, error) {
		at, err := v.Facts.Community(policy.CommunityID)
		if at == nil || !at.Location().Within(community.ID) || policy.ExpiresAt.Passed(v.Now()) {
			return false, err
		}
		return manages(v, policy)
	})
}

// managesRoles looks past archiving, which stops changes and hides nothing.
func managesRoles(s *decide.Standing) bool {
	decision := s.Decide(authz.ManageRoles)
	return decision.Allowed || decision.Archived
}

// manages reports whether the caller may see all of a policy.
func manages(v *engine.View, policy *store.Policy) (bool, error) {
	caller, err := fault.Optional(standingAt(v, policy.CommunityID))
	if caller == nil {
		return false, err
	}
	return caller.IsOwner() || managesRoles(caller) && caller.Can(authz.Update), nil
}

// PolicyDetails are who made a policy, and whom it binds.
type PolicyDetails struct {
	Creator  *store.User
	Users    []store.Contributor
	Roles    []*store.Role
	MemberOf []*store.Community
}

type detailsOf struct{ *store.Policy }

// PolicyDetails returns them to a caller who manages the policy, less whatever
// is hidden or has been deleted. To anyone else they are empty.
func (s *Service) PolicyDetails(ctx context.Context, policy *store.Policy) (PolicyDetails, error) {
	v := engine.From(ctx)
	return cache.Remember(v.Cache, detailsOf{policy}, func() (details PolicyDetails, err error) {
		if shown, err := manages(v, policy); !shown {
			return details, err
		}
		tree, err := v.Facts.Tree(policy.RootID)
		if err != nil {
			return details, err
		}
		for _, id := range policy.RoleIDs {
			if role := tree.Role(id); role != nil {
				details.Roles = append(details.Roles, role)
			}
		}
		v.Facts.ExpectActors(policy.UserIDs...)
		for _, id := range policy.UserIDs {
			contributor, err := v.Facts.Contributor(id)
			if err != nil {
				return details, err
			}
			if user, isUser := contributor.(*store.User); contributor != nil && (!isUser || user.DeletedAt == 0) {
				details.Users = append(details.Users, contributor)
			}
		}
		if details.MemberOf, err = visible(v, policy.MemberOfIDs); err != nil {
			return details, err
		}
		details.Creator, err = v.Facts.User(policy.CreatorID)
		return details, err
	})
}
