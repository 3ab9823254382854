package bots

import (
	"context"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Work on all of a bot's rooms in a tree may be too much for one write. So it begins with
// a store.BotReview, which has the bot off wherever it has yet to look. The write that
// begins it does the first batch, which is usually all, and Review does the rest.

// Review carries on with the reviews that have begun.
func (s *Service) Review(ctx context.Context) error {
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Table("bot_reviews").Select("root_id", "bot_id")
	}, func(tx *write.Tx, root store.ID, bots []store.ID) (bool, error) {
		reviews, err := store.All[store.BotReview](tx.DB().Where("root_id = ?", root).Where(store.In("bot_id", bots)).Order("bot_id"))
		if err != nil {
			return false, err
		}
		return s.advance(tx, reviews)
	})
}

// reviewTree makes the rooms that a bot has come to hear in a tree, and deletes those that it hears no more.
func (s *Service) reviewTree(tx *write.Tx, bot, root, actor store.ID) error {
	review, err := store.First[store.BotReview](tx.DB().Where("bot_id = ? AND root_id = ?", bot, root))
	if err != nil {
		return err
	}
	next := &store.BotReview{BotID: bot, RootID: root, ActorID: actor}
	if review != nil {
		next.RecountID = review.RecountID
	}
	return s.begin(tx, []*store.BotReview{next})
}

// recountTrees counts afresh all the rooms of the bots, and in the trees, of the rooms that a query selects.
func (s *Service) recountTrees(tx *write.Tx, rooms *gorm.DB, actor store.ID) error {
	var reviews []*store.BotReview
	err := rooms.Model(&store.BotRoom{}).Distinct("bot_id", "root_id").Order("bot_id, root_id").Scan(&reviews).Error
	if err != nil || len(reviews) == 0 {
		return err
	}
	for _, review := range reviews {
		review.RecountID, review.ActorID = store.NewID(), actor
	}
	return s.begin(tx, reviews)
}

// begin stores reviews, in place of any that were under way, and does the first batch.
func (s *Service) begin(tx *write.Tx, reviews []*store.BotReview) error {
	for _, review := range reviews {
		tx.Lock(review.RootID)
	}
	if err := tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(reviews).Error; err != nil {
		return err
	}
	_, err := s.advance(tx, reviews)
	return err
}

// advance does one batch of the work of some reviews, sorted by bot, and reports whether any is left.
func (s *Service) advance(tx *write.Tx, reviews []*store.BotReview) (more bool, err error) {
	left := &allowance{rooms: write.Batch, members: memberBatch}
	var bots []store.ID
	for _, review := range reviews {
		bots = append(bots, review.BotID)
		if more = more || left.rooms <= 0; more {
			continue
		}
		if more, err = s.advanceOne(tx, review, left); err != nil {
			return false, err
		}
	}
	for _, bot := range slices.Compact(bots) {
		tx.Emit(rescheduled, store.Location{}, bot, nil)
	}
	return more, nil
}

func (s *Service) advanceOne(tx *write.Tx, review *store.BotReview, left *allowance) (more bool, err error) {
	size := left.rooms
	awaited, err := awaitedBy(tx, review, everyone, size)
	if err != nil {
		return false, err
	}
	done, err := s.lookAt(tx, review, awaited, left)
	if err != nil {
		return false, err
	}
	if done > 0 {
		review.LookedThrough = string(awaited[done-1].ID)
	}
	more = done < len(awaited) || done == size
	if !more {
		if more, err = deleteUnheard(tx, review, left); err != nil {
			return false, err
		}
	}
	if more {
		return true, store.Update(tx.DB(), review)
	}
	return false, tx.DB().Delete(review).Error
}

// lookAtPath looks, out of turn, at the awaited rooms at and above a location.
func (s *Service) lookAtPath(tx *write.Tx, at store.Location) error {
	reviews, err := store.All[store.BotReview](tx.DB().Where("root_id = ?", at.RootID).Order("bot_id"))
	if err != nil {
		return err
	}
	path := []store.ID{at.RootID, at.BranchID, at.CommunityID}
	left := &allowance{members: memberBatch}
	for _, review := range reviews {
		awaited, err := awaitedBy(tx, review, store.In("c.id", path), len(path))
		if err != nil {
			return err
		}
		if len(awaited) == 0 {
			continue
		}
		// Even a room that cannot be counted now must be there, for a post to be hidden in it.
		if err := makeRooms(tx, review, awaited); err != nil {
			return err
		}
		if _, err := s.lookAt(tx, review, awaited, left); err != nil {
			return err
		}
		tx.Emit(rescheduled, store.Location{}, review.BotID, nil)
	}
	return nil
}

// deleteUnheard deletes a batch of the rooms that lie under none in which their bot still sits,
// and reports whether there may be more.
func deleteUnheard(tx *write.Tx, review *store.BotReview, left *allowance) (more bool, err error) {
	var ids []store.ID
	err = tx.DB().Model(&store.BotRoom{}).Where(`bot_id = ? AND root_id = ? AND NOT EXISTS (SELECT 1 FROM bot_rooms above
		WHERE above.bot_id = bot_rooms.bot_id AND above.seated
		AND above.community_id IN (bot_rooms.community_id, bot_rooms.branch_id, bot_rooms.root_id))`, review.BotID, review.RootID).
		Limit(left.rooms).Pluck("id", &ids).Error
	if err != nil || len(ids) == 0 {
		return false, err
	}
	left.rooms -= len(ids)
	err = tx.DB().Exec("DELETE FROM bot_witnesses WHERE (room_id, contributor_id) IN (SELECT room_id, contributor_id FROM bot_witnesses WHERE ? LIMIT ?)",
		store.In("room_id", ids), memberBatch).Error
	if err != nil {
		return false, err
	}
	crowded, err := store.Exists(tx.DB().Table("bot_witnesses").Where(store.In("room_id", ids)))
	if err != nil {
		return false, err
	}
	rooms := tx.DB().Model(&store.BotRoom{}).Where(store.In("id", ids))
	if crowded { // Should the bot come back before the next batch, these are counted afresh.
		return true, rooms.Updates(map[string]any{"counting": true, "counted_through": ""}).Error
	}
	return left.rooms == 0, rooms.Delete(&store.BotRoom{}).Error
}
