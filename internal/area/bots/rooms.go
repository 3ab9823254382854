package bots

import (
	"maps"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func roomOf(db *gorm.DB, bot, community store.ID) *gorm.DB {
	return db.Where("bot_id = ? AND community_id = ?", bot, community)
}

// withRooms opens the rooms that a query selects, brings them up to the present,
// does the work on them all and stores the result.
func (s *Service) withRooms(tx *write.Tx, query *gorm.DB, work func([]*room) error) error {
	rooms, err := openRooms(tx, query)
	if len(rooms) == 0 {
		return err
	}
	if err := each(rooms, (*room).catchUp); err != nil {
		return err
	}
	if err := work(rooms); err != nil {
		return err
	}
	if err := saveRooms(tx, rooms); err != nil {
		return err
	}
	return s.deliver(tx, rooms)
}

// forEachRoom is withRooms for work on one room at a time.
func (s *Service) forEachRoom(tx *write.Tx, query *gorm.DB, work func(*room) error) error {
	return s.withRooms(tx, query, func(rooms []*room) error { return each(rooms, work) })
}

func each(rooms []*room, work func(*room) error) error {
	for _, r := range rooms {
		if err := work(r); err != nil {
			return err
		}
	}
	return nil
}

func openRooms(tx *write.Tx, query *gorm.DB) ([]*room, error) {
	rows, err := store.All[store.BotRoom](query.Order("bot_rooms.community_id, bot_rooms.id"))
	if len(rows) == 0 {
		return nil, err
	}
	var ids, roots []store.ID
	for _, row := range rows {
		tx.Lock(row.RootID)
		ids, roots = append(ids, row.BotID), append(roots, row.RootID)
	}
	bots, err := store.Index(tx.DB().Where(store.In("id", slices.Compact(ids))), func(b *store.Bot) store.ID { return b.ID })
	if err != nil {
		return nil, err
	}
	reviews, err := store.Index(tx.DB().Where(store.In("root_id", slices.Compact(roots))),
		func(v *store.BotReview) [2]store.ID { return [2]store.ID{v.BotID, v.RootID} })
	if err != nil {
		return nil, err
	}
	rooms := make([]*room, len(rows))
	for i, row := range rows {
		rooms[i] = &room{BotRoom: row, tx: tx, bot: bots[row.BotID], review: reviews[[2]store.ID{row.BotID, row.RootID}], saved: *row}
		if row.Seated {
			tx.Facts.ExpectActors(row.BotID)
			tx.Facts.ExpectPlaces(row.Location)
		}
	}
	return rooms, nil
}

// saveRooms stores the rooms that have changed. It also copies the times at which a bot is off
// to its membership, where decisions read them, so that a coming expiry holds at its instant.
func saveRooms(tx *write.Tx, rooms []*room) error {
	type botSilence struct {
		bot store.ID
		silence
	}
	var changed []*store.BotRoom
	moved, seats := map[store.ID]bool{}, map[botSilence][]store.ID{}
	for _, r := range rooms {
		if r.saved == *r.BotRoom {
			continue
		}
		changed = append(changed, r.BotRoom)
		off := silenceOf(r.BotRoom)
		if off == silenceOf(&r.saved) && r.Seated == r.saved.Seated && r.Arriving == r.saved.Arriving {
			continue
		}
		moved[r.BotID] = true
		if r.Seated {
			key := botSilence{r.BotID, off}
			seats[key] = append(seats[key], r.CommunityID)
		}
	}
	if len(changed) == 0 {
		return nil
	}
	for _, bot := range slices.Sorted(maps.Keys(moved)) {
		tx.Emit(rescheduled, store.Location{}, bot, nil)
	}
	for off, communities := range seats {
		err := tx.DB().Model(&store.Membership{}).Where("contributor_id = ?", off.bot).Where(store.In("community_id", communities)).
			Updates(map[string]any{"silenced_from": off.from, "silenced_until": off.until}).Error
		if err != nil {
			return err
		}
	}
	return tx.DB().Clauses(clause.OnConflict{Columns: []clause.Column{{Name: "id"}}, DoUpdates: clause.AssignmentColumns(roomState)}).Create(changed).Error
}

// roomState are the columns of a room that change.
var roomState = []string{
	"seated", "broken_rule", "notice_owed", "outsider_id", "outsiders_until", "guide_id", "guides_until",
	"recount_id", "counting", "counted_through", "arriving",
}

// deliver stores what the rooms' bots were told, and has their streams and webhooks pick it up.
func (s *Service) deliver(tx *write.Tx, rooms []*room) error {
	var events []store.BotEvent
	for _, r := range rooms {
		if len(r.told) == 0 {
			continue
		}
		events = append(events, r.told...)
		if err := s.webhooks.NoticeBot(tx, r.BotID); err != nil {
			return err
		}
	}
	if len(events) == 0 {
		return nil
	}
	return tx.DB().Create(&events).Error
}
