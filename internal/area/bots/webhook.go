package bots

import (
	"context"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateWebhook sends the events of a bot that the caller owns to a URL, from
// now on. Any other bot is NOT_FOUND. With no types it sends all.
func (s *Service) CreateWebhook(ctx context.Context, bot store.ID, url string, types []store.BotEventType) (*webhooks.Secret, error) {
	return write.Change(ctx, s.writer.On(bot), func(tx *write.Tx) (*webhooks.Secret, error) {
		if _, _, err := owned(tx.View, bot); err != nil {
			return nil, err
		}
		hook := &store.Webhook{BotID: bot, URL: url}
		for _, t := range types {
			hook.EventTypes = append(hook.EventTypes, string(t))
		}
		return s.webhooks.Insert(tx, hook)
	})
}

// WebhookSource gives package webhooks the events for a bot's webhook.
type WebhookSource struct{}

// Types lists what a bot is told.
func (WebhookSource) Types() []string {
	return []string{
		string(store.BotSpawn), string(store.BotDespawn), string(store.BotMessage),
		string(store.BotMemberEnters), string(store.BotMemberExits), string(store.BotRulesActed),
	}
}

// Events selects the events of the webhook's bot that have not been pruned.
func (WebhookSource) Events(db *gorm.DB, hook *store.Webhook) *gorm.DB {
	return unpruned(db).Where("bot_id = ?", hook.BotID)
}

// Payload returns what is sent for the bot's event with a number, or nil if it is gone.
func (WebhookSource) Payload(v *engine.View, _ *store.Webhook, seq int64) (*webhooks.Payload, error) {
	event, err := store.First[store.BotEvent](unpruned(v.DB()).Where("seq = ?", seq))
	if event == nil {
		return nil, err
	}
	data := store.Data{"botID": event.BotID, "communityID": event.CommunityID}
	if event.ContributorID != "" {
		data["contributorID"] = event.ContributorID
	}
	if event.MembershipRuleChange != nil {
		data["membershipRuleChange"] = event.MembershipRuleChange
	}
	if event.RulesAction != nil {
		data["rulesAction"], data["event"] = event.RulesAction, event.Event
	}
	if event.PostID != "" {
		data["post"], err = postOf(v, event)
		if err != nil {
			return nil, err
		}
	}
	return &webhooks.Payload{ID: event.ID(), Type: string(event.Type), Timestamp: event.At, ActorID: event.ActorID, Data: data}, nil
}

// postOf is asked at each attempt, so a bot that has since been switched off is sent no text.
func postOf(v *engine.View, event *store.BotEvent) (store.Data, error) {
	place, err := fault.Optional(v.Facts.Place(event.CommunityID))
	if place == nil {
		return nil, err
	}
	if reads, err := decide.Ask(v).About(event.BotID).At(place).Can(authz.Read); !reads {
		return nil, err
	}
	post, err := store.Find[store.Post](v.DB(), event.PostID)
	if post == nil {
		return nil, err
	}
	return store.Data{"id": post.ID, "kind": post.Kind, "text": post.Text}, nil
}
