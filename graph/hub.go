package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/store"
)

type (
	hubResolver         struct{ card }
	challengeResolver   struct{ card }
	opportunityResolver struct{ card }
)

func (r root) Hub() generated.HubResolver                 { return hubResolver{card(r)} }
func (r root) Challenge() generated.ChallengeResolver     { return challengeResolver{card(r)} }
func (r root) Opportunity() generated.OpportunityResolver { return opportunityResolver{card(r)} }

func (r queryResolver) Hub(ctx context.Context, id store.ID) (*store.Community, error) {
	return r.visited(ctx)(r.app.Communities.FindRoot(ctx, store.Hub, id))
}

func (r queryResolver) Hubs(ctx context.Context, search *string, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Roots(ctx, store.Hub, given(search), page(first, after))
}

func (r queryResolver) CanCreateHub(ctx context.Context) (bool, error) {
	return r.app.Communities.CanCreateHub(ctx)
}

func (r mutationResolver) CreateHub(ctx context.Context, input community.CreateInput) (*store.Community, error) {
	return r.app.Communities.Create(ctx, store.Hub, input)
}

func (r mutationResolver) UpdateHub(ctx context.Context, input community.UpdateInput) (*store.Community, error) {
	return r.app.Communities.Update(ctx, store.Hub, input)
}

func (r mutationResolver) DeleteHub(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Hub, id)
}

func (r mutationResolver) UpdateHubPreference(ctx context.Context, input community.PreferenceInput) (*community.Preference, error) {
	return r.app.Communities.SetPreference(ctx, input)
}

func (r hubResolver) Preferences(ctx context.Context, hub *store.Community) ([]*community.Preference, error) {
	return r.app.Communities.Preferences(ctx, hub)
}

func (r hubResolver) Challenges(ctx context.Context, hub *store.Community, first *int, after *string) (*communityPage, error) {
	return r.Children(ctx, hub, first, after)
}

func (r queryResolver) Challenge(ctx context.Context, id store.ID) (*store.Community, error) {
	return r.visited(ctx)(r.app.Communities.Find(ctx, id, store.Challenge))
}

func (r mutationResolver) CreateChallenge(ctx context.Context, input model.CreateChallengeInput) (*store.Community, error) {
	input.ParentID = input.HubID
	return r.app.Communities.Create(ctx, store.Challenge, input.CreateInput)
}

func (r mutationResolver) UpdateChallenge(ctx context.Context, input community.UpdateInput) (*store.Community, error) {
	return r.app.Communities.Update(ctx, store.Challenge, input)
}

func (r mutationResolver) DeleteChallenge(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Challenge, id)
}

func (r challengeResolver) Hub(ctx context.Context, c *store.Community) (*store.Community, error) {
	return r.Parent(ctx, c)
}

func (r challengeResolver) Opportunities(ctx context.Context, c *store.Community, first *int, after *string) (*communityPage, error) {
	return r.Children(ctx, c, first, after)
}

func (r queryResolver) Opportunity(ctx context.Context, id store.ID) (*store.Community, error) {
	return r.visited(ctx)(r.app.Communities.Find(ctx, id, store.Opportunity))
}

func (r mutationResolver) CreateOpportunity(ctx context.Context, input model.CreateOpportunityInput) (*store.Community, error) {
	input.ParentID = input.ChallengeID
	return r.app.Communities.Create(ctx, store.Opportunity, input.CreateInput)
}

func (r mutationResolver) UpdateOpportunity(ctx context.Context, input community.UpdateInput) (*store.Community, error) {
	return r.app.Communities.Update(ctx, store.Opportunity, input)
}

func (r mutationResolver) DeleteOpportunity(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Opportunity, id)
}

func (r opportunityResolver) Challenge(ctx context.Context, c *store.Community) (*store.Community, error) {
	return r.Parent(ctx, c)
}
