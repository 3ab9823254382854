package bots

import (
	"context"

	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// HandOver gives a bot that the caller owns to another person. It keeps its memberships, but for
// where that person is banned. Its tokens end and its webhooks pause, so that the former owner can
// do nothing in the new one's name. Unless the caller acts as admin, the two must share a tree.
func (s *Service) HandOver(ctx context.Context, id, ownerID store.ID) (*store.User, error) {
	return write.Change(ctx, s.writer.On(id).On(ownerID), func(tx *write.Tx) (*store.User, error) {
		bot, _, err := owned(tx.View, id)
		if err != nil || bot.BotOwnerID == ownerID {
			return bot, err
		}
		if err := mayReceiveBot(tx, ownerID); err != nil {
			return nil, err
		}
		if err := identity.RevokeAll(tx, id); err != nil {
			return nil, err
		}
		if err := bans.ExpelFromBansOf(tx, ownerID, id); err != nil {
			return nil, err
		}
		if err := identity.SetBotOwner(tx, bot, ownerID); err != nil {
			return nil, err
		}
		return bot, s.feed.Notify(tx, feed.Notice{
			Type: "bot.handed_over", Sentence: "The bot {subject} is now yours. Give it a new token, or delete it.", SubjectID: id, Mail: true, Path: "/u/" + string(id),
		}, ownerID)
	})
}

func mayReceiveBot(tx *write.Tx, id store.ID) error {
	owner, err := fault.Optional(tx.Facts.Actor(id))
	switch {
	case err != nil:
		return err
	case owner == nil:
		return fault.Missing("user").With("field", "ownerID")
	case !owner.IsPerson():
		return fault.Input("ownerID", "Only a person can own a bot. Choose one.")
	}
	known, err := decide.KnowsAsMember(tx.View, owner)
	if err != nil {
		return err
	}
	if !known {
		return fault.New(fault.Forbidden, "A bot goes only to someone who shares a hub, an organization or a group with you. Ask a platform admin.").With("field", "ownerID")
	}
	return requireRoomForBot(tx, id)
}

// MergeUser is the identity.Merger for bots, which go on working.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	owned, err := store.All[store.User](tx.DB().Where("bot_owner_id = ? AND deleted_at IS NULL", from.ID).Order("id"))
	if err != nil {
		return err
	}
	for _, bot := range owned {
		if err := identity.SetBotOwner(tx, bot, into.ID); err != nil {
			return err
		}
	}
	return nil
}
