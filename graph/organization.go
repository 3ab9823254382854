package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/store"
)

type (
	organizationResolver struct{ card }
)

func (r root) Organization() generated.OrganizationResolver { return organizationResolver{card(r)} }

func (r queryResolver) Organization(ctx context.Context, id store.ID) (*store.Community, error) {
	return r.visited(ctx)(r.app.Communities.FindRoot(ctx, store.Organization, id))
}

func (r queryResolver) Organizations(ctx context.Context, search *string, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Roots(ctx, store.Organization, given(search), page(first, after))
}

func (r mutationResolver) CreateOrganization(ctx context.Context, input community.CreateInput) (*store.Community, error) {
	return r.app.Communities.Create(ctx, store.Organization, input)
}

func (r mutationResolver) UpdateOrganization(ctx context.Context, input community.UpdateInput) (*store.Community, error) {
	return r.app.Communities.Update(ctx, store.Organization, input)
}

func (r mutationResolver) DeleteOrganization(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Organization, id)
}

func (r queryResolver) MyOrganizations(ctx context.Context, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Represented(ctx, page(first, after))
}
