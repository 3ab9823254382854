package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	rulesMutations resolver
	rulesTypes     resolver

	communityRulesResolver resolver
	acceptanceResolver     resolver
)

func (r rulesTypes) CommunityRules() generated.CommunityRulesResolver {
	return communityRulesResolver(r)
}
func (r rulesTypes) Acceptance() generated.AcceptanceResolver { return acceptanceResolver(r) }

func (r rulesMutations) PublishCommunityRules(ctx context.Context, communityID store.ID, text string, replaces *store.ID) (*store.CommunityRules, error) {
	return r.app.Memberships.PublishRules(ctx, communityID, text, replaces)
}

func (r rulesMutations) AcceptCommunityRules(ctx context.Context, rulesID store.ID, contributorID *store.ID) (*store.Community, error) {
	return r.app.Memberships.AcceptRules(ctx, rulesID, given(contributorID))
}

func (r communityResolver) Rules(ctx context.Context, c *store.Community) (*store.CommunityRules, error) {
	return engine.From(ctx).Facts.CommunityRules(c.RulesID)
}

func (r communityResolver) RulesHistory(ctx context.Context, c *store.Community, first *int, after *string) (*model.CommunityRulesConnection, error) {
	return r.app.Memberships.RulesHistory(ctx, c, page(first, after))
}

func (r communityResolver) RulesToAccept(ctx context.Context, c *store.Community, contributorID *store.ID) ([]*store.CommunityRules, error) {
	return r.app.Memberships.RulesToAccept(ctx, c, given(contributorID))
}

func (r communityRulesResolver) Community(ctx context.Context, rules *store.CommunityRules) (*store.Community, error) {
	return model.CommunityOf(ctx, rules.CommunityID)
}

func (r communityRulesResolver) Acceptances(ctx context.Context, rules *store.CommunityRules, first *int, after *string) (*model.AcceptanceConnection, error) {
	return r.app.Memberships.Acceptances(ctx, rules, page(first, after))
}

func (r acceptanceResolver) Contributor(ctx context.Context, a *store.Acceptance) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(a.ContributorID)
}

func (r acceptanceResolver) AcceptedBy(ctx context.Context, a *store.Acceptance) (*store.User, error) {
	if a.Imported { // Whoever attested it accepted nothing.
		return nil, nil
	}
	return engine.From(ctx).Facts.Author(a.UserID)
}
