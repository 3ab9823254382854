package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	banMutations resolver
	banTypes     resolver

	banResolver resolver
)

func (r banTypes) Ban() generated.BanResolver { return banResolver(r) }

func (r banMutations) BanMember(ctx context.Context, input membership.MemberInput, reason *string) (store.ID, error) {
	return input.ContributorID, r.app.Bans.Ban(ctx, input, given(reason))
}

func (r banMutations) UnbanMember(ctx context.Context, input membership.MemberInput) (store.ID, error) {
	return input.ContributorID, r.app.Bans.Unban(ctx, input)
}

func (r communityResolver) Bans(ctx context.Context, c *store.Community, first *int, after *string) (*model.BanConnection, error) {
	return r.app.Bans.List(ctx, c, page(first, after))
}

func (r communityResolver) InheritedBans(ctx context.Context, c *store.Community, first *int, after *string) (*model.BanConnection, error) {
	return r.app.Bans.Inherited(ctx, c, page(first, after))
}

func (r banResolver) Contributor(ctx context.Context, ban *store.Ban) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(ban.ContributorID)
}

func (r banResolver) Community(ctx context.Context, ban *store.Ban) (*store.Community, error) {
	return model.CommunityOf(ctx, ban.CommunityID)
}

func (r banResolver) Reason(_ context.Context, ban *store.Ban) (*string, error) {
	return nullable.Text(ban.Note), nil
}

func (r banResolver) CreatedBy(ctx context.Context, ban *store.Ban) (*store.User, error) {
	return engine.From(ctx).Facts.Author(ban.CreatorID)
}
