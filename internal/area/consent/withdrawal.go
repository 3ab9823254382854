package consent

import (
	"cmp"
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Offers returns the distinct offers among the open invitations that a query selects, each
// as the withdrawal that would cancel it. It reads an index alone if the query names a root.
func Offers(tx *write.Tx, query *gorm.DB) ([]*store.Withdrawal, error) {
	const offer = "root_id, sender_id, community_id, role_id, sent_as_admin"
	open := query.Table("requests").Select(offer+", MAX(round) AS round").
		Where(store.OpenInvitation).Where("COALESCE(expires_at > ?, TRUE)", tx.Now()).Group(offer)
	var offers []*store.Withdrawal
	err := tx.DB().Raw(`SELECT * FROM (?) o WHERE NOT EXISTS (SELECT 1 FROM withdrawals w
		WHERE w.community_id = o.community_id AND w.sender_id = o.sender_id AND w.sent_as_admin = o.sent_as_admin
		AND (w.role_id = o.role_id OR o.role_id IS NULL) AND w.round >= o.round)`, open).Scan(&offers).Error
	return offers, err
}

// Withdraw cancels all the invitations of some offers at once. It closes the first
// batch of them, and leaves the rest to the sweep.
func Withdraw(tx *write.Tx, withdrawals []*store.Withdrawal) error {
	if len(withdrawals) == 0 {
		return nil
	}
	for _, w := range withdrawals {
		tx.Lock(w.RootID) // An invitee might be answering.
		w.ID, w.Act = store.NewID(), tx.Act()
	}
	if err := tx.DB().Create(withdrawals).Error; err != nil {
		return err
	}
	// Those below a root come first, since only their events tell the cache that requests have changed.
	var below, atRoot []*store.Withdrawal
	for _, w := range withdrawals {
		if w.CommunityID == w.RootID {
			atRoot = append(atRoot, w)
		} else {
			below = append(below, w)
		}
	}
	_, err := closeWithdrawn(tx, append(below, atRoot...))
	return err
}

// NextRound returns the Round for the invitations that the caller sends now, which no withdrawal covers.
func NextRound(tx *write.Tx) (round int64, err error) {
	err = tx.DB().Raw("SELECT COALESCE(MAX(round) + 1, 0) FROM withdrawals WHERE sender_id = ?", tx.Caller().UserID).Scan(&round).Error
	return round, err
}

func (s *Service) sweepWithdrawn(ctx context.Context) error {
	return write.Sweep(ctx, s.writer, func(v *engine.View) *gorm.DB {
		return v.DB().Table("withdrawals").Select("root_id", "id")
	}, func(tx *write.Tx, _ store.ID, ids []store.ID) (bool, error) {
		withdrawals, err := store.All[store.Withdrawal](tx.DB().Where(store.In("id", ids)).Order("id"))
		if err != nil {
			return false, err
		}
		return closeWithdrawn(tx, withdrawals)
	})
}

// closeWithdrawn closes a batch of the invitations that some withdrawals cancel, and
// deletes the withdrawals that have none left. It reports whether any remain.
func closeWithdrawn(tx *write.Tx, withdrawals []*store.Withdrawal) (more bool, err error) {
	var batch []*store.Request
	var done []store.ID
	for _, w := range withdrawals {
		room := write.Batch - len(batch)
		if room == 0 {
			break
		}
		// The offer is spelt out, so that the index is used whatever the statistics say.
		found, err := store.All[store.Request](tx.DB().
			Where("root_id = ? AND sender_id = ? AND community_id = ?", w.RootID, w.SenderID, w.CommunityID).Where(store.OpenInvitation).
			Where("(role_id = ? OR role_id IS NULL) AND sent_as_admin = ? AND round <= ?", w.RoleID, w.SentAsAdmin, w.Round).
			Where("COALESCE(expires_at > ?, TRUE)", w.At).Limit(room))
		if err != nil {
			return false, err
		}
		if len(found) < room {
			done = append(done, w.ID)
		}
		for _, request := range found {
			request.WithdrawnAt = w.At
		}
		batch = append(batch, found...)
	}
	// Two withdrawals may cover one invitation.
	slices.SortStableFunc(batch, func(a, b *store.Request) int { return cmp.Compare(a.ID, b.ID) })
	batch = slices.CompactFunc(batch, func(a, b *store.Request) bool { return a.ID == b.ID })
	if _, err := closeLapsed(tx, batch); err != nil {
		return false, err
	}
	if len(done) == 0 {
		return len(withdrawals) > 0, nil
	}
	return len(done) < len(withdrawals), tx.DB().Where(store.In("id", done)).Delete(&store.Withdrawal{}).Error
}

// withWithdrawnAt has a query of requests fill in WithdrawnAt. The same statement reads
// the row and the mark, so a sweep that runs meanwhile cannot make an invitation seem open.
func withWithdrawnAt(query *gorm.DB) *gorm.DB {
	return query.Select("requests.*, (SELECT MIN(w.at) FROM withdrawals w WHERE " + store.Withdraws + ") AS withdrawn_at")
}

// withdrawers returns, for each of some withdrawn invitations, the act that withdrew it first.
func withdrawers(tx *write.Tx, ids []store.ID) (map[store.ID]store.Act, error) {
	acts := map[store.ID]store.Act{}
	if len(ids) == 0 {
		return acts, nil
	}
	var id store.ID
	var act store.Act
	// As a plain join, PostgreSQL might go through all of an offer's invitations to find these few.
	query := tx.DB().Raw(`SELECT requests.id, earliest.at, earliest.actor_id, earliest.acted_as_admin, earliest.service_id
		FROM requests CROSS JOIN withdrawals earliest
		WHERE ? AND earliest.id = (SELECT w.id FROM withdrawals w WHERE `+store.Withdraws+` ORDER BY w.at, w.id LIMIT 1)`, store.In("requests.id", ids))
	return acts, store.Each(query, func() { acts[id] = act }, &id, &act.At, &act.ActorID, &act.ActedAsAdmin, &act.ServiceID)
}
