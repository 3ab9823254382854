package webhooks

import (
	"context"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	dispatchBatch = 200
	// A webhook that wants few events scans the same unwanted ones after each write.
	// Once it is maxLag events behind, its QueuedThrough is moved past them.
	maxLag = 500
)

// A dispatchJob queues deliveries for the webhooks of one bot, or else for those of the installation and of any tree that it names.
type dispatchJob struct {
	RootID store.ID `json:"rootID,omitempty"`
	BotID  store.ID `json:"botID,omitempty"`
}

func (dispatchJob) Kind() string { return "dispatch webhooks" }

func (j dispatchJob) webhooks(db *gorm.DB) *gorm.DB {
	db = db.Model(&store.Webhook{})
	if j.BotID != "" {
		return db.Where("bot_id = ?", j.BotID)
	}
	return db.Where("id IN (SELECT id FROM webhooks WHERE root_id = ? UNION ALL SELECT id FROM webhooks WHERE of_service)", j.RootID)
}

// QueueDispatch is the reaction to every event. If the event's tree or the installation has webhooks,
// it queues the job that makes their deliveries, once for each write.
func (s *Service) QueueDispatch(tx *write.Tx, event store.Event) error {
	job := dispatchJob{RootID: event.RootID}
	if !audit.OfInstallation(&event) || !tx.Once(job) {
		return nil
	}
	wanted, err := tx.Usually("SELECT 1 FROM webhooks WHERE root_id = ? UNION ALL SELECT 1 FROM webhooks WHERE of_service", event.RootID)
	if wanted {
		tx.Enqueue(job)
	}
	return err
}

// NoticeBot is QueueDispatch for a bot's webhooks. Call it in a write that has
// given the bot an event.
func (s *Service) NoticeBot(tx *write.Tx, bot store.ID) error {
	job := dispatchJob{BotID: bot}
	if !tx.Once(job) {
		return nil
	}
	wanted, err := store.Exists(job.webhooks(tx.DB()))
	if wanted {
		tx.Enqueue(job)
	} else { // This write holds no lock that keeps the bot's first webhook out.
		tx.Unless("SELECT 1 FROM webhooks WHERE bot_id = ? AND ?", bot, store.NotDeleted("webhooks.id"))
	}
	return err
}

func (s *Service) dispatch(ctx context.Context, job *river.Job[dispatchJob]) error {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return err
	}
	return s.dispatchTo(ctx, job.Args)
}

func (s *Service) dispatchTo(ctx context.Context, job dispatchJob) error {
	hooks, err := store.All[store.Webhook](job.webhooks(engine.From(ctx).DB()))
	if err != nil {
		return err
	}
	if err := s.review(ctx, hooks); err != nil {
		return err
	}
	for _, hook := range hooks {
		if err := s.catchUp(ctx, hook); err != nil {
			return err
		}
	}
	return nil
}

// catchUp queues a delivery for each event that a webhook wants and has not been
// given yet, one batch to a write.
func (s *Service) catchUp(ctx context.Context, hook *store.Webhook) error {
	v := engine.From(ctx)
	for hook != nil {
		next, err := s.unqueued(v, hook, 1)
		if err != nil {
			return err
		}
		if len(next) == 0 && v.Seq()-hook.QueuedThrough < maxLag {
			return nil
		}
		id := hook.ID
		hook, err = write.Change(ctx, s.writer.On(lockOf(id)), func(tx *write.Tx) (*store.Webhook, error) {
			hook, err := store.Find[store.Webhook](tx.DB(), id)
			if hook == nil {
				return nil, err
			}
			return hook, s.queueBatch(tx, hook)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// queueBatch queues a webhook's next deliveries. It moves QueuedThrough in the same
// write, so each event is queued once, however many jobs try.
func (s *Service) queueBatch(tx *write.Tx, hook *store.Webhook) error {
	entries, err := s.unqueued(tx.View, hook, dispatchBatch)
	if err != nil {
		return err
	}
	if len(entries) > 0 {
		if _, err := s.enqueue(tx, hook, entries); err != nil {
			return err
		}
		hook.QueuedThrough = entries[len(entries)-1].Seq
	}
	if len(entries) < dispatchBatch { // It wants nothing else of the log as that was when this write began.
		hook.QueuedThrough = max(hook.QueuedThrough, tx.Seq())
	}
	return store.Update(tx.DB(), hook)
}

// An entry names an event, of a community's log or of a bot's.
type entry struct {
	Seq  int64
	Type string
}

func (s *Service) unqueued(v *engine.View, hook *store.Webhook, limit int) (entries []entry, err error) {
	query := s.source(hook).Events(v.DB(), hook).Where("seq > ?", hook.QueuedThrough)
	if len(hook.EventTypes) > 0 {
		query = query.Where(store.In("type", hook.EventTypes))
	}
	err = query.Select("seq", "type").Order("seq").Limit(limit).Scan(&entries).Error
	return entries, err
}

func (s *Service) enqueue(tx *write.Tx, hook *store.Webhook, entries []entry) ([]*store.WebhookDelivery, error) {
	deliveries := make([]*store.WebhookDelivery, len(entries))
	work := make([]river.JobArgs, len(entries))
	for i, e := range entries {
		deliveries[i] = &store.WebhookDelivery{
			ID: store.NewID(), WebhookID: hook.ID, EventSeq: e.Seq, EventType: e.Type, Status: store.WebhookPending, CreatedAt: tx.Now(),
		}
		work[i] = deliverJob{DeliveryID: deliveries[i].ID}
	}
	if err := tx.DB().Create(deliveries).Error; err != nil {
		return nil, err
	}
	tx.Enqueue(work...)
	return deliveries, nil
}
