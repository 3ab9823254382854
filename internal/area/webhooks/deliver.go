package webhooks

import (
	"context"
	"time"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

type deliverJob struct {
	DeliveryID store.ID `json:"deliveryID"`
}

func (deliverJob) Kind() string                 { return "deliver webhook" }
func (deliverJob) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: queue} }

// An outcome is what one turn of a delivery's job came to.
type outcome struct {
	// answer is nil if the receiver was not called.
	answer *answer
	// wait is the time until the next turn, if the delivery is still pending.
	wait time.Duration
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
	if delivery == nil || delivery.Status != store.WebhookPending {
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
	delivery.NextAttemptAt = 0
	if delivery.Status == store.WebhookPending {
		delivery.NextAttemptAt = s.engine.Now().Add(result.wait)
	}
	err = s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error {
		if err := store.Update(tx.DB(), delivery); err != nil {
			return err
		}
		if result.answer == nil {
			return nil
		}
		return s.noteAnswer(tx, hook, delivery, result.answer)
	})
	if err != nil || delivery.Status != store.WebhookPending {
		return err
	}
	return river.JobSnooze(result.wait)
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
	}
	if held := time.Until(hook.HeldUntil.Time()); held > 0 {
		return outcome{wait: withJitter(waitWhileHeld(held, v.Now().Time().Sub(d.CreatedAt.Time())))}, nil
	}
	payload, err := s.source(hook).Payload(v, d.EventSeq)
	if err != nil {
		return outcome{}, err
	}
	if payload == nil {
		return skip("The event is no longer kept.")
	}
	request, err := signedRequest(v, hook, payload)
	if err != nil {
		return outcome{}, err
	}
	result := outcome{answer: s.post(request)}
	d.ResponseStatus, d.Problem = result.answer.status, result.answer.problem
	d.Attempts++
	d.LastAttemptAt = s.engine.Now()
	switch {
	case d.Problem == nil:
		d.Status = store.WebhookDelivered
	case d.Attempts > len(backOff) || result.answer.gone():
		d.Status = store.WebhookFailed
	default:
		result.wait = withJitter(max(backOff[d.Attempts-1], result.answer.hold))
	}
	return result, nil
}
