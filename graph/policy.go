package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/store"
)

type policyResolver root

func (r root) Policy() generated.PolicyResolver { return policyResolver(r) }

func (r mutationResolver) CreatePolicy(ctx context.Context, input roles.CreatePolicyInput) (*store.Policy, error) {
	return r.app.Roles.CreatePolicy(ctx, input)
}

func (r mutationResolver) UpdatePolicy(ctx context.Context, input roles.UpdatePolicyInput) (*store.Policy, error) {
	return r.app.Roles.UpdatePolicy(ctx, input)
}

func (r mutationResolver) DeletePolicy(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Roles.DeletePolicy(ctx, id)
}

func (r mutationResolver) SetMemberVariables(ctx context.Context, input membership.MemberInput, variables map[string]any) (*store.Membership, error) {
	return r.app.Roles.SetVariables(ctx, input, variables)
}

func (r membershipResolver) Variables(ctx context.Context, m *store.Membership) (map[string]any, error) {
	return r.app.Roles.Variables(ctx, m)
}

func (r communityResolver) Policies(ctx context.Context, c *store.Community, first *int, after *string) (*model.PolicyConnection, error) {
	return r.app.Roles.Policies(ctx, c, page(first, after))
}

func (r policyResolver) Community(ctx context.Context, policy *store.Policy) (*store.Community, error) {
	return r.app.Communities.Find(ctx, policy.CommunityID)
}

func (r policyResolver) Permissions(ctx context.Context, policy *store.Policy) ([]*roles.Permission, error) {
	return r.app.Roles.PolicyPermissions(ctx, policy)
}

func (r policyResolver) Users(ctx context.Context, policy *store.Policy) ([]store.Contributor, error) {
	details, err := r.app.Roles.PolicyDetails(ctx, policy)
	return details.Users, err
}

func (r policyResolver) Roles(ctx context.Context, policy *store.Policy) ([]*store.Role, error) {
	details, err := r.app.Roles.PolicyDetails(ctx, policy)
	return details.Roles, err
}

func (r policyResolver) MemberOf(ctx context.Context, policy *store.Policy) ([]*store.Community, error) {
	details, err := r.app.Roles.PolicyDetails(ctx, policy)
	return details.MemberOf, err
}

func (r policyResolver) CreatedBy(ctx context.Context, policy *store.Policy) (*store.User, error) {
	details, err := r.app.Roles.PolicyDetails(ctx, policy)
	return details.Creator, err
}
