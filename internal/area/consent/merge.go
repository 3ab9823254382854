package consent

import (
	"cmp"
	"slices"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MergeUser is the identity.Merger for requests. It comes after the one for memberships.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	if err := moveSent(tx, from.ID, into.ID); err != nil {
		return err
	}
	member, err := tx.Facts.Actor(into.ID)
	if err != nil {
		return err
	}
	open, err := StillOpen(tx, tx.DB().Where("(? OR ?)", store.AddressedTo(from.ID, from.Address), store.AddressedTo(into.ID, into.Address)))
	if err != nil {
		return err
	}
	// One request stays open in each community. An invitation goes before an application, since they can act on it.
	slices.SortStableFunc(open, func(a, b *store.Request) int { return cmp.Compare(b.Kind, a.Kind) })
	taken := map[store.ID]bool{}
	var needless []*store.Request
	for _, request := range open {
		tx.Lock(request.RootID)
		if taken[request.CommunityID] || request.Kind == store.Application && member.Seat(request.CommunityID, tx.Now()) != nil {
			needless = append(needless, request)
		} else {
			taken[request.CommunityID] = true
		}
	}
	if err := Cancel(tx, needless); err != nil {
		return err
	}
	if err := tx.DB().Exec("UPDATE requests SET contributor_id = ? WHERE contributor_id = ?", into.ID, from.ID).Error; err != nil {
		return err
	}
	// An invitation by address still shows its sender the address that they gave, and no account.
	return tx.DB().Exec("UPDATE requests SET address = ? WHERE address = ? AND contributor_id IS NULL", cmp.Or(into.Address, from.Address), from.Address).Error
}

// moveSent makes one user the sender of another's open requests, in a round that none of their own withdrawals covers.
func moveSent(tx *write.Tx, from, into store.ID) error {
	sent := gorm.Expr("sender_id = ? AND ?", from, store.WithStatus(store.Open, tx.Now()))
	var roots []store.ID
	if err := tx.DB().Raw("SELECT DISTINCT root_id FROM requests WHERE ?", sent).Scan(&roots).Error; err != nil {
		return err
	}
	tx.Lock(roots...)
	return tx.DB().Exec("UPDATE requests SET sender_id = ?, round = (SELECT COALESCE(MAX(round) + 1, 0) FROM withdrawals WHERE sender_id = ?) WHERE ?", into, into, sent).Error
}
