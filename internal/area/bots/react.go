package bots

import (
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// FollowRooms goes by what an event changes where it can, so that an area which sets
// expiries in a new way needs nothing here.
func (s *Service) FollowRooms(tx *write.Tx, event store.Event) error {
	const theirs = "community_id IN (SELECT community_id FROM memberships WHERE contributor_id = ?)"
	reviewSubject := func(r *room) error { return r.review(event.SubjectID, event.ActorID) }
	switch {
	case event.Type == membership.Joined:
		return s.joined(tx, event)
	case event.Type == membership.Left:
		return s.left(tx, event)
	case event.Type == posts.Created:
		return s.posted(tx, event)
	case event.Type == community.Created:
		return s.built(tx, event)
	case event.Type == community.Deleted:
		return s.demolished(tx, event)
	case event.Type == identity.AddressChanged:
		return s.visit(tx, tx.DB().Where(theirs, event.SubjectID), reviewSubject)
	case event.RootID == "":
		return nil
	case event.Changes&store.ChangesMembers != 0:
		return s.visit(tx, tx.DB().Where("root_id = ?", event.RootID), func(r *room) error { return r.review("", event.ActorID) })
	case event.Changes&store.ChangesSubject != 0 && event.SubjectID != "":
		return s.visit(tx, tx.DB().Where("root_id = ?", event.RootID).Where(theirs, event.SubjectID), reviewSubject)
	default:
		return nil
	}
}

func (s *Service) joined(tx *write.Tx, event store.Event) error {
	followers, err := tx.Followers(event)
	if followers.BotRooms {
		err = s.visit(tx, tx.DB().Where("community_id = ? AND bot_id <> ?", event.CommunityID, event.SubjectID), func(r *room) error {
			return r.moved(event, store.BotMemberEnters)
		})
	}
	if err != nil || !followers.BotSubject {
		return err
	}
	return s.added(tx, event)
}

func (s *Service) left(tx *write.Tx, event store.Event) error {
	removed := false
	err := s.visit(tx, tx.DB().Where("community_id = ?", event.CommunityID), func(r *room) error {
		if r.BotID != event.SubjectID {
			return r.moved(event, store.BotMemberExits)
		}
		removed = true
		return r.unseat(event.ActorID)
	})
	if err != nil || !removed {
		return err
	}
	return forgetUnheard(tx, event.SubjectID, event.RootID)
}

// moved answers someone else's joining or leaving. One that switches the bot is
// told as that switch alone.
func (r *room) moved(event store.Event, kind store.BotEventType) error {
	if err := r.review(event.SubjectID, event.ActorID); err != nil || !r.Seated || r.switchedBy == event.SubjectID {
		return err
	}
	if r.BrokenRule != "" {
		return r.tell(rulesActed(store.EventSwallowed, kind, nil))
	}
	return r.tellIfReading(store.BotEvent{Type: kind, ContributorID: event.SubjectID, ActorID: event.ActorID})
}
