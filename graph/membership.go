package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	membershipMutations resolver
	membershipTypes     resolver

	membershipResolver resolver
)

func (r membershipTypes) Membership() generated.MembershipResolver { return membershipResolver(r) }

func (r membershipMutations) JoinCommunity(ctx context.Context, input membership.JoinInput) (*store.Membership, error) {
	return r.app.Memberships.Join(ctx, input)
}

func (r membershipMutations) LeaveCommunity(ctx context.Context, communityID store.ID, contributorID *store.ID) (store.ID, error) {
	return communityID, r.app.Memberships.Leave(ctx, membership.MemberInput{CommunityID: communityID, ContributorID: given(contributorID)})
}

func (r membershipMutations) AssignMemberToCommunity(ctx context.Context, input membership.AssignInput) (*model.AssignResult, error) {
	result, err := r.app.Memberships.Assign(ctx, input)
	return &model.AssignResult{Membership: result.Membership, Invitation: model.NewInvitation(result.Invitation), AlreadyMember: result.AlreadyMember}, err
}

func (r membershipMutations) RemoveMemberFromCommunity(ctx context.Context, input membership.MemberInput) (store.ID, error) {
	return input.ContributorID, r.app.Memberships.Remove(ctx, input)
}

func (r membershipMutations) AssignRole(ctx context.Context, input roles.GrantInput) (*store.Membership, error) {
	return r.app.Roles.Assign(ctx, input)
}

func (r membershipMutations) RemoveRole(ctx context.Context, input roles.GrantInput) (*store.Membership, error) {
	return r.app.Roles.Remove(ctx, input)
}

func (r communityResolver) Roles(ctx context.Context, c *store.Community) ([]*store.Role, error) {
	return r.app.Roles.List(ctx, c)
}

func (r communityResolver) Members(ctx context.Context, c *store.Community, search *string, first *int, after *string) (*model.MembershipConnection, error) {
	return r.app.Memberships.Members(ctx, c, given(search), page(first, after))
}

func (r communityResolver) MyMembershipStatus(ctx context.Context, c *store.Community, contributorID *store.ID) (membership.Status, error) {
	return r.app.Memberships.Status(ctx, c, given(contributorID))
}

func (r communityResolver) MyMembership(ctx context.Context, c *store.Community, contributorID *store.ID) (*store.Membership, error) {
	return r.app.Memberships.Own(ctx, c, given(contributorID))
}

func (r userResolver) Memberships(ctx context.Context, user *store.User, first *int, after *string) (*model.MembershipConnection, error) {
	return r.app.Memberships.Profile(ctx, user.ID, page(first, after))
}

func (r organizationResolver) Memberships(ctx context.Context, c *store.Community, first *int, after *string) (*model.MembershipConnection, error) {
	return r.app.Memberships.Profile(ctx, c.ID, page(first, after))
}

func (r membershipResolver) Community(ctx context.Context, m *store.Membership) (*store.Community, error) {
	return model.CommunityOf(ctx, m.CommunityID)
}

func (r membershipResolver) Contributor(ctx context.Context, m *store.Membership) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(m.ContributorID)
}

func (r membershipResolver) Email(ctx context.Context, m *store.Membership) (*string, error) {
	return r.app.Memberships.Email(ctx, m)
}

func (r membershipResolver) HeldRoles(ctx context.Context, m *store.Membership) ([]*membership.HeldRole, error) {
	return r.app.Memberships.Roles(ctx, m)
}

func (r membershipResolver) Roles(ctx context.Context, m *store.Membership) ([]*store.Role, error) {
	held, err := r.HeldRoles(ctx, m)
	list := make([]*store.Role, len(held))
	for i := range held {
		list[i] = held[i].Role
	}
	return list, err
}
