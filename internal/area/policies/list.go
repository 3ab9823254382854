package policies

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// List lists the policies in force, set on a community or below it, that the
// caller manages, oldest first. It needs MANAGE_ROLES and UPDATE.
func (s *Service) List(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Policy], error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	if !roles.Manages(caller) {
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
		return roles.ManagesPolicy(v, policy)
	})
}

// Details are who made a policy, and whom it binds.
type Details struct {
	Creator  *store.User
	Users    []store.Contributor
	Roles    []*store.Role
	MemberOf []*store.Community
}

type detailsKey struct{ *store.Policy }

// Details returns a policy's details to a caller who manages it, less whatever is
// hidden or has been deleted. To anyone else they are empty.
func (s *Service) Details(ctx context.Context, policy *store.Policy) (Details, error) {
	v := engine.From(ctx)
	return cache.Remember(v.Cache, detailsKey{policy}, func() (details Details, err error) {
		if shown, err := roles.ManagesPolicy(v, policy); !shown {
			return details, err
		}
		return detailsOf(v, policy)
	})
}

func detailsOf(v *engine.View, policy *store.Policy) (details Details, err error) {
	tree, err := v.Facts.Tree(policy.RootID)
	if err != nil {
		return details, err
	}
	for _, id := range policy.RoleIDs {
		if role := tree.Role(id); role != nil {
			details.Roles = append(details.Roles, role)
		}
	}
	named, err := v.Facts.Contributors(policy.UserIDs)
	if err != nil {
		return details, err
	}
	for _, contributor := range named {
		if user, isUser := contributor.(*store.User); !isUser || user.DeletedAt == 0 {
			details.Users = append(details.Users, contributor)
		}
	}
	details.MemberOf, err = roles.VisibleCommunities(v, policy.MemberOfIDs)
	if err != nil {
		return details, err
	}
	details.Creator, err = v.Facts.Author(policy.CreatorID)
	return details, err
}

// Permissions returns the permissions of a policy that the caller has in hand.
func (s *Service) Permissions(ctx context.Context, policy *store.Policy) ([]*roles.Permission, error) {
	return roles.ShowPermissions(engine.From(ctx), policy.OwnPermissions)
}
