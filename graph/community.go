package graph

import (
	"cmp"
	"context"

	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

type (
	communityQueries   resolver
	communityMutations resolver
	communityTypes     resolver

	// card serves what every kind of community has.
	card                  resolver
	communityResolver     struct{ card }
	authorizationResolver resolver
)

func (r communityTypes) Community() generated.CommunityResolver { return communityResolver{card(r)} }
func (r communityTypes) Authorization() generated.AuthorizationResolver {
	return authorizationResolver(r)
}

func (r communityQueries) Community(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.Find(ctx, id)
	return countVisit(ctx, r.app, found, err)
}

func (r card) Authorization(ctx context.Context, c *store.Community) (*decide.Standing, error) {
	return decide.Ask(engine.From(ctx)).AtCard(c).Standing()
}

func (r card) Community(_ context.Context, c *store.Community) (*store.Community, error) {
	return c, nil
}

func (r card) Archived(ctx context.Context, c *store.Community) (bool, error) {
	return r.app.Communities.Archived(ctx, c)
}

func (r card) Parent(ctx context.Context, c *store.Community) (*store.Community, error) {
	return engine.From(ctx).Facts.Community(c.ParentID)
}

func (r card) Children(ctx context.Context, c *store.Community, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Children(ctx, c, page(first, after))
}

func (r communityResolver) Authorization(ctx context.Context, c *store.Community, contributorID *store.ID) (*decide.Standing, error) {
	return decide.Ask(engine.From(ctx)).For(given(contributorID)).AtCard(c).Standing()
}

func (r communityResolver) ExternalID(_ context.Context, c *store.Community) (*string, error) {
	return nullable.Text(string(c.ExternalRef)), nil
}

func (r communityResolver) Discoverability(ctx context.Context, c *store.Community) (store.Discoverability, error) {
	place, err := engine.From(ctx).Facts.PlaceOf(c)
	if err != nil {
		return "", err
	}
	return place.RootDiscoverability(), nil
}

func (r communityMutations) SetDiscoverability(ctx context.Context, communityID store.ID, value store.Discoverability, replaces *store.Discoverability) (*store.Community, error) {
	return r.app.Communities.SetDiscoverability(ctx, communityID, value, replaces)
}

func (r authorizationResolver) ID(_ context.Context, standing *decide.Standing) (store.ID, error) {
	return standing.Place.ID + ":" + cmp.Or(standing.Actor.ID, "anonymous"), nil
}

func (r authorizationResolver) MyPrivileges(_ context.Context, standing *decide.Standing) ([]authorization.Action, error) {
	return standing.Privileges(), nil
}
