package graph

import (
	"context"

	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/graph/internal/model"
	"github.com/kith-server/kith/internal/area/bots"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

type (
	botQueries   resolver
	botMutations resolver
	botTypes     resolver

	botResolver        resolver
	botEventResolver   resolver
	ruleChangeResolver resolver
)

func (r botTypes) Bot() generated.BotResolver           { return botResolver(r) }
func (r botTypes) BotEvent() generated.BotEventResolver { return botEventResolver(r) }
func (r botTypes) MembershipRuleChange() generated.MembershipRuleChangeResolver {
	return ruleChangeResolver(r)
}

func (r botQueries) Bot(ctx context.Context, id store.ID) (*store.Bot, error) {
	return r.app.Bots.Find(ctx, id)
}

func (r userResolver) Bots(ctx context.Context, user *store.User, first *int, after *string) (*model.BotConnection, error) {
	return r.app.Bots.List(ctx, user, page(first, after))
}

func (r membershipResolver) BotStatus(ctx context.Context, m *store.Membership) (*bots.Status, error) {
	return r.app.Bots.Status(ctx, m)
}

func (r botMutations) CreateBot(ctx context.Context, input bots.CreateInput) (*bots.Created, error) {
	return r.app.Bots.Create(ctx, input)
}

func (r botMutations) UpdateBot(ctx context.Context, input bots.UpdateInput, replaces *bots.UpdateInput) (*store.Bot, error) {
	input.Replaces = replaces
	return r.app.Bots.Update(ctx, input)
}

func (r botMutations) RotateBotToken(ctx context.Context, id store.ID) (*identity.NewToken, error) {
	return r.app.Bots.RotateToken(ctx, id)
}

func (r botMutations) TransferBot(ctx context.Context, id, ownerID store.ID) (*store.User, error) {
	return r.app.Bots.HandOver(ctx, id, ownerID)
}

func (r botMutations) DeleteBot(ctx context.Context, id store.ID) (store.ID, error) {
	return id, r.app.Bots.Delete(ctx, id)
}

func (r botMutations) CreateBotWebhook(ctx context.Context, botID store.ID, url string, eventTypes []store.BotEventType) (*webhooks.Secret, error) {
	return r.app.Bots.CreateWebhook(ctx, botID, url, eventTypes)
}

func (r botResolver) User(ctx context.Context, bot *store.Bot) (*store.User, error) {
	return engine.From(ctx).Facts.User(bot.ID)
}

func (r botResolver) Webhooks(ctx context.Context, bot *store.Bot, first *int, after *string) (*model.WebhookConnection, error) {
	return r.app.Webhooks.OfBot(ctx, bot.ID, page(first, after))
}

func (r botQueries) BotEvents(ctx context.Context, first *int, after *string) (*model.BotEventConnection, error) {
	return r.app.Bots.Events(ctx, page(first, after))
}

func (r subscriptionResolver) BotEvent(ctx context.Context, after *store.ID) (<-chan *store.BotEvent, error) {
	stream, err := r.app.Bots.Follow(ctx, given(after))
	return channel(ctx, stream), err
}

func (r botEventResolver) Post(ctx context.Context, event *store.BotEvent) (*store.Post, error) {
	return r.app.Bots.Post(ctx, event)
}

func (r botEventResolver) Contributor(ctx context.Context, event *store.BotEvent) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(event.ContributorID)
}

func (r botEventResolver) Actor(ctx context.Context, event *store.BotEvent) (*store.User, error) {
	return engine.From(ctx).Facts.Author(event.ActorID)
}

func (r ruleChangeResolver) Contributor(ctx context.Context, change *store.RuleChange) (store.Contributor, error) {
	return engine.From(ctx).Facts.Contributor(change.ContributorID)
}
