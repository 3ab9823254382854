package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/groups"
	"github.com/kith-server/kith/internal/store"
)

type (
	groupQueries   resolver
	groupMutations resolver
	groupTypes     resolver

	groupResolver struct{ card }
)

func (r groupTypes) Group() generated.GroupResolver { return groupResolver{card(r)} }

func (r groupQueries) Group(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.Find(ctx, id, store.Group)
	return countVisit(ctx, r.app, found, err)
}

func (r groupQueries) Groups(ctx context.Context, resourceID *store.ID, search *string, first *int, after *string) (*communityPage, error) {
	return groups.List(ctx, resourceID, given(search), page(first, after))
}

func (r groupMutations) CreateGroup(ctx context.Context, input model.CreateGroupInput) (*store.Community, error) {
	return r.app.Communities.Create(ctx, store.Group, community.CreateInput{
		DisplayName: input.Name, GroupType: input.Type, Description: input.Description,
		ExternalID: input.ExternalID, OwnerID: input.OwnerID, Discoverability: input.Discoverability,
	})
}

func (r groupMutations) UpdateGroup(ctx context.Context, input model.UpdateGroupInput, replaces *model.UpdateGroupInput) (*store.Community, error) {
	update := groupUpdate(&input)
	update.Replaces = groupUpdate(replaces)
	return r.app.Communities.Update(ctx, store.Group, *update)
}

// groupUpdate puts an input, or nil, in the area's terms.
func groupUpdate(input *model.UpdateGroupInput) *community.UpdateInput {
	if input == nil {
		return nil
	}
	return &community.UpdateInput{ID: input.ID, DisplayName: input.Name, GroupType: input.Type, Description: input.Description, ExternalID: input.ExternalID}
}

func (r groupMutations) DeleteGroup(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Group, id)
}

func (r communityResolver) Group(_ context.Context, c *store.Community) (*store.Community, error) {
	if c.Kind != store.Group {
		return nil, nil
	}
	return c, nil
}

func (r groupResolver) Name(_ context.Context, group *store.Community) (string, error) {
	return group.DisplayName, nil
}

func (r groupResolver) Type(_ context.Context, group *store.Community) (string, error) {
	return group.GroupType, nil
}

func (r groupResolver) Owner(ctx context.Context, group *store.Community) (*store.User, error) {
	return groups.Owner(ctx, group)
}
