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
	// It may have heard this community already, from a room above.
	row := newRoom(event.SubjectID, event.Location)
	row.Seated, row.Arriving, row.Counting = true, true, true
	err := tx.DB().Clauses(clause.OnConflict{
		Columns:   []clause.Column{{Name: "bot_id"}, {Name: "community_id"}},
		DoUpdates: clause.AssignmentColumns([]string{"seated", "arriving", "counting", "counted_through"}),
	}).Create(row).Error
	if err != nil {
		return err
	}
	return s.reviewTree(tx, event.SubjectID, event.RootID, event.ActorID)
}

func newRoom(bot store.ID, at store.Location) *store.BotRoom {
	return &store.BotRoom{ID: store.NewID(), BotID: bot, Location: at, GuidesUntil: store.Forever}
}

// arrive tells a bot that has become a member whether it is on.
func (r *room) arrive(actor store.ID) error {
	r.Arriving, r.BrokenRule = false, r.RuleAt(r.tx.Now())
	if r.BrokenRule == "" {
		r.tell(store.BotEvent{Type: store.BotSpawn, ActorID: actor})
		return nil
	}
	r.log(Deactivated, r.BrokenRule, actor)
	change := &store.RuleChange{MembershipRule: r.BrokenRule, MembershipAction: store.MembershipCreated, ContributorID: r.BotID}
	r.tell(rulesActed(store.EventSwallowed, store.BotSpawn, change))
	return r.say(r.bot.DisallowedResponse)
}

func (r *room) unseat(actor store.ID) {
	if r.Seated && !r.Arriving && r.BrokenRule == "" {
		r.tell(store.BotEvent{Type: store.BotDespawn, ActorID: actor})
	}
	r.Seated, r.Arriving, r.NoticeOwed, r.GuideID, r.GuidesUntil = false, false, false, "", store.Forever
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
		rows[i].RecountID = row.RecountID
	}
	return tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(rows).Error
}

// communityDeleted tells the bots that were active in a deleted community.
func (s *Service) communityDeleted(tx *write.Tx, event store.Event) error {
	within := event.AndBelow("bot_rooms")
	err := s.forEachRoom(tx, tx.DB().Unscoped().Where(within).Where("seated = ?", true), func(r *room) error {
		r.unseat(event.ActorID)
		return nil
	})
	if err != nil {
		return err
	}
	return tx.Discard(event.Deletion("bot_rooms"))
}
