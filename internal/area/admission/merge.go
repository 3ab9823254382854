package admission

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// MergeUser is the identity.Merger for invite links, which go on working, and for their uses.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	var roots []store.ID
	err := tx.DB().Raw("SELECT DISTINCT c.root_id FROM invite_links l JOIN communities c ON c.id = l.community_id WHERE l.creator_id = ?", from.ID).Scan(&roots).Error
	if err != nil {
		return err
	}
	tx.Lock(roots...)
	if err := tx.DB().Exec("UPDATE invite_links SET creator_id = ? WHERE creator_id = ?", into.ID, from.ID).Error; err != nil {
		return err
	}
	return tx.DB().Exec("UPDATE link_uses SET user_id = ? WHERE user_id = ? AND link_id NOT IN (SELECT link_id FROM link_uses WHERE user_id = ?)", into.ID, from.ID, into.ID).Error
}
