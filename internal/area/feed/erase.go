package feed

import (
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// EraseUser deletes the feed of a user who is being deleted, and the mail that
// is to them or may name them. Such mail is worded when it is queued, and stays
// in the queue's table for a day after it is sent.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := tx.Discard(&store.Deletion{Table: "notifications", Column: "user_id", ID: user.ID, RootID: user.ID}); err != nil {
		return err
	}
	if err := tx.DB().Delete(&store.FeedMark{UserID: user.ID}).Error; err != nil {
		return err
	}
	// Whoever tells them of something holds no lock of theirs.
	tx.Unless("SELECT 1 FROM notifications WHERE user_id = ? AND NOT EXISTS (SELECT 1 FROM deletions WHERE id = ?)", user.ID, user.ID)
	theirs := tx.DB().Model(&store.Request{}).Select("id").Where("sender_id = ? OR contributor_id = ?", user.ID, user.ID)
	return tx.DB().Exec(`DELETE FROM river_job WHERE lower(args -> 'message' ->> 'To') IN (?, lower(?))
		OR kind = ? AND (args ->> 'reader' = ? OR args ->> 'subject' = ? OR args ->> 'request' IN (?))`,
		user.Address, store.Key(user.AddressText), noticeMailJob{}.Kind(), user.ID, user.ID, theirs).Error
}

// MergeUser is the identity.Merger for the topics that were chosen on a membership which has moved.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return tx.DB().Exec("UPDATE topic_choices SET user_id = ? WHERE user_id = ?", into.ID, from.ID).Error
}
