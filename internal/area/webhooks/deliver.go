package webhooks

import (
	"context"
	"errors"
	"time"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

type deliverJob struct {
	DeliveryID store.ID `json:"deliveryID"`
	// Turn is the delivery's, unless a later job has taken it over.
	Turn int `json:"turn,omitempty"`
}

func (deliverJob) Kind() string                 { return "deliver webhook" }
func (deliverJob) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: queue} }

// An outcome is what one turn of a delivery's job came to.
type outcome struct {
	// answer is nil if the receiver was not called.
	answer *answer
	// wait is the time until the next turn, if the delivery is still pending.
	wait time.Duration
	// parked says that the delivery waits for its webhook to be resumed, with no job.
	parked bool
}

// deliver makes one attempt. It fails only for a fault of Kith's own; the
// receiver's are recorded, and the job sleeps until the next attempt. Waiting
// for a share of the workers, or for a receiver that asked for it, is no attempt.
func (s *Service) deliver(ctx context.Context, job *river.Job[deliverJob]) error {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return err
	}
	v := engine.From(ctx)
	delivery, err := store.Find[store.WebhookDelivery](v.DB(), job.Args.DeliveryID)
	if delivery == nil || delivery.Status != store.WebhookPending || delivery.Turn != job.Args.Turn {
		return err
	}
	hook, err := store.Find[store.Webhook](v.DB(), delivery.WebhookID)
	if hook == nil {
		return err
	}
	result, err := s.attemptInTurn(v, hook, delivery)
	if err != nil {
		return err
	}
	if result.parked {
		return s.park(ctx, delivery)
	}
	delivery.NextAttemptAt = 0
	if delivery.Status == store.WebhookPending {
		delivery.NextAttemptAt = s.engine.Now().Add(result.wait)
	}
	err = s.writer.Unlocked().Insist(ctx, func(tx *write.Tx) error {
		if result.answer != nil && !delivery.IsTest() {
			if err := s.noteAnswer(tx, hook, delivery, result.answer); err != nil {
				return err
			}
		}
		return saveInTurn(tx, delivery)
	})
	if err != nil || delivery.Status != store.WebhookPending {
		return err
	}
	return river.JobSnooze(result.wait)
}

// saveInTurn stores a delivery, unless another job has taken it over meanwhile.
func saveInTurn(tx *write.Tx, d *store.WebhookDelivery) error {
	return store.Update(tx.DB().Where("turn = ?", d.Turn), d)
}

// park leaves a delivery for Resume to wake. It looks at the webhook again under
// its lock, since one that has just been resumed would never wake it.
func (s *Service) park(ctx context.Context, d *store.WebhookDelivery) error {
	d.NextAttemptAt = 0
	return s.writer.On(lockOf(d.WebhookID)).Write(ctx, func(tx *write.Tx) error {
		hook, err := store.Find[store.Webhook](tx.DB(), d.WebhookID)
		if hook == nil {
			return err
		}
		if hook.PausedAt == 0 {
			tx.Enqueue(deliverJob{DeliveryID: d.ID, Turn: d.Turn})
		}
		return saveInTurn(tx, d)
	})
}

// attemptInTurn is attempt within the webhook's share of the workers. It gives the
// share back before the outcome is saved. Otherwise a slow database would pass for
// a stuck receiver, and each delivery turned away would be one more write to slow it.
func (s *Service) attemptInTurn(v *engine.View, hook *store.Webhook, d *store.WebhookDelivery) (outcome, error) {
	if wait := s.shares.take(hook); wait > 0 {
		return outcome{}, river.JobSnooze(wait)
	}
	defer s.shares.release(hook)
	return s.attempt(v, hook, d)
}

// attempt calls the receiver if it may be called now, and notes what happened in the delivery.
func (s *Service) attempt(v *engine.View, hook *store.Webhook, d *store.WebhookDelivery) (outcome, error) {
	skip := func(why string) (outcome, error) {
		d.Status = store.WebhookSkipped
		d.Problem = &why
		return outcome{}, nil
	}
	switch state, err := StateOf(v, hook); {
	case err != nil:
		return outcome{}, err
	case state == StatePaused:
		return skip("The webhook was paused: its creator could no longer manage it.")
	case state == StateStopped:
		return skip("The webhook was stopped: its receiver had answered 410.")
	case state == StatePausedByHand && !d.IsTest():
		return outcome{parked: true}, nil
	}
	if held := time.Until(hook.HeldUntil.Time()); held > 0 && !d.IsTest() {
		return outcome{wait: withJitter(waitWhileHeld(held, v.Now().Time().Sub(d.CreatedAt.Time())))}, nil
	}
	payload, err := s.payload(v, hook, d)
	if err != nil {
		return outcome{}, err
	}
	if payload == nil {
		return skip("The event is no longer kept.")
	}
	request, err := s.signedRequest(v, hook, d, payload)
	if errors.Is(err, secret.ErrNoKey) {
		return skip("The server has lost the key that its secret was sealed with. Replace the secret.")
	}
	if err != nil {
		return outcome{}, err
	}
	result := outcome{answer: s.post(request)}
	d.ResponseStatus, d.Problem = result.answer.status, result.answer.problem
	d.Attempts++
	d.LastAttemptAt = s.engine.Now()
	switch scheduled := max(d.Attempts-d.Hurried, 1); {
	case d.Problem == nil:
		d.Status = store.WebhookDelivered
	case scheduled > len(backOff) || result.answer.gone() || d.IsTest():
		d.Status = store.WebhookFailed
	default:
		result.wait = withJitter(max(backOff[scheduled-1], result.answer.hold))
	}
	return result, nil
}

func (s *Service) payload(v *engine.View, hook *store.Webhook, d *store.WebhookDelivery) (*Payload, error) {
	if d.IsTest() {
		return &Payload{ID: d.EventID(), Type: testType, Timestamp: d.CreatedAt, Data: store.Data{"webhookID": hook.ID}}, nil
	}
	return s.source(hook).Payload(v, hook, d.EventSeq)
}
