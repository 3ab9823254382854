package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type accessTokenResolver root

func (r root) AccessToken() generated.AccessTokenResolver { return accessTokenResolver(r) }

func (r queryResolver) SignInOptions(context.Context) (*signin.Options, error) {
	return r.app.SignIn.Options(), nil
}

func (r queryResolver) SignInLink(ctx context.Context, code string) (*signin.Link, error) {
	return r.app.SignIn.Link(ctx, code)
}

func (r mutationResolver) RequestSignInLink(ctx context.Context, email string, returnTo *string) (bool, error) {
	return true, r.app.SignIn.RequestLink(ctx, email, given(returnTo))
}

func (r userResolver) SignIns(ctx context.Context, user *store.User, first *int, after *string) (*model.AccessTokenConnection, error) {
	return r.app.Identity.Tokens(ctx, user, store.CookieToken, page(first, after))
}

func (r accessTokenResolver) IsCurrent(ctx context.Context, token *store.AccessToken) (bool, error) {
	return engine.From(ctx).Caller().TokenID == token.ID, nil
}
