package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/store"
)

type (
	hubQueries   resolver
	hubMutations resolver
	hubTypes     resolver

	hubResolver         struct{ card }
	challengeResolver   struct{ card }
	opportunityResolver struct{ card }
)

func (r hubTypes) Hub() generated.HubResolver                 { return hubResolver{card(r)} }
func (r hubTypes) Challenge() generated.ChallengeResolver     { return challengeResolver{card(r)} }
func (r hubTypes) Opportunity() generated.OpportunityResolver { return opportunityResolver{card(r)} }

func (r hubQueries) Hub(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.FindRoot(ctx, store.Hub, id)
	return countVisit(ctx, r.app, found, err)
}

func (r hubQueries) Hubs(ctx context.Context, search *string, first *int, after *string) (*communityPage, error) {
	return r.app.Communities.Roots(ctx, store.Hub, given(search), page(first, after))
}

func (r hubQueries) CanCreateHub(ctx context.Context) (bool, error) {
	return r.app.Communities.CanCreateHub(ctx)
}

func (r hubMutations) CreateHub(ctx context.Context, input community.CreateInput) (*store.Community, error) {
	return r.app.Communities.Create(ctx, store.Hub, input)
}

func (r hubMutations) UpdateHub(ctx context.Context, input community.UpdateInput, replaces *community.UpdateInput) (*store.Community, error) {
	input.Replaces = replaces
	return r.app.Communities.Update(ctx, store.Hub, input)
}

func (r hubMutations) DeleteHub(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Hub, id)
}

func (r hubMutations) UpdateHubPreference(ctx context.Context, input community.PreferenceInput, replaces *community.PreferenceInput) (*community.Preference, error) {
	input.Replaces = replaces
	return r.app.Communities.SetPreference(ctx, input)
}

func (r hubResolver) Preferences(ctx context.Context, hub *store.Community) ([]*community.Preference, error) {
	return r.app.Communities.Preferences(ctx, hub)
}

func (r hubResolver) Challenges(ctx context.Context, hub *store.Community, first *int, after *string) (*communityPage, error) {
	return r.Children(ctx, hub, first, after)
}

func (r hubQueries) Challenge(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.Find(ctx, id, store.Challenge)
	return countVisit(ctx, r.app, found, err)
}

func (r hubMutations) CreateChallenge(ctx context.Context, input model.CreateChallengeInput) (*store.Community, error) {
	input.ParentID = input.HubID
	return r.app.Communities.Create(ctx, store.Challenge, input.CreateInput)
}

func (r hubMutations) UpdateChallenge(ctx context.Context, input community.UpdateInput, replaces *community.UpdateInput) (*store.Community, error) {
	input.Replaces = replaces
	return r.app.Communities.Update(ctx, store.Challenge, input)
}

func (r hubMutations) DeleteChallenge(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Challenge, id)
}

func (r challengeResolver) Hub(ctx context.Context, c *store.Community) (*store.Community, error) {
	return r.Parent(ctx, c)
}

func (r challengeResolver) Opportunities(ctx context.Context, c *store.Community, first *int, after *string) (*communityPage, error) {
	return r.Children(ctx, c, first, after)
}

func (r hubQueries) Opportunity(ctx context.Context, id store.ID) (*store.Community, error) {
	found, err := r.app.Communities.Find(ctx, id, store.Opportunity)
	return countVisit(ctx, r.app, found, err)
}

func (r hubMutations) CreateOpportunity(ctx context.Context, input model.CreateOpportunityInput) (*store.Community, error) {
	input.ParentID = input.ChallengeID
	return r.app.Communities.Create(ctx, store.Opportunity, input.CreateInput)
}

func (r hubMutations) UpdateOpportunity(ctx context.Context, input community.UpdateInput, replaces *community.UpdateInput) (*store.Community, error) {
	input.Replaces = replaces
	return r.app.Communities.Update(ctx, store.Opportunity, input)
}

func (r hubMutations) DeleteOpportunity(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Communities.Delete(ctx, store.Opportunity, id)
}

func (r opportunityResolver) Challenge(ctx context.Context, c *store.Community) (*store.Community, error) {
	return r.Parent(ctx, c)
}
