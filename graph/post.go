package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	postMutations resolver
	postTypes     resolver

	postResolver resolver
)

func (r postTypes) Post() generated.PostResolver { return postResolver(r) }

func (r postMutations) CreatePost(ctx context.Context, communityID store.ID, kind store.PostKind, text string) (*store.Post, error) {
	return r.app.Posts.Create(ctx, communityID, kind, text)
}

func (r postMutations) DeletePost(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Posts.Delete(ctx, id)
}

func (r communityResolver) Posts(ctx context.Context, c *store.Community, kind *store.PostKind, first *int, after *string) (*model.PostConnection, error) {
	return r.app.Posts.List(ctx, c, kind, page(first, after))
}

func (r postResolver) Author(ctx context.Context, post *store.Post) (*store.User, error) {
	return engine.From(ctx).Facts.Author(post.AuthorID)
}

func (r postResolver) Community(ctx context.Context, post *store.Post) (*store.Community, error) {
	return model.CommunityOf(ctx, post.CommunityID)
}
