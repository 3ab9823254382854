package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/store"
)

type (
	userQueries   resolver
	userMutations resolver
	userTypes     resolver

	userResolver resolver
)

func (r userTypes) User() generated.UserResolver { return userResolver(r) }

func (r userQueries) Me(ctx context.Context) (*store.User, error) {
	return r.app.Identity.Me(ctx)
}

func (r userQueries) User(ctx context.Context, id store.ID) (*store.User, error) {
	return r.app.Identity.Find(ctx, string(id))
}

func (r userQueries) Users(ctx context.Context, search *string, first *int, after *string) (*model.UserConnection, error) {
	return r.app.Identity.List(ctx, given(search), page(first, after))
}

func (r userMutations) CreateUser(ctx context.Context, input identity.CreateInput) (*store.User, error) {
	return r.app.Identity.Create(ctx, input)
}

func (r userMutations) UpdateUser(ctx context.Context, input identity.UpdateInput, replaces *identity.UpdateInput) (*store.User, error) {
	input.Replaces = replaces
	return r.app.Identity.Update(ctx, input)
}

func (r userMutations) DeleteUser(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Identity.Delete(ctx, id)
}

func (r userMutations) SuspendUser(ctx context.Context, id store.ID) (*store.User, error) {
	return r.app.Identity.Suspend(ctx, id)
}

func (r userMutations) RestoreUser(ctx context.Context, id store.ID) (*store.User, error) {
	return r.app.Identity.Unsuspend(ctx, id)
}

func (r userMutations) MergeUsers(ctx context.Context, from, into store.ID) (*store.User, error) {
	return r.app.Identity.Merge(ctx, from, into)
}

func (r userMutations) CreateAccessToken(ctx context.Context, input identity.TokenInput) (*identity.NewToken, error) {
	return r.app.Identity.CreateToken(ctx, input)
}

func (r userMutations) RevokeAccessToken(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Identity.RevokeToken(ctx, id)
}

func (r userResolver) Email(ctx context.Context, user *store.User) (*string, error) {
	return r.app.Identity.Account(ctx, user).Email, nil
}

func (r userResolver) EmailVerified(ctx context.Context, user *store.User) (*bool, error) {
	return r.app.Identity.Account(ctx, user).EmailVerified, nil
}

func (r userResolver) PendingEmail(ctx context.Context, user *store.User) (*string, error) {
	return r.app.Identity.Account(ctx, user).PendingEmail, nil
}

func (r userResolver) ExternalID(ctx context.Context, user *store.User) (*string, error) {
	return r.app.Identity.ExternalID(ctx, user)
}

func (r userResolver) Suspended(ctx context.Context, user *store.User) (*bool, error) {
	return r.app.Identity.Account(ctx, user).Suspended, nil
}

func (r userResolver) IsPlatformAdmin(ctx context.Context, user *store.User) (*bool, error) {
	return r.app.Identity.Account(ctx, user).PlatformAdmin, nil
}

func (r userResolver) AccessTokens(ctx context.Context, user *store.User, first *int, after *string) (*model.AccessTokenConnection, error) {
	return r.app.Identity.Tokens(ctx, user, store.BearerToken, page(first, after))
}
