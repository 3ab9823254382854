package bots

import (
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// maxSeated bounds the work that each join and post causes.
const maxSeated = 100

// botJoined gives a bot that has become a member its room, and those below it.
func (s *Service) botJoined(tx *write.Tx, event store.Event) error {
	tx.Lock(event.RootID, event.SubjectID)
	var seated int64
	if err := tx.DB().Model(&store.BotRoom{}).Where("community_id = ? AND seated", event.CommunityID).Count(&seated).Error; err != nil {
		return err
	}
	if seated >= maxSeated {
		return fault.New(fault.LimitExceeded, "A community has at most %d bots. Remove one first.", maxSeated)
	}
	place, err := tx.Facts.Place(event.CommunityID)
	if err != nil {
		return err
	}
	places, err := tx.Facts.Subtree(place)
	if err != nil {
		return err
	}
	rows := make([]*store.BotRoom, len(places))
	for i, below := range places {
		rows[i] = newRoom(event.SubjectID, below.Location())
	}
	// It may have heard some of them already, from a room above or within.
	if err := tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(rows).Error; err != nil {
		return err
	}
	unseated := tx.DB().Where("bot_id = ? AND NOT seated", event.SubjectID).Where(event.AndBelow("bot_rooms"))
	return s.forEachRoom(tx, unseated, func(r *room) error {
		if r.CommunityID == event.CommunityID {
			return r.seat(event.ActorID)
		}
		return r.review("", event.ActorID)
	})
}

func newRoom(bot store.ID, at store.Location) *store.BotRoom {
	return &store.BotRoom{ID: store.NewID(), BotID: bot, Location: at, GuidesUntil: store.Forever}
}

func (r *room) seat(actor store.ID) error {
	r.Seated = true
	if err := r.recountWitnesses(""); err != nil {
		return err
	}
	r.BrokenRule = r.RuleAt(r.tx.Now())
	if r.BrokenRule == "" {
		return r.tell(store.BotEvent{Type: store.BotSpawn, ActorID: actor})
	}
	r.log(Deactivated, r.BrokenRule, actor)
	change := &store.RuleChange{MembershipRule: r.BrokenRule, MembershipAction: store.MembershipCreated, ContributorID: r.BotID}
	if err := r.tell(rulesActed(store.EventSwallowed, store.BotSpawn, change)); err != nil {
		return err
	}
	return r.say(r.bot.DisallowedResponse)
}

func (r *room) unseat(actor store.ID) error {
	active := r.Seated && r.BrokenRule == ""
	r.Seated, r.NoticeOwed, r.GuideID, r.GuidesUntil = false, false, "", store.Forever
	if !active {
		return nil
	}
	return r.tell(store.BotEvent{Type: store.BotDespawn, ActorID: actor})
}

// deleteUnheardRooms deletes a bot's rooms that lie under none in which it still sits.
func deleteUnheardRooms(tx *write.Tx, bot, root store.ID) error {
	tx.Emit(rescheduled, store.Location{}, bot, nil)
	return tx.DB().Where(`bot_id = ? AND root_id = ? AND NOT EXISTS (SELECT 1 FROM bot_rooms above
		WHERE above.bot_id = bot_rooms.bot_id AND above.seated
		AND above.community_id IN (bot_rooms.community_id, bot_rooms.branch_id, bot_rooms.root_id))`, bot, root).
		Delete(&store.BotRoom{}).Error
}

// communityCreated gives a room in a new community to each bot that hears the one above.
func (s *Service) communityCreated(tx *write.Tx, event store.Event) error {
	parent := event.RootID
	if event.CommunityID != event.BranchID {
		parent = event.BranchID
	}
	if parent == "" {
		return nil
	}
	above, err := store.All[store.BotRoom](tx.DB().Where("community_id = ?", parent))
	if len(above) == 0 {
		return err
	}
	rows := make([]*store.BotRoom, len(above))
	for i, row := range above {
		rows[i] = newRoom(row.BotID, event.Location)
	}
	return tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(rows).Error
}

// communityDeleted tells the bots that were active in a deleted community.
func (s *Service) communityDeleted(tx *write.Tx, event store.Event) error {
	within := event.AndBelow("bot_rooms")
	if err := s.forEachRoom(tx, tx.DB().Unscoped().Where(within).Where("seated = ?", true), func(r *room) error { return r.unseat(event.ActorID) }); err != nil {
		return err
	}
	return tx.Discard(event.Deletion("bot_rooms"))
}
