package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

type (
	accessQueries resolver
	accessTypes   resolver

	userContextResolver resolver
	changeResolver      resolver
)

func (r accessTypes) UserContext() generated.UserContextResolver         { return userContextResolver(r) }
func (r accessTypes) PrivilegeChange() generated.PrivilegeChangeResolver { return changeResolver(r) }
func (r accessTypes) ActionChange() generated.ActionChangeResolver       { return changeResolver(r) }

func (r accessQueries) CheckPermission(ctx context.Context, input asking.AccessQuery) (bool, error) {
	return r.app.Asking.Check(ctx, input)
}

func (r accessQueries) CheckPermissions(ctx context.Context, inputs []*asking.AccessQuery) ([]bool, error) {
	return r.app.Asking.CheckAll(ctx, inputs)
}

func (r accessQueries) ExplainPermission(ctx context.Context, input asking.AccessQuery) (*asking.Decision, error) {
	return r.app.Asking.Explain(ctx, input)
}

func (r accessQueries) WhoCan(ctx context.Context, communityID store.ID, action string, environment map[string]any, first *int, after *string) (*model.ContributorConnection, error) {
	return r.app.Asking.WhoCan(ctx, asking.AccessQuery{CommunityID: communityID, Action: action, Environment: environment}, page(first, after))
}

func (r accessQueries) Audience(ctx context.Context, communityID store.ID, action string, environment map[string]any) (*string, error) {
	return r.app.Asking.Audience(ctx, asking.AccessQuery{CommunityID: communityID, Action: action, Environment: environment})
}

func (r accessQueries) WhereCan(ctx context.Context, user *string, action string, hubID *store.ID, environment map[string]any, first *int, after *string) (*communityPage, error) {
	return r.app.Asking.WhereCan(ctx, asking.AccessQuery{CommunityID: given(hubID), Action: action, User: given(user), Environment: environment}, page(first, after))
}

func (r accessQueries) UserContext(ctx context.Context, communityID store.ID, user *string, environment map[string]any) (*asking.UserContext, error) {
	return r.app.Asking.UserContext(ctx, asking.AccessQuery{CommunityID: communityID, User: given(user), Environment: environment})
}

func (r userContextResolver) Resources(ctx context.Context, c *asking.UserContext, first *int, after *string) (*model.ResourceConnection, error) {
	return r.app.Asking.Resources(ctx, c, page(first, after))
}

func (r resourceResolver) PermittedActions(ctx context.Context, resource *store.Resource, communityID store.ID, user *string, environment map[string]any) ([]string, error) {
	in := asking.AccessQuery{CommunityID: communityID, ResourceID: resource.ID, User: given(user), Environment: environment}
	if around := enclosing[asking.UserContext](ctx); around != nil {
		if user == nil {
			in.User = around.Named
		}
		if environment == nil {
			in.Environment = around.Environment
		}
	}
	if list := enclosing[model.ResourceConnection](ctx); list != nil {
		asking.ExpectResources(engine.From(ctx), list)
	}
	return r.app.Asking.PermittedActions(ctx, in)
}

// enclosing returns the nearest object of a type that the field lies within, or nil.
func enclosing[T any](ctx context.Context) *T {
	for field := graphql.GetFieldContext(ctx); field != nil; field = field.Parent {
		if around, ok := field.Result.(*T); ok {
			return around
		}
	}
	return nil
}

func (r authorizationResolver) MyActions(_ context.Context, standing *decide.Standing) ([]string, error) {
	return asking.Actions(standing), nil
}

func (r accessQueries) PreviewHubPreference(ctx context.Context, input community.PreferenceInput) ([]*asking.Change, error) {
	return r.app.Asking.PreviewPreference(ctx, input)
}

func (r accessQueries) PreviewPermissions(ctx context.Context, roleID store.ID, permissions []*model.PermissionInput, environment map[string]any) ([]*asking.Change, error) {
	return r.app.Asking.PreviewPermissions(ctx, roleID, permissions, environment)
}

func (r changeResolver) Contributors(ctx context.Context, change *asking.Change, first *int, after *string) (*model.ContributorConnection, error) {
	return r.app.Asking.Affected(ctx, change, page(first, after))
}
