package bans

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EraseUser forgets the reasons for the bans of a user who is being deleted, in
// the log too. A person's bans stay, for their next account.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := store.EraseFromLog(tx.DB(), user.ID, eraseReason, Banned, Unbanned); err != nil {
		return err
	}
	own := tx.DB().Model(&store.Ban{}).Where("contributor_id = ?", user.ID)
	if user.IsBot() {
		return own.Delete(&store.Ban{}).Error
	}
	return own.Update("note", "").Error
}

func eraseReason(data store.Data) {
	for _, side := range []string{"before", "after"} {
		if ban, ok := data[side].(map[string]any); ok {
			ban["reason"] = nil
		}
	}
}
