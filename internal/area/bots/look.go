package bots

import (
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// memberBatch is how many members one write counts among the witnesses.
const memberBatch = 1000

// An allowance is how many more rooms, and members in them, a write may look at.
type allowance struct{ rooms, members int }

// An awaitedRoom is a community whose room a review has yet to look at.
type awaitedRoom struct {
	store.Community
	// members is how many of its members there are to look at, or one more than a batch.
	members int
}

// awaitedBy returns, oldest first, the communities that a review awaits and that meet a condition on c.
func awaitedBy(tx *write.Tx, review *store.BotReview, which clause.Expression, limit int) (awaited []awaitedRoom, err error) {
	bot, err := store.Find[store.Bot](tx.DB(), review.BotID)
	if bot == nil {
		return nil, err
	}
	most := memberBatch + 1
	if !bot.HasRules() && review.RecountID == "" { // There are no witnesses to store or to delete.
		most = 0
	}
	var next awaitedRoom
	query := tx.DB().Raw(`SELECT c.id, c.kind, c.parent_id, c.root_id,
		(SELECT COUNT(*) FROM (SELECT 1 FROM memberships WHERE community_id = c.id LIMIT ?) counted) `+store.AwaitedRooms+`
		AND v.bot_id = ? AND v.root_id = ? AND c.id > ? AND ? AND ? ORDER BY c.id LIMIT ?`,
		most, review.BotID, review.RootID, review.LookedThrough, which, store.NotDeleted("c.id", "c.parent_id", "c.root_id"), limit)
	err = store.Each(query, func() { awaited = append(awaited, next) }, &next.ID, &next.Kind, &next.ParentID, &next.RootID, &next.members)
	return awaited, err
}

// lookAt counts the witnesses in as many of the awaited rooms as is allowed, in order, and switches
// the bot there. It returns how many it has finished. A room too large for one write is counted in parts.
func (s *Service) lookAt(tx *write.Tx, review *store.BotReview, awaited []awaitedRoom, left *allowance) (done int, err error) {
	for ; done < len(awaited) && awaited[done].members <= left.members; done++ {
		left.members -= awaited[done].members
	}
	whole := done > 0
	if !whole && (len(awaited) == 0 || left.members < memberBatch) {
		return 0, nil
	}
	taken := awaited[:max(done, 1)]
	left.rooms -= len(taken)
	if err := makeRooms(tx, review, taken); err != nil {
		return 0, err
	}
	communities := make([]store.ID, len(taken))
	for i, community := range taken {
		communities[i] = community.ID
	}
	err = s.withRooms(tx, tx.DB().Where("bot_id = ?", review.BotID).Where(store.In("community_id", communities)), func(rooms []*room) error {
		if whole {
			if err := recountWitnesses(tx, rooms, everyone); err != nil {
				return err
			}
		} else {
			left.members = 0
			if finished, err := rooms[0].countNextPart(); !finished {
				return err
			}
			done = 1
		}
		return each(rooms, func(r *room) error { return r.counted(review) })
	})
	return done, err
}

// makeRooms stores the rooms that are not there yet, as ones that have still to be counted.
func makeRooms(tx *write.Tx, review *store.BotReview, awaited []awaitedRoom) error {
	rows := make([]*store.BotRoom, len(awaited))
	for i := range awaited {
		rows[i] = newRoom(review.BotID, awaited[i].Location())
		rows[i].Counting = true
	}
	return tx.DB().Clauses(clause.OnConflict{DoNothing: true}).Create(rows).Error
}

// countNextPart counts the next batch of a large room's members, and reports whether that was the last.
// Whoever comes, goes or changes meanwhile is counted by their own event.
func (r *room) countNextPart() (finished bool, err error) {
	if recount := r.review.RecountID; recount != "" && recount != r.RecountID {
		r.RecountID, r.CountedThrough = recount, ""
	}
	r.Counting = true
	var members []store.ID
	var member store.ID
	// The range keeps PostgreSQL on the community's index, as in package paging.
	next := r.tx.DB().Raw(`SELECT id, contributor_id FROM memberships WHERE (community_id, id) > (?, ?) AND community_id <= ?
		ORDER BY community_id, id LIMIT ?`, r.CommunityID, r.CountedThrough, r.CommunityID, memberBatch)
	if err := store.Each(next, func() { members = append(members, member) }, &r.CountedThrough, &member); err != nil {
		return false, err
	}
	if err := recountWitnesses(r.tx, []*room{r}, only(members...)); err != nil {
		return false, err
	}
	return len(members) < memberBatch, nil
}

// counted notes that a room's witnesses are complete, and tells the bot where that leaves it.
func (r *room) counted(review *store.BotReview) error {
	r.RecountID, r.Counting, r.CountedThrough = review.RecountID, false, ""
	if r.Arriving {
		return r.arrive(review.ActorID)
	}
	return r.followRules("", review.ActorID)
}
