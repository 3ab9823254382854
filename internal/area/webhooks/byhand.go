package webhooks

import (
	"context"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Tests and sending now are paced, or a webhook would be a way to flood its URL.
// Replays are not paced, since programs rely on that.
const (
	// Each call is paid for with callRest, and a webhook may owe up to handBurst calls.
	handBurst = 30
	callRest  = 2 * time.Second
	// maxRest is the most that sending a whole backlog costs.
	maxRest = time.Hour
)

// testType is the type of the payload that Test sends. No event has it.
const testType = "webhook.test"

// Test sends a webhook a payload that tells of no event. It is tried once, and its answer
// changes nothing about the webhook. It is refused as SendNow is, but for a pause by hand.
func (s *Service) Test(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return write.Change(ctx, s.writer.On(lockOf(id)), func(tx *write.Tx) (*store.WebhookDelivery, error) {
		hook, err := manageable(tx.View, id)
		if err != nil {
			return nil, err
		}
		if err := requireReachable(tx.View, hook); err != nil {
			return nil, err
		}
		if err := pace(tx, hook, 1); err != nil {
			return nil, err
		}
		return s.sendByHand(tx, hook, entry{Type: testType})
	})
}

// Replay sends a delivery's event again, as a new delivery. It is NOT_FOUND unless the caller
// may manage the webhook, and FORBIDDEN while that is paused or stopped.
func (s *Service) Replay(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return write.Change(ctx, s.writer.Unlocked(), func(tx *write.Tx) (*store.WebhookDelivery, error) {
		past, hook, err := sendable(tx, id)
		if err != nil {
			return nil, err
		}
		return s.sendByHand(tx, hook, entry{past.EventSeq, past.EventType})
	})
}

// SendNow has a waiting delivery tried at once, which costs it none of its retries, and ends a
// hold that the receiver asked for. One that no longer waits is returned as it is.
// It is refused as Replay is, and RATE_LIMITED if too much has been sent by hand.
func (s *Service) SendNow(ctx context.Context, id store.ID) (*store.WebhookDelivery, error) {
	return write.Change(ctx, s.writer.Unlocked(), func(tx *write.Tx) (*store.WebhookDelivery, error) {
		delivery, hook, err := sendable(tx, id)
		if err != nil || delivery.Status != store.WebhookPending {
			return delivery, err
		}
		hook.HeldUntil = 0
		if err := pace(tx, hook, 1); err != nil {
			return nil, err
		}
		delivery.NextAttemptAt = 0
		return delivery, wake(tx, []*store.WebhookDelivery{delivery}, true)
	})
}

// SendWaiting is SendNow for all that a webhook has waiting, and returns how many that is.
func (s *Service) SendWaiting(ctx context.Context, id store.ID) (int, error) {
	return write.Change(ctx, s.writer.On(lockOf(id)), func(tx *write.Tx) (int, error) {
		hook, err := sending(tx.View, id)
		if err != nil {
			return 0, err
		}
		count, err := countWaiting(tx.View, hook)
		if err != nil || count == 0 {
			return 0, err
		}
		hook.HeldUntil = 0
		if err := pace(tx, hook, count); err != nil {
			return 0, err
		}
		return count, wakeJob{WebhookID: id, Hurry: true}.run(tx)
	})
}

// sendable returns a delivery and its webhook, locked, if the caller may manage that and it sends.
func sendable(tx *write.Tx, id store.ID) (*store.WebhookDelivery, *store.Webhook, error) {
	delivery, err := store.Find[store.WebhookDelivery](tx.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	if delivery == nil {
		return nil, nil, fault.Missing("delivery")
	}
	tx.Lock(lockOf(delivery.WebhookID))
	hook, err := fault.Optional(sending(tx.View, delivery.WebhookID))
	if err != nil {
		return nil, nil, err
	}
	if hook == nil {
		return nil, nil, fault.Missing("delivery")
	}
	return delivery, hook, nil
}

func (s *Service) sendByHand(tx *write.Tx, hook *store.Webhook, e entry) (*store.WebhookDelivery, error) {
	deliveries, err := s.enqueue(tx, hook, []entry{e})
	if err != nil {
		return nil, err
	}
	return deliveries[0], nil
}

// pace counts calls that were asked for by hand and stores the webhook, or is RATE_LIMITED.
// If there is room for one call, any number pass, and the next wait is that much longer.
func pace(tx *write.Tx, hook *store.Webhook, calls int) error {
	owed := max(hook.RestedAt, tx.Now()).Time().Sub(tx.Now().Time())
	if wait := owed - (handBurst-1)*callRest; wait > 0 {
		return fault.TooSoon(wait, "This webhook has been sent a lot by hand just now.")
	}
	hook.RestedAt = tx.Now().Add(owed + min(time.Duration(calls)*callRest, maxRest))
	return store.Update(tx.DB(), hook)
}
