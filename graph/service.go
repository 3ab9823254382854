package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/store"
)

type (
	serviceQueries   resolver
	serviceMutations resolver
	serviceTypes     resolver

	serviceResolver resolver
)

func (r serviceTypes) ServiceAccount() generated.ServiceAccountResolver { return serviceResolver(r) }

func (r serviceQueries) MyServiceAccount(ctx context.Context) (*services.Account, error) {
	return r.app.Services.Own(ctx)
}

func (r serviceQueries) ServiceAccounts(ctx context.Context, first *int, after *string) (*model.ServiceAccountConnection, error) {
	return r.app.Services.List(ctx, "", page(first, after))
}

func (r serviceQueries) InstallationEventTypes(context.Context) ([]string, error) {
	return webhooks.InstallationEventTypes(), nil
}

func (r communityResolver) ServiceAccounts(ctx context.Context, c *store.Community, first *int, after *string) (*model.ServiceAccountConnection, error) {
	return r.app.Services.List(ctx, c.ID, page(first, after))
}

func (r eventResolver) Service(ctx context.Context, event *store.Event) (*services.Account, error) {
	return r.app.Services.Behind(ctx, event)
}

func (r serviceMutations) CreateServiceAccount(ctx context.Context, input services.CreateInput) (*services.NewAccount, error) {
	return r.app.Services.Create(ctx, input)
}

func (r serviceMutations) DeleteServiceAccount(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Services.Delete(ctx, id)
}

func (r serviceMutations) CreateServiceToken(ctx context.Context, serviceID store.ID, name string, expiresAt *store.Instant) (*identity.NewToken, error) {
	return r.app.Services.AddToken(ctx, identity.TokenInput{UserID: serviceID, Name: name, ExpiresAt: given(expiresAt)})
}

func (r serviceMutations) CreateServiceWebhook(ctx context.Context, serviceID *store.ID, url string, eventTypes []string) (*webhooks.Secret, error) {
	return r.app.Webhooks.CreateForService(ctx, given(serviceID), url, eventTypes)
}

func (r serviceResolver) Scopes(_ context.Context, account *services.Account) ([]store.Scope, error) {
	return account.ServiceScopes.List(), nil
}

func (r serviceResolver) Community(ctx context.Context, account *services.Account) (*store.Community, error) {
	return r.app.Communities.Find(ctx, account.ServiceRootID)
}

func (r serviceResolver) Tokens(ctx context.Context, account *services.Account, first *int, after *string) (*model.AccessTokenConnection, error) {
	return r.app.Services.Tokens(ctx, account, page(first, after))
}

func (r serviceResolver) Webhooks(ctx context.Context, account *services.Account, first *int, after *string) (*model.WebhookConnection, error) {
	return r.app.Webhooks.OfService(ctx, account.ID, page(first, after))
}
