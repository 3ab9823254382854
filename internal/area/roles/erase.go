package roles

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// erasable is word for word the condition of the index events_to_erase.
const erasable = `type IN ('member.variables_set', 'member.banned', 'member.unbanned')`

// EraseUser forgets the variables of a user who is being deleted and the reasons
// for their bans, in the log too. A person's bans stay, for their next account.
func EraseUser(tx *write.Tx, user *store.User) error {
	events, err := store.All[store.Event](tx.DB().Where("subject_id = ? AND "+erasable, user.ID))
	if err != nil {
		return err
	}
	for _, event := range events {
		for _, side := range []string{"before", "after"} {
			if event.Type == VariablesSet {
				event.Details[side] = store.Data{}
			} else if ban, ok := event.Details[side].(map[string]any); ok {
				ban["reason"] = nil
			}
		}
		event.Details["erased"] = true
		if err := store.Update(tx.DB(), event); err != nil {
			return err
		}
	}
	bans := tx.DB().Model(&store.Ban{}).Where("contributor_id = ?", user.ID)
	if user.IsBot() {
		return bans.Delete(&store.Ban{}).Error
	}
	return bans.Update("note", "").Error
}
