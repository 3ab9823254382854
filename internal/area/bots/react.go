package bots

import (
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// FollowRooms is the reaction that keeps the bots' rooms up to date, and tells the bots
// what happens in them. It takes events in order, and a run of departures all at once.
func (s *Service) FollowRooms(tx *write.Tx, events []store.Event) error {
	for len(events) > 0 {
		run := 0
		for run < len(events) && events[run].Type == membership.Left && events[run].RootID == events[0].RootID {
			run++
		}
		var err error
		if run > 0 {
			err = s.left(tx, events[:run])
		} else {
			err = s.follow(tx, events[0])
		}
		if err != nil {
			return err
		}
		events = events[max(run, 1):]
	}
	return nil
}

// follow goes, where it can, by what an event changes and not by its type, so that
// an area which sets expiries in a new way needs nothing here.
func (s *Service) follow(tx *write.Tx, event store.Event) error {
	switch {
	case event.Type == membership.Joined:
		return s.joined(tx, event)
	case event.Type == identity.AddressChanged:
		return s.followSubject(tx, event, gorm.Expr("community_id IN (SELECT community_id FROM memberships WHERE contributor_id = ?)", event.SubjectID))
	case event.RootID == "":
		return nil
	}
	if heard, err := isHeard(tx, event); !heard {
		return err
	}
	switch {
	case event.Type == posts.Created:
		return s.posted(tx, event)
	case event.Type == community.Created:
		return s.communityCreated(tx, event)
	case event.Type == community.Deleted:
		return s.communityDeleted(tx, event)
	case event.Changes&store.ChangesSubject != 0 && event.SubjectID != "":
		return s.followSubject(tx, event, outdatedFor(event.SubjectID, event.RootID, tx.Now()))
	default:
		return nil
	}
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

// followSubject looks again at an event's subject in some rooms. If those are too many for
// one write, their bots' rooms are reviewed instead.
func (s *Service) followSubject(tx *write.Tx, event store.Event, which clause.Expression) error {
	var ids []store.ID
	if err := tx.DB().Model(&store.BotRoom{}).Where(which).Limit(write.Batch+1).Pluck("id", &ids).Error; err != nil || len(ids) == 0 {
		return err
	}
	if len(ids) > write.Batch {
		return s.recountTrees(tx, tx.DB().Where(which), event.ActorID)
	}
	return s.withRooms(tx, tx.DB().Where(store.In("id", ids)), func(rooms []*room) error {
		if err := recountWitnesses(tx, rooms, only(event.SubjectID)); err != nil {
			return err
		}
		return each(rooms, func(r *room) error { return r.followRules(event.SubjectID, event.ActorID) })
	})
}

func (s *Service) joined(tx *write.Tx, event store.Event) error {
	heard, err := isHeard(tx, event)
	if err != nil {
		return err
	}
	if heard {
		err := s.withRooms(tx, tx.DB().Where("community_id = ? AND bot_id <> ?", event.CommunityID, event.SubjectID), func(rooms []*room) error {
			if err := recountWitnesses(tx, rooms, only(event.SubjectID)); err != nil {
				return err
			}
			return each(rooms, func(r *room) error {
				if err := r.followRules(event.SubjectID, event.ActorID); err != nil {
					return err
				}
				return r.tellOfMember(event, store.BotMemberEnters)
			})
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

// left follows some departures from one tree.
func (s *Service) left(tx *write.Tx, events []store.Event) error {
	if heard, err := isHeard(tx, events[0]); !heard {
		return err
	}
	var communities, leavers []store.ID
	for _, event := range events {
		communities, leavers = append(communities, event.CommunityID), append(leavers, event.SubjectID)
	}
	unseated := map[store.ID]bool{}
	err := s.withRooms(tx, tx.DB().Where(store.In("community_id", slices.Compact(communities))), func(rooms []*room) error {
		if err := recountWitnesses(tx, rooms, only(slices.Compact(leavers)...)); err != nil {
			return err
		}
		in := map[store.ID][]*room{}
		for _, r := range rooms {
			in[r.CommunityID] = append(in[r.CommunityID], r)
		}
		for _, event := range events {
			for _, r := range in[event.CommunityID] {
				unseated[event.SubjectID] = unseated[event.SubjectID] || r.BotID == event.SubjectID
				if err := r.someoneLeft(event); err != nil {
					return err
				}
			}
		}
		return each(rooms, func(r *room) error { return r.followRules("", "") })
	})
	if err != nil {
		return err
	}
	for i, event := range events {
		if i+1 < len(events) && events[i+1].SubjectID == event.SubjectID { // The rest is done once for each leaver.
			continue
		}
		if unseated[event.SubjectID] {
			err = s.reviewTree(tx, event.SubjectID, event.RootID, event.ActorID)
		} else if leaving, _ := event.Aside.(membership.Leaving); leaving.Unfinished {
			err = s.followSubject(tx, event, outdatedFor(event.SubjectID, event.RootID, tx.Now()))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// someoneLeft follows one departure, in a room whose witnesses have been recounted.
func (r *room) someoneLeft(event store.Event) error {
	switch event.SubjectID {
	case r.BotID:
		r.unseat(event.ActorID)
		return nil
	case r.saved.OutsiderID, r.saved.GuideID: // Only the witness who was to stay longest can switch the bot by going.
		if err := r.followRules(event.SubjectID, event.ActorID); err != nil {
			return err
		}
	}
	return r.tellOfMember(event, store.BotMemberExits)
}

// tellOfMember tells the bot that someone else has joined or left. If that has switched the
// bot on or off, it is told only of the switch.
func (r *room) tellOfMember(event store.Event, kind store.BotEventType) error {
	if !r.Seated || r.Arriving || r.switchedBy == event.SubjectID {
		return nil
	}
	if r.BrokenRule != "" || r.awaited() && r.bot.HasRules() {
		r.tell(rulesActed(store.EventSwallowed, kind, nil))
		return nil
	}
	return r.tellIfReading(store.BotEvent{Type: kind, ContributorID: event.SubjectID, ActorID: event.ActorID})
}
