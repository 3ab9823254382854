package webhooks

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A State says whether a webhook is sent its events, and if not, why.
type State string

// The states. Where several apply, a webhook is in the one that is listed last.
const (
	StateActive       State = "ACTIVE"
	StateFailing      State = "FAILING"
	StatePausedByHand State = "PAUSED_BY_HAND"
	StateStopped      State = "STOPPED"
	StatePaused       State = "PAUSED"
)

// Sends reports whether deliveries are attempted in this state.
func (s State) Sends() bool { return s == StateActive || s == StateFailing }

// StateOf works out the present state of a webhook that the caller has in hand.
func StateOf(v *engine.View, hook *store.Webhook) (State, error) {
	switch paused, err := orphaned(v, hook); {
	case err != nil:
		return "", err
	case paused:
		return StatePaused, nil
	case hook.StoppedAt != 0:
		return StateStopped, nil
	case hook.PausedAt != 0:
		return StatePausedByHand, nil
	case hook.FailingSince != 0:
		return StateFailing, nil
	}
	return StateActive, nil
}

// orphaned reports whether a webhook's creator may no longer manage it: they have
// lost UPDATE on its community, or do not own its bot. One that was made as
// platform admin also runs for as long as its creator is one.
func orphaned(v *engine.View, hook *store.Webhook) (bool, error) {
	if hook.OfService { // It is deleted with its service account.
		return false, nil
	}
	creator, err := fault.Optional(v.Facts.Agent(hook.CreatorID))
	if err != nil {
		return false, err
	}
	if creator == nil || creator.Suspended {
		return true, nil
	}
	admin := hook.CreatedAsAdmin && creator.User.PlatformAdmin
	if hook.BotID != "" {
		bot, err := fault.Optional(v.Facts.Actor(hook.BotID))
		if err != nil {
			return false, err
		}
		return bot == nil || bot.Suspended || bot.User.BotOwnerID != creator.ID && !admin, nil
	}
	place, err := fault.Optional(v.Facts.Place(hook.CommunityID))
	if err != nil {
		return false, err
	}
	if place == nil {
		return true, nil
	}
	manages, err := decide.Ask(v).On(decide.Terms{Actor: creator, Admin: admin}).At(place).CanFollow()
	return !manages, err
}

// sending returns a webhook that the caller may manage, unless its deliveries would be skipped, or would wait.
func sending(v *engine.View, id store.ID) (*store.Webhook, error) {
	hook, err := manageable(v, id)
	if err != nil {
		return nil, err
	}
	if err := requireReachable(v, hook); err != nil {
		return nil, err
	}
	if hook.PausedAt != 0 {
		return nil, fault.New(fault.Forbidden, "The webhook has been paused. Resume it first.")
	}
	return hook, nil
}

// requireReachable refuses a webhook whose deliveries would be skipped.
func requireReachable(v *engine.View, hook *store.Webhook) error {
	switch state, err := StateOf(v, hook); {
	case err != nil:
		return err
	case state == StatePaused:
		return fault.New(fault.Forbidden, "The webhook is paused, since its creator may no longer manage it. Adopt it first.")
	case state == StateStopped:
		return fault.New(fault.Forbidden, "The webhook is stopped, since its receiver answered 410. Resume it first.")
	}
	return nil
}

// Adopt makes the caller a webhook's creator, so that it runs for as long as they
// may manage it, and starts it if it was stopped. Its URL, its secret and a pause
// by hand stay. One that the caller may not manage is NOT_FOUND.
func (s *Service) Adopt(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return write.Change(ctx, s.managing(id), func(tx *write.Tx) (*store.Webhook, error) {
		hook, err := manageable(tx.View, id)
		if err != nil {
			return nil, err
		}
		takeOver(tx, hook)
		return hook, restart(tx, hook)
	})
}

func takeOver(tx *write.Tx, hook *store.Webhook) {
	if caller := tx.Caller(); hook.CreatorID != caller.UserID || hook.CreatedAsAdmin != caller.Admin {
		hook.CreatorID, hook.CreatedAsAdmin = caller.UserID, caller.Admin
		hook.PauseTold = false
		emit(tx, Adopted, hook)
	}
}

// Pause has a webhook's deliveries wait until it is resumed. It is NOT_FOUND unless the caller may manage it.
func (s *Service) Pause(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return write.Change(ctx, s.managing(id), func(tx *write.Tx) (*store.Webhook, error) {
		hook, err := manageable(tx.View, id)
		if err != nil || hook.PausedAt != 0 {
			return hook, err
		}
		hook.PausedAt = tx.Now()
		emit(tx, PausedByHand, hook)
		return hook, store.Update(tx.DB(), hook)
	})
}

// Resume starts a webhook that was paused by hand or stopped by its receiver, and keeps its
// creator. It is NOT_FOUND unless the caller may manage it, and FORBIDDEN while it needs adopting.
func (s *Service) Resume(ctx context.Context, id store.ID) (*store.Webhook, error) {
	return write.Change(ctx, s.managing(id), func(tx *write.Tx) (*store.Webhook, error) {
		hook, err := manageable(tx.View, id)
		if err != nil {
			return nil, err
		}
		if hook.PausedAt == 0 {
			return hook, restart(tx, hook)
		}
		hook.PausedAt = 0
		if hook.StoppedAt == 0 { // Otherwise restart tells of it.
			emit(tx, Resumed, hook)
		}
		if err := restart(tx, hook); err != nil {
			return nil, err
		}
		return hook, wakeJob{WebhookID: id}.run(tx)
	})
}

// restart starts a webhook if it was stopped, and stores it. It refuses one that needs adopting.
func restart(tx *write.Tx, hook *store.Webhook) error {
	if hook.StoppedAt != 0 {
		hook.StoppedAt, hook.HeldUntil = 0, 0
		hook.ForgetFailures()
		if hook.PausedAt == 0 {
			emit(tx, Resumed, hook)
		}
	}
	if err := requireReachable(tx.View, hook); err != nil {
		return err
	}
	return store.Update(tx.DB(), hook)
}
