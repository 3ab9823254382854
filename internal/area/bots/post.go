package bots

import (
	"regexp"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// posted tells the bots that are on, and hides the post for good from those that are off.
func (s *Service) posted(tx *write.Tx, event store.Event) error {
	if err := s.lookAtPath(tx, event.Location); err != nil {
		return err
	}
	post := event.Details.ID("postID")
	return s.forEachRoom(tx, tx.DB().Where("community_id = ? AND bot_id <> ?", event.CommunityID, event.SubjectID), func(r *room) error {
		bot, err := r.standing(false)
		switch {
		case bot == nil:
			return err
		case bot.Silenced:
			return r.hidePost(bot.Actor, post, event.SubjectID)
		case r.Seated:
			return r.tellIfReading(store.BotEvent{Type: store.BotMessage, PostID: post, ContributorID: event.SubjectID, ActorID: event.SubjectID})
		default:
			return nil
		}
	})
}

// hidePost hides a post for good from a bot that is off. If the post mentions the bot, it
// answers that it is off.
func (r *room) hidePost(bot *facts.Actor, postID, authorID store.ID) error {
	if err := r.tx.DB().Create(&store.BotMissedPost{BotID: r.BotID, PostID: postID}).Error; err != nil || !r.Seated {
		return err
	}
	// Only a person's post is answered, so bots never set one another off.
	if author, err := r.tx.Facts.User(authorID); author == nil || author.IsBot() {
		return err
	}
	r.tell(rulesActed(store.HearsSwallowed, store.BotMessage, nil))
	post, err := store.Find[store.Post](r.tx.DB(), postID)
	if post == nil || !mentions(post.Text, bot.User.NameID) {
		return err
	}
	return r.say(r.bot.StateMessageResponse)
}

// mention matches "@name" to the end of the name, unless the @ is part of an address.
var mention = regexp.MustCompile(`(?:^|[^A-Za-z0-9._+-])@([A-Za-z0-9-]+)`)

func mentions(post, nameID string) bool {
	return slices.ContainsFunc(mention.FindAllStringSubmatch(post, -1), func(match []string) bool { return strings.EqualFold(match[1], nameID) })
}

// say posts one of the bot's messages, unless that is blank or its role may not post.
func (r *room) say(message string) error {
	if spelling.Blank(message) {
		return nil
	}
	bot, err := r.standing(true)
	if bot == nil || bot.Seat == nil {
		return err
	}
	if speaks, err := r.can(bot, authz.SendMessages); !speaks {
		return err
	}
	_, err = posts.Write(r.tx, r.Location, r.BotID, store.DiscussionPost, message)
	return err
}

// can is false if the bot's conditions are too costly, which must not undo the write that it reacts to.
func (r *room) can(bot *decide.Standing, action authz.Action) (bool, error) {
	return decide.IfTooCostly(r.tx.View, false, func() (bool, error) { return bot.Can(action), nil })
}

// standing assesses the bot as it was before the room was opened. It is nil if this write has deleted the community.
func (r *room) standing(unsilenced bool) (*decide.Standing, error) {
	place, err := fault.Optional(r.tx.Facts.Place(r.CommunityID))
	if place == nil {
		return nil, err
	}
	actor, err := r.tx.Facts.Actor(r.BotID)
	if err != nil {
		return nil, err
	}
	return decide.Ask(r.tx.View).On(decide.Terms{Actor: actor, Unsilenced: unsilenced}).At(place).Standing()
}

// SpendNotice lets a bot that has been switched off post once, if only its
// rules stand in the way.
func (s *Service) SpendNotice(tx *write.Tx, caller *decide.Standing, needs authz.Action) (spent bool, err error) {
	if !caller.Silenced {
		return false, nil
	}
	err = s.forEachRoom(tx, roomOf(tx.DB(), caller.Actor.ID, caller.Place.ID), func(r *room) error {
		bot, err := r.standing(true)
		if err != nil {
			return err
		}
		if bot != nil && r.NoticeOwed && bot.Can(needs) {
			r.NoticeOwed = false
			spent = true
		}
		return nil
	})
	return spent, err
}
