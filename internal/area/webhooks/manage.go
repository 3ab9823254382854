package webhooks

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/base64"
	"slices"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxWebhooks = 20 // of one community or bot
	maxURL      = 2000
	keyBytes    = 32
	// rotationGrace lets a receiver change over without losing a delivery.
	rotationGrace = 24 * time.Hour
)

// A Secret is a webhook's signing key, which cannot be had again.
type Secret struct {
	ID     store.ID
	Secret string
}

// Create sends the events of a community, and of those below it, to a URL from
// now on. It needs UPDATE or the scope EVENTS. With no types it sends all.
func (s *Service) Create(ctx context.Context, community store.ID, url string, types []string) (*Secret, error) {
	return write.Change(ctx, s.writer.InRoot(community), func(tx *write.Tx) (*Secret, error) {
		caller, err := decide.Ask(tx.View).In(community).RequireFollow()
		if err != nil {
			return nil, err
		}
		return s.Insert(tx, &store.Webhook{Location: caller.Place.Location(), URL: url, EventTypes: types})
	})
}

// Insert checks and stores a webhook, for a caller who has already been found
// to have the right.
func (s *Service) Insert(tx *write.Tx, hook *store.Webhook) (*Secret, error) {
	if err := s.setURL(hook, hook.URL); err != nil {
		return nil, err
	}
	if err := s.setTypes(hook, hook.EventTypes); err != nil {
		return nil, err
	}
	var count int64
	if err := ownedBy(tx.DB(), hook.CommunityID, hook.BotID).Count(&count).Error; err != nil {
		return nil, err
	}
	if count >= maxWebhooks {
		return nil, fault.New(fault.LimitExceeded, "There are at most %d webhooks here. Delete one first.", maxWebhooks)
	}
	hook.ID = store.NewID()
	key, err := s.giveNewKey(hook)
	if err != nil {
		return nil, err
	}
	hook.CreatedAt = tx.Now()
	hook.CreatorID, hook.CreatedAsAdmin = tx.Caller().UserID, tx.Caller().Admin
	hook.QueuedThrough = emit(tx, Created, hook).Seq
	return key, tx.DB().Create(hook).Error
}

func (s *Service) setURL(hook *store.Webhook, url string) error {
	var form validation.Form
	hook.URL = form.Required("url", url, maxURL)
	if form.Err != nil {
		return form.Err
	}
	if err := netguard.CheckURL(hook.URL, s.allowPrivate); err != nil {
		return fault.Input("url", "url cannot be called: %v. Give a public http or https URL.", err)
	}
	return nil
}

func (s *Service) setTypes(hook *store.Webhook, types []string) error {
	known := s.source(hook).Types()
	for _, name := range types {
		if !slices.Contains(known, name) {
			return fault.Input("eventTypes", "%.100q is not a type of event that this webhook can be sent. Choose from those that are listed.", name)
		}
	}
	hook.EventTypes = asSet(types)
	return nil
}

func asSet(types []string) []string { return slices.Compact(slices.Sorted(slices.Values(types))) }

// Rotate gives a webhook a new secret. The previous one signs too, for a day.
// A webhook that the caller may not manage is NOT_FOUND.
func (s *Service) Rotate(ctx context.Context, id store.ID) (*Secret, error) {
	return write.Change(ctx, s.managing(id), func(tx *write.Tx) (*Secret, error) {
		hook, err := manageable(tx.View, id)
		if err != nil {
			return nil, err
		}
		hook.PreviousKey = hook.SigningKey
		hook.PreviousUntil = tx.Now().Add(rotationGrace)
		key, err := s.giveNewKey(hook)
		if err != nil {
			return nil, err
		}
		emit(tx, Rotated, hook)
		return key, store.Update(tx.DB(), hook)
	})
}

// Delete removes a webhook with its deliveries. One that the caller may not
// manage is NOT_FOUND.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.managing(id).Write(ctx, func(tx *write.Tx) error {
		hook, err := manageable(tx.View, id)
		if err != nil {
			return err
		}
		return discard(tx, hook)
	})
}

func discard(tx *write.Tx, hook *store.Webhook) error {
	emit(tx, Deleted, hook)
	return tx.Discard(&store.Deletion{Table: "webhooks", Column: "id", ID: hook.ID, RootID: cmp.Or(hook.RootID, hook.BotID)})
}

// MergeUser is the identity.Merger for webhooks, which go on running.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	var ids []store.ID
	if err := tx.DB().Model(&store.Webhook{}).Where("creator_id = ?", from.ID).Pluck("id", &ids).Error; err != nil {
		return err
	}
	for _, id := range ids {
		tx.Lock(lockOf(id))
	}
	return tx.DB().Exec("UPDATE webhooks SET creator_id = ? WHERE ?", into.ID, store.In("id", ids)).Error
}

func emit(tx *write.Tx, t store.EventType, hook *store.Webhook) *store.Event {
	return tx.Emit(t, hook.Location, hook.BotID, store.Data{"webhookID": hook.ID})
}

func (s *Service) giveNewKey(hook *store.Webhook) (_ *Secret, err error) {
	key := make([]byte, keyBytes)
	_, _ = rand.Read(key) // It never fails.
	shown := &Secret{hook.ID, "whsec_" + base64.StdEncoding.EncodeToString(key)}
	hook.SigningKey, err = s.secrets.Seal(shown.Secret)
	return shown, err
}

func ownedBy(db *gorm.DB, community, bot store.ID) *gorm.DB {
	db = db.Model(&store.Webhook{})
	if bot != "" {
		return db.Where("bot_id = ?", bot)
	}
	return db.Where("community_id = ?", community)
}

// lockOf names the lock that covers a webhook's row. Dispatching takes no other, and so holds up nobody in its tree.
func lockOf(webhook store.ID) store.ID { return "webhook " + webhook }

// managing returns the writer for a change to a webhook that has an event.
func (s *Service) managing(id store.ID) *write.Writer {
	return s.writer.InRootOf("webhooks", "community_id", id).On(lockOf(id))
}
