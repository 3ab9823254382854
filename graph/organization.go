package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/store"
)

type (
	organizationQueries   resolver
	organizationMutations resolver
	organizationTypes     resolver

	organizationResolver struct{ card }
)

func (r organizationTypes) Organization() generated.OrganizationResolver {
	return organizationResolver{card(r)}
}

func (r organizationQueries) Organization(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.FindRoot(ctx, store.Organization, id)
	return countVisit(ctx, r.app, found, err)
}

func (r organizationQueries) Organizations(ctx context.Context, search *string, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Roots(ctx, store.Organization, given(search), page(first, after))
}

func (r organizationMutations) CreateOrganization(ctx context.Context, input community.CreateInput) (*store.Community, error) {
	return r.app.Communities.Create(ctx, store.Organization, input)
}

func (r organizationMutations) UpdateOrganization(ctx context.Context, input community.UpdateInput, replaces *community.UpdateInput) (*store.Community, error) {
	input.Replaces = replaces
	return r.app.Communities.Update(ctx, store.Organization, input)
}

func (r organizationMutations) DeleteOrganization(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Organization, id)
}

func (r organizationQueries) MyOrganizations(ctx context.Context, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Represented(ctx, page(first, after))
}
