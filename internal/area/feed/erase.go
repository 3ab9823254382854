package feed

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EraseUser deletes the feed of a user who is being deleted, and the mail that
// is to them or may name them. Such mail is worded when it is queued, and stays
// in the queue's table for a day after it is sent.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := tx.DB().Where("user_id = ?", user.ID).Delete(&store.Notification{}).Error; err != nil {
		return err
	}
	tx.Unless("SELECT 1 FROM notifications WHERE user_id = ?", user.ID) // Whoever tells them of something holds no lock of theirs.
	theirs := tx.DB().Model(&store.Request{}).Select("id").Where("sender_id = ? OR contributor_id = ?", user.ID, user.ID)
	return tx.DB().Exec(`DELETE FROM river_job WHERE lower(args -> 'message' ->> 'To') IN (?, lower(?))
		OR kind = ? AND (args ->> 'reader' = ? OR args ->> 'subject' = ? OR args ->> 'request' IN (?))`,
		user.Address, store.Key(user.AddressText), noticeMailJob{}.Kind(), user.ID, user.ID, theirs).Error
}
