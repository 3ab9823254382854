package webhooks

import (
	"context"
	"slices"

	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// UpdateInput changes a webhook. A nil field is left as it is.
type UpdateInput struct {
	ID  store.ID
	URL *string
	// EventTypes are empty for all.
	EventTypes []string
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Update changes where a webhook sends, and what. Whoever gives it a new URL takes it over,
// or they could have events sent to them on a colleague's privileges after losing their own.
// One that the caller may not manage is NOT_FOUND.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.Webhook, error) {
	return write.Change(ctx, s.managing(in.ID), func(tx *write.Tx) (*store.Webhook, error) {
		hook, err := manageable(tx.View, in.ID)
		if err != nil {
			return nil, err
		}
		if err := in.checkConflict(hook); err != nil {
			return nil, err
		}
		// What has happened until now is judged by the types that it had then.
		if err := s.queueBatch(tx, hook); err != nil {
			return nil, err
		}
		fields, err := s.apply(in, hook)
		if err != nil || len(fields) == 0 {
			return hook, err
		}
		tx.Emit(Updated, hook.Location, hook.BotID, store.Data{"webhookID": hook.ID, "fields": fields})
		if !slices.Contains(fields, "url") {
			return hook, store.Update(tx.DB(), hook)
		}
		// What the former receiver answered says nothing of this one.
		hook.HeldUntil = 0
		hook.ForgetFailures()
		takeOver(tx, hook)
		return hook, restart(tx, hook)
	})
}

// apply makes the changes that an input asks for, and names the fields that differ.
func (s *Service) apply(in UpdateInput, hook *store.Webhook) (fields []string, err error) {
	before := *hook
	if in.URL != nil {
		if err := s.setURL(hook, *in.URL); err != nil {
			return nil, err
		}
	}
	if in.EventTypes != nil {
		if err := s.setTypes(hook, in.EventTypes); err != nil {
			return nil, err
		}
	}
	if hook.URL != before.URL {
		fields = append(fields, "url")
	}
	if !slices.Equal(hook.EventTypes, before.EventTypes) {
		fields = append(fields, "eventTypes")
	}
	return fields, nil
}

func (in UpdateInput) checkConflict(stored *store.Webhook) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	return conflict.Check(
		conflict.Text("url", stored.URL, began.URL, in.URL),
		conflict.Set("eventTypes", stored.EventTypes, began.EventTypes, in.EventTypes),
	)
}
