package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	signInQueries   resolver
	signInMutations resolver
	signInTypes     resolver

	accessTokenResolver resolver
)

func (r signInTypes) AccessToken() generated.AccessTokenResolver { return accessTokenResolver(r) }

func (r signInQueries) SignInOptions(context.Context) (*signin.Options, error) {
	return r.app.SignIn.Options(), nil
}

func (r signInQueries) SignInLink(ctx context.Context, code string) (*signin.Link, error) {
	return r.app.SignIn.Link(ctx, code)
}

func (r signInMutations) RequestSignInLink(ctx context.Context, email string, returnTo *string) (bool, error) {
	return true, r.app.SignIn.RequestLink(ctx, email, given(returnTo))
}

func (r userResolver) NameIsMadeUp(ctx context.Context, user *store.User) (*bool, error) {
	return r.app.Identity.Account(ctx, user).NameIsMadeUp, nil
}

func (r userResolver) SignIns(ctx context.Context, user *store.User, first *int, after *string) (*model.AccessTokenConnection, error) {
	return r.app.Identity.Tokens(ctx, user, store.CookieToken, page(first, after))
}

func (r accessTokenResolver) IsCurrent(ctx context.Context, token *store.AccessToken) (bool, error) {
	return engine.From(ctx).Caller().TokenID == token.ID, nil
}
