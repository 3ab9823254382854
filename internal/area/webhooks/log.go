package webhooks

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const replayBatch = 500

// Deliveries lists the log of a webhook that the caller has in hand, newest first.
func (s *Service) Deliveries(ctx context.Context, hook *store.Webhook, status store.WebhookStatus, args paging.Args) (*paging.Page[*store.WebhookDelivery], error) {
	query := engine.From(ctx).DB().Model(&store.WebhookDelivery{})
	if status != "" {
		query = query.Where("status = ?", status)
	}
	return paging.Query(query, args, paging.Order[*store.WebhookDelivery]{
		Column: "id", Descending: true, Owner: paging.Owner{Column: "webhook_id", Value: string(hook.ID)},
		Key: func(d *store.WebhookDelivery) string { return string(d.ID) },
	})
}

// ReplayMissed sends again the oldest events that a webhook has missed, a batch at
// most, and returns how many. It is refused as Replay is.
func (s *Service) ReplayMissed(ctx context.Context, id store.ID) (int, error) {
	return write.Change(ctx, s.writer.On(lockOf(id)), func(tx *write.Tx) (int, error) {
		hook, err := sending(tx.View, id)
		if err != nil {
			return 0, err
		}
		var entries []entry
		err = s.missed(tx.View, hook).Select("d.event_seq AS seq", "d.event_type AS type").Order("d.event_seq").Limit(replayBatch).Scan(&entries).Error
		if err != nil || len(entries) == 0 {
			return 0, err
		}
		_, err = s.enqueue(tx, hook, entries)
		return len(entries), err
	})
}

// MissedCount counts the events that ReplayMissed has to send, for a webhook that the caller has in hand.
func (s *Service) MissedCount(ctx context.Context, hook *store.Webhook) (int, error) {
	var count int64
	err := s.missed(engine.From(ctx), hook).Count(&count).Error
	return int(count), err
}

// WaitingCount counts the pending deliveries of a webhook that the caller has in hand.
func (s *Service) WaitingCount(ctx context.Context, hook *store.Webhook) (int, error) {
	return countWaiting(engine.From(ctx), hook)
}

func countWaiting(v *engine.View, hook *store.Webhook) (int, error) {
	var count int64
	err := waiting(v.DB(), hook.ID).Count(&count).Error
	return int(count), err
}

// missed selects, as d, the last delivery of each event that is still kept and
// that has neither arrived nor is on its way.
func (s *Service) missed(v *engine.View, hook *store.Webhook) *gorm.DB {
	lost := []store.WebhookStatus{store.WebhookFailed, store.WebhookSkipped}
	return v.DB().Table("webhook_deliveries d").Where("d.webhook_id = ? AND d.status IN ?", hook.ID, lost).
		Where(`NOT EXISTS (SELECT 1 FROM webhook_deliveries other
			WHERE other.webhook_id = d.webhook_id AND other.event_seq = d.event_seq AND (other.id > d.id OR other.status NOT IN ?))`, lost).
		Where("EXISTS (?)", s.source(hook).Events(v.DB(), hook).Select("1").Where("seq = d.event_seq"))
}

// Prune deletes the deliveries that are older than age. Those that still wait stay, however long a pause lasts.
func Prune(ctx context.Context, w *write.Writer, age time.Duration) error {
	return write.Prune[store.WebhookDelivery](ctx, w, "created_at", age, gorm.Expr("status <> ?", store.WebhookPending))
}
