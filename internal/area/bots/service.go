// Package bots keeps bots, and switches them off among the wrong people.
//
// For each community that a bot can hear there is a room, and for each room the
// witnesses: the members who matter to a rule, with when their memberships end.
// A change to one member rewrites that member's row alone, and the verdict is
// then two index look-ups, whatever the size of the community. All of it happens
// in the write that makes the change, so no switch is missed or late. Only work on
// very many rooms or members takes several writes, and the bot is off meanwhile: see review.go.
package bots

import (
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Each has the bot as its subject.
var (
	// Activated and Deactivated have the rule that switched the bot.
	Activated   = store.DefineEvent("bot.activated", store.ChangesNothing)
	Deactivated = store.DefineEvent("bot.deactivated", store.ChangesNothing)

	// The rest happen in no community.
	updated = store.DefineEvent("user.bot_updated", store.ChangesNothing)
	// rescheduled says that the times at which the bot is off have changed somewhere.
	rescheduled = store.DefineEvent("user.bot_rescheduled", store.ChangesSubject)
	// told gives a bot's event its number, and wakes its streams.
	told = store.DefineEvent("user.bot_told", store.ChangesNothing)
)

// A Service manages bots, and tells them what happens.
type Service struct {
	writer   *write.Writer
	users    *identity.Service
	watcher  *streams.Watcher
	feed     *feed.Service
	webhooks *webhooks.Service
}

// New returns the service.
func New(writer *write.Writer, users *identity.Service, watcher *streams.Watcher, notices *feed.Service, hooks *webhooks.Service) *Service {
	return &Service{writer: writer, users: users, watcher: watcher, feed: notices, webhooks: hooks}
}

// EraseUser deletes the settings and webhooks of a bot that is being deleted.
func EraseUser(tx *write.Tx, user *store.User) error {
	if !user.IsBot() {
		return nil
	}
	if err := tx.DB().Where("bot_id = ?", user.ID).Delete(&store.Webhook{}).Error; err != nil {
		return err
	}
	return tx.DB().Delete(&store.Bot{ID: user.ID}).Error
}
