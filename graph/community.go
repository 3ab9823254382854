package graph

import (
	"context"

	"github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

type (
	communityQueries resolver
	communityTypes   resolver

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

func (r authorizationResolver) MyPrivileges(_ context.Context, standing *decide.Standing) ([]authorization.Action, error) {
	return standing.Privileges(), nil
}
