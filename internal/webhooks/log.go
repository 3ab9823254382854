package webhooks

import (
	"context"

	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/paging"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// Deliveries lists the log of a webhook that the caller has in hand, newest first.
func (s *Service) Deliveries(ctx context.Context, hook *store.Webhook, status store.WebhookStatus, args paging.Args) (*paging.Page[*store.WebhookDelivery], error) {
	query := privileges.From(ctx).DB().Model(&store.WebhookDelivery{})
	if status != "" {
		query = query.Where("status = ?", status)
	}
	return paging.Query(query, args, paging.Order[*store.WebhookDelivery]{
		Column: "id", Descending: true, Owner: paging.Owner{Column: "webhook_id", Value: string(hook.ID)},
		Key: func(d *store.WebhookDelivery) string { return string(d.ID) },
	})
}

// Replay sends a delivery's event again, as a new delivery. It is NOT_FOUND
// unless the caller may manage the webhook, and FORBIDDEN while that is paused.
func (s *Service) Replay(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return privileges.Change(ctx, s.engine, func(tx *privileges.Tx) (*store.WebhookDelivery, error) {
		past, err := store.Find[store.WebhookDelivery](tx.DB(), id)
		var hook *store.Webhook
		if past != nil {
			hook, err = fault.Optional(manageable(tx.View, past.WebhookID))
		}
		if err != nil {
			return nil, err
		}
		if hook == nil {
			return nil, fault.Missing("delivery")
		}
		if paused, err := Paused(tx.View, hook); err != nil {
			return nil, err
		} else if paused {
			return nil, fault.New(fault.Forbidden, "The webhook is paused, since its creator no longer holds UPDATE. Give that back, or create a new webhook.")
		}
		deliveries, err := s.enqueue(tx, hook, []entry{{past.EventSeq, past.EventType}})
		if err != nil {
			return nil, err
		}
		return deliveries[0], nil
	})
}
