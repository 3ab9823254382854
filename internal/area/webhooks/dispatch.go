package webhooks

import (
	"context"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	dispatchBatch = 200
	// maxLag bounds the events that a webhook which wants few of them passes over
	// again after each write, before its mark is moved past them.
	maxLag = 500
)

// A dispatchJob queues deliveries for the webhooks of one tree, or of one bot.
type dispatchJob struct {
	RootID store.ID `json:"rootID,omitempty"`
	BotID  store.ID `json:"botID,omitempty"`
}

func (dispatchJob) Kind() string { return "dispatch webhooks" }

func (j dispatchJob) webhooks(db *gorm.DB) *gorm.DB {
	if db = db.Model(&store.Webhook{}); j.BotID != "" {
		return db.Where("bot_id = ?", j.BotID)
	}
	return db.Where("root_id = ?", j.RootID)
}

func (s *Service) QueueDispatch(tx *write.Tx, event store.Event) error {
	job := dispatchJob{RootID: event.RootID}
	if event.RootID == "" || !tx.Once(job) {
		return nil
	}
	if followers, err := tx.Followers(event); !followers.Webhooks {
		return err
	}
	return s.jobs.Enqueue(tx, job)
}

// NoticeBot says that this write has given a bot an event.
func (s *Service) NoticeBot(tx *write.Tx, bot store.ID) error {
	job := dispatchJob{BotID: bot}
	if !tx.Once(job) {
		return nil
	}
	if wanted, err := store.Exists(job.webhooks(tx.DB())); !wanted {
		return err
	}
	return s.jobs.Enqueue(tx, job)
}

func (s *Service) dispatch(ctx context.Context, job *river.Job[dispatchJob]) error {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return err
	}
	hooks, err := store.All[store.Webhook](job.Args.webhooks(engine.From(ctx).DB()))
	if err == nil {
		err = s.review(ctx, hooks)
	}
	for i := 0; err == nil && i < len(hooks); i++ {
		err = s.catchUp(ctx, hooks[i])
	}
	return err
}

// catchUp moves a webhook's mark in the write that queues the deliveries, so
// each event is queued once, however many jobs try.
func (s *Service) catchUp(ctx context.Context, hook *store.Webhook) error {
	for v := engine.From(ctx); hook != nil; {
		waiting, err := s.unqueued(v, hook, 1)
		if err != nil || len(waiting) == 0 && v.Seq()-hook.QueuedThrough < maxLag {
			return err
		}
		err = s.writer.Write(ctx, func(tx *write.Tx) (err error) {
			if hook, err = store.Find[store.Webhook](tx.DB(), hook.ID); hook == nil {
				return err
			}
			entries, err := s.unqueued(tx.View, hook, dispatchBatch)
			if len(entries) > 0 {
				_, err = s.enqueue(tx, hook, entries)
			}
			if err != nil {
				return err
			}
			if hook.QueuedThrough = tx.Seq(); len(entries) == dispatchBatch {
				hook.QueuedThrough = entries[len(entries)-1].Seq
			}
			return store.Update(tx.DB(), hook)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// An entry names an event of either source.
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
	deliveries, work := make([]*store.WebhookDelivery, len(entries)), make([]river.JobArgs, len(entries))
	for i, e := range entries {
		deliveries[i] = &store.WebhookDelivery{
			ID: store.NewID(), WebhookID: hook.ID, EventSeq: e.Seq, EventType: e.Type, Status: store.WebhookPending, CreatedAt: tx.Now(),
		}
		work[i] = deliverJob{deliveries[i].ID}
	}
	if err := tx.DB().Create(deliveries).Error; err != nil {
		return nil, err
	}
	return deliveries, s.jobs.Enqueue(tx, work...)
}
