package bots

import (
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// FollowRooms is the reaction that keeps the bots' rooms up to date, and tells the bots
// what happens in them. Where it can, it goes by what an event changes and not by its
// type, so that an area which sets expiries in a new way needs nothing here.
func (s *Service) FollowRooms(tx *write.Tx, event store.Event) error {
	const theirs = "community_id IN (SELECT community_id FROM memberships WHERE contributor_id = ?)"
	reviewSubject := func(r *room) error { return r.review(event.SubjectID, event.ActorID) }
	if event.Type == membership.Joined {
		return s.joined(tx, event)
	}
	if event.RootID != "" {
		if heard, err := isHeard(tx, event); !heard {
			return err
		}
	}
	switch {
	case event.Type == membership.Left:
		return s.left(tx, event)
	case event.Type == posts.Created:
		return s.posted(tx, event)
	case event.Type == community.Created:
		return s.communityCreated(tx, event)
	case event.Type == community.Deleted:
		return s.communityDeleted(tx, event)
	case event.Type == identity.AddressChanged:
		return s.forEachRoom(tx, tx.DB().Where(theirs, event.SubjectID), reviewSubject)
	case event.RootID == "":
		return nil
	case event.Changes&store.ChangesMembers != 0:
		return s.forEachRoom(tx, tx.DB().Where("root_id = ?", event.RootID), func(r *room) error { return r.review("", event.ActorID) })
	case event.Changes&store.ChangesSubject != 0 && event.SubjectID != "":
		return s.forEachRoom(tx, tx.DB().Where("root_id = ?", event.RootID).Where(theirs, event.SubjectID), reviewSubject)
	default:
		return nil
	}
}

func (s *Service) joined(tx *write.Tx, event store.Event) error {
	heard, err := isHeard(tx, event)
	if err != nil {
		return err
	}
	if heard {
		err := s.forEachRoom(tx, tx.DB().Where("community_id = ? AND bot_id <> ?", event.CommunityID, event.SubjectID), func(r *room) error {
			return r.memberCameOrWent(event, store.BotMemberEnters)
		})
		if err != nil {
			return err
		}
	}
	if joiner := event.Aside.(*facts.Actor); joiner.User == nil || !joiner.User.IsBot() {
		return nil
	}
	return s.botJoined(tx, event)
}

// isHeard reports, usually with no round trip, whether any bot has a room in an event's tree.
// A room counts its members, so the write then takes the root alone.
func isHeard(tx *write.Tx, event store.Event) (bool, error) {
	heard, err := tx.Usually("SELECT 1 FROM bot_rooms WHERE root_id = ?", event.RootID)
	if heard {
		tx.Lock(event.RootID)
	}
	return heard, err
}

func (s *Service) left(tx *write.Tx, event store.Event) error {
	removed := false
	err := s.forEachRoom(tx, tx.DB().Where("community_id = ?", event.CommunityID), func(r *room) error {
		if r.BotID != event.SubjectID {
			return r.memberCameOrWent(event, store.BotMemberExits)
		}
		removed = true
		return r.unseat(event.ActorID)
	})
	if err != nil || !removed {
		return err
	}
	return deleteUnheardRooms(tx, event.SubjectID, event.RootID)
}

// memberCameOrWent tells the bot that someone else has joined or left. If that switches the
// bot on or off, it is told only of the switch.
func (r *room) memberCameOrWent(event store.Event, kind store.BotEventType) error {
	if err := r.review(event.SubjectID, event.ActorID); err != nil || !r.Seated || r.switchedBy == event.SubjectID {
		return err
	}
	if r.BrokenRule != "" {
		return r.tell(rulesActed(store.EventSwallowed, kind, nil))
	}
	return r.tellIfReading(store.BotEvent{Type: kind, ContributorID: event.SubjectID, ActorID: event.ActorID})
}
