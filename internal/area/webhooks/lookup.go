package webhooks

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

var oldestFirst = paging.Order[*store.Webhook]{Column: "id", Key: func(w *store.Webhook) string { return string(w.ID) }}

// Find returns a webhook, or nil unless the caller holds UPDATE on its
// community or owns its bot.
func (s *Service) Find(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return fault.Optional(manageable(engine.From(ctx), id))
}

// List returns the webhooks set on a community, oldest first. It needs UPDATE.
func (s *Service) List(ctx context.Context, community *store.Community, args paging.Args) (*paging.Page[*store.Webhook], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).RequireFollow(); err != nil {
		return nil, err
	}
	return paging.Query(ownedBy(v.DB(), community.ID, ""), args, oldestFirst)
}

// OfBot returns a bot's webhooks, oldest first. It is FORBIDDEN to all but its
// owner and acting platform admins.
func (s *Service) OfBot(ctx context.Context, bot store.ID, args paging.Args) (*paging.Page[*store.Webhook], error) {
	v := engine.From(ctx)
	allowed, err := ownsBot(v, bot)
	if err != nil {
		return nil, err
	}
	if !allowed {
		return nil, fault.New(fault.Forbidden, "Only a bot's owner sees its webhooks.")
	}
	return paging.Query(ownedBy(v.DB(), "", bot), args, oldestFirst)
}

// manageable returns a webhook that the caller may manage. Any other is NOT_FOUND.
func manageable(v *engine.View, id store.ID) (*store.Webhook, error) {
	hook, err := store.Find[store.Webhook](v.DB(), id)
	if err != nil {
		return nil, err
	}
	if hook == nil {
		return nil, fault.Missing("webhook")
	}
	var allowed bool
	switch {
	case hook.OfService:
		allowed = keptBy(v, hook.BotID)
	case hook.BotID != "":
		allowed, err = ownsBot(v, hook.BotID)
	default:
		allowed, err = decide.Ask(v).In(hook.CommunityID).CanFollow()
	}
	if err != nil {
		return nil, err
	}
	if !allowed {
		return nil, fault.Missing("webhook")
	}
	return hook, nil
}

func ownsBot(v *engine.View, id store.ID) (bool, error) {
	bot, err := v.Facts.User(id)
	return bot != nil && (v.Caller().Admin || bot.BotOwnerID == v.Caller().UserID), err
}
