package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/store"
)

type (
	policyMutations resolver
	policyTypes     resolver

	policyResolver resolver
)

func (r policyTypes) Policy() generated.PolicyResolver { return policyResolver(r) }

func (r policyMutations) CreatePolicy(ctx context.Context, input policies.CreateInput) (*store.Policy, error) {
	return r.app.Policies.Create(ctx, input)
}

func (r policyMutations) UpdatePolicy(ctx context.Context, input policies.UpdateInput, replaces *policies.UpdateInput) (*store.Policy, error) {
	input.Replaces = replaces
	return r.app.Policies.Update(ctx, input)
}

func (r policyMutations) DeletePolicy(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Policies.Delete(ctx, id)
}

func (r policyMutations) SetMemberVariables(ctx context.Context, input membership.MemberInput, variables, replaces map[string]any) (*store.Membership, error) {
	return r.app.Policies.SetVariables(ctx, input, variables, replaces)
}

func (r membershipResolver) Variables(ctx context.Context, m *store.Membership) (map[string]any, error) {
	return r.app.Policies.Variables(ctx, m)
}

func (r communityResolver) Policies(ctx context.Context, c *store.Community, first *int, after *string) (*model.PolicyConnection, error) {
	return r.app.Policies.List(ctx, c, page(first, after))
}

func (r policyResolver) Community(ctx context.Context, policy *store.Policy) (*store.Community, error) {
	return r.app.Communities.Find(ctx, policy.CommunityID)
}

func (r policyResolver) Permissions(ctx context.Context, policy *store.Policy) ([]*roles.Permission, error) {
	return r.app.Policies.Permissions(ctx, policy)
}

func (r policyResolver) Users(ctx context.Context, policy *store.Policy) ([]store.Contributor, error) {
	details, err := r.app.Policies.Details(ctx, policy)
	return details.Users, err
}

func (r policyResolver) Roles(ctx context.Context, policy *store.Policy) ([]*store.Role, error) {
	details, err := r.app.Policies.Details(ctx, policy)
	return details.Roles, err
}

func (r policyResolver) MemberOf(ctx context.Context, policy *store.Policy) ([]*store.Community, error) {
	details, err := r.app.Policies.Details(ctx, policy)
	return details.MemberOf, err
}

func (r policyResolver) CreatedBy(ctx context.Context, policy *store.Policy) (*store.User, error) {
	details, err := r.app.Policies.Details(ctx, policy)
	return details.Creator, err
}
