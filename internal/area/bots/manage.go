package bots

import (
	"context"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const maxOwned = 50

// CreateInput describes a new bot.
type CreateInput struct {
	NameID, DisplayName string
	Settings
}

// UpdateInput changes a bot. A nil field is left as it is.
type UpdateInput struct {
	ID          store.ID
	DisplayName *string
	Settings
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Created is a new bot, with its first token.
type Created struct {
	User  *store.User
	Bot   *store.Bot
	Token *identity.NewToken
}

// Create makes a bot that the caller owns. It is FORBIDDEN to a bot, and to a bearer
// token that expires. A nameID that is taken is ALREADY_EXISTS. Rules are
// RATE_LIMITED if the caller's bots have had too many lately.
func (s *Service) Create(ctx context.Context, in CreateInput) (*Created, error) {
	return write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (*Created, error) {
		owner, err := tx.Viewer()
		if err != nil {
			return nil, err
		}
		if err := tx.Caller().RequireNoService("make a bot"); err != nil {
			return nil, err
		}
		if !owner.IsPerson() {
			return nil, fault.New(fault.Forbidden, "A bot cannot own anything. Let a person create the bot.")
		}
		if err := requireRoomForBot(tx, owner.ID); err != nil {
			return nil, err
		}
		var form validation.Form
		user := &store.User{NameID: form.NameID("nameID", in.NameID), DisplayName: in.DisplayName, BotOwnerID: owner.ID}
		bot := &store.Bot{DisallowedResponse: defaultDisallowed, StateMessageResponse: defaultStateMessage, AllowedResponse: defaultAllowed}
		form.Fail(in.apply(bot))
		if form.Err != nil {
			return nil, form.Err
		}
		if bot.HasRules() {
			if err := countRuleChange(tx, owner.ID, ""); err != nil {
				return nil, err
			}
		}
		if err := identity.Insert(tx, user); err != nil {
			return nil, err
		}
		bot.ID = user.ID
		if err := tx.DB().Create(bot).Error; err != nil {
			return nil, err
		}
		token, err := issueToken(tx, bot.ID)
		return &Created{user, bot, token}, err
	})
}

func requireRoomForBot(tx *write.Tx, owner store.ID) error {
	var count int64
	if err := tx.DB().Model(&store.User{}).Where("bot_owner_id = ? AND deleted_at IS NULL", owner).Count(&count).Error; err != nil {
		return err
	}
	if count >= maxOwned {
		return fault.New(fault.LimitExceeded, "A person has at most %d bots. Delete one first.", maxOwned)
	}
	return nil
}

// Update changes a bot that the caller owns; any other is NOT_FOUND. New rules
// hold at once, wherever it is. Too many in an hour are RATE_LIMITED.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.Bot, error) {
	return write.Change(ctx, s.writer.On(in.ID).On(""), func(tx *write.Tx) (*store.Bot, error) {
		user, before, err := owned(tx.View, in.ID)
		if err != nil {
			return nil, err
		}
		if err := in.checkConflict(user, before); err != nil {
			return nil, err
		}
		bot := new(*before)
		if err := in.apply(bot); err != nil {
			return nil, err
		}
		if in.DisplayName != nil {
			user.DisplayName = *in.DisplayName
			if err := identity.Save(tx, user); err != nil {
				return nil, err
			}
		}
		tx.Emit(updated, store.Location{}, bot.ID, nil)
		if err := store.Update(tx.DB(), bot); err != nil {
			return nil, err
		}
		if sameRules(bot, before) {
			return bot, nil
		}
		if err := countRuleChange(tx, user.BotOwnerID, bot.ID); err != nil {
			return nil, err
		}
		return bot, s.recountTrees(tx, tx.DB().Where("bot_id = ?", bot.ID), tx.Caller().UserID)
	})
}

// RotateToken revokes every token of a bot that the caller owns, and returns a
// new one. Any other bot is NOT_FOUND. It is FORBIDDEN to a bearer token that expires.
func (s *Service) RotateToken(ctx context.Context, id store.ID) (*identity.NewToken, error) {
	return write.Change(ctx, s.writer.On(id), func(tx *write.Tx) (*identity.NewToken, error) {
		if _, _, err := owned(tx.View, id); err != nil {
			return nil, err
		}
		if err := identity.RevokeAll(tx, id); err != nil {
			return nil, err
		}
		return issueToken(tx, id)
	})
}

// Delete erases a bot that the caller owns. Any other is NOT_FOUND.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.On(id).Write(ctx, func(tx *write.Tx) error {
		user, _, err := owned(tx.View, id)
		if err != nil {
			return err
		}
		return s.users.Erase(tx, user)
	})
}

func issueToken(tx *write.Tx, bot store.ID) (*identity.NewToken, error) {
	return identity.IssueToken(tx, store.BearerToken, identity.TokenInput{Name: "Bot", UserID: bot})
}

// owned returns copies of a bot's rows to its owner, or an acting admin. The
// bot itself is FORBIDDEN, or its token could lift its own rules.
func owned(v *engine.View, id store.ID) (*store.User, *store.Bot, error) {
	user, bot, err := managed(v, id)
	if err != nil {
		return nil, nil, err
	}
	if id == v.Caller().UserID {
		return nil, nil, fault.New(fault.Forbidden, "Only a bot's owner can change it. Use the owner's token.")
	}
	return user, bot, nil
}

// managed returns copies of a bot's rows to its owner, the bot itself or an acting admin.
// To anyone else it is NOT_FOUND.
func managed(v *engine.View, id store.ID) (*store.User, *store.Bot, error) {
	user, err := v.Facts.User(id)
	if err != nil {
		return nil, nil, err
	}
	if user == nil || !identity.Manages(v, user) {
		return nil, nil, fault.Missing("bot")
	}
	bot, err := store.Find[store.Bot](v.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	if bot == nil {
		return nil, nil, fault.Missing("bot")
	}
	return new(*user), bot, nil
}
