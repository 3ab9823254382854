package webhooks

import (
	"context"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const wakeBatch = 500

// A wakeJob has a webhook's waiting deliveries tried at once, one batch to a write.
type wakeJob struct {
	WebhookID store.ID `json:"webhookID"`
	// Hurry wakes them all. Without it, those that have a time for their next attempt keep it.
	Hurry bool `json:"hurry,omitempty"`
	// After is the last delivery of the batch before.
	After store.ID `json:"after,omitempty"`
}

func (wakeJob) Kind() string { return "wake webhook deliveries" }

// waiting selects a webhook's pending deliveries. The status is spelled out, or the partial index would not serve.
func waiting(db *gorm.DB, webhook store.ID) *gorm.DB {
	return db.Model(&store.WebhookDelivery{}).Where("webhook_id = ? AND status = 'PENDING'", webhook)
}

func (s *Service) wakeRest(ctx context.Context, job *river.Job[wakeJob]) error {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return err
	}
	return s.writer.On(lockOf(job.Args.WebhookID)).Write(ctx, job.Args.run)
}

// run wakes one batch, and queues a job for the rest. The write holds the webhook's lock.
func (j wakeJob) run(tx *write.Tx) error {
	query := waiting(tx.DB(), j.WebhookID).Where("id > ?", string(j.After))
	if !j.Hurry {
		query = query.Where("next_attempt_at IS NULL")
	}
	deliveries, err := store.All[store.WebhookDelivery](query.Order("id").Limit(wakeBatch))
	if err != nil || len(deliveries) == 0 {
		return err
	}
	if len(deliveries) == wakeBatch {
		j.After = deliveries[wakeBatch-1].ID
		tx.Enqueue(j)
	}
	return wake(tx, deliveries, j.Hurry)
}

// wake gives each delivery a new job, which runs now. The job that it had finds
// its turn over, and ends. The write holds the lock of their webhook.
func wake(tx *write.Tx, deliveries []*store.WebhookDelivery, hurry bool) error {
	ids := make([]store.ID, len(deliveries))
	for i, d := range deliveries {
		ids[i] = d.ID
		tx.Enqueue(deliverJob{DeliveryID: d.ID, Turn: d.Turn + 1})
	}
	changes := map[string]any{"turn": gorm.Expr("turn + 1"), "next_attempt_at": nil}
	if hurry {
		changes["hurried"] = gorm.Expr("hurried + 1")
	}
	return tx.DB().Model(&store.WebhookDelivery{}).Where(store.In("id", ids)).Updates(changes).Error
}
