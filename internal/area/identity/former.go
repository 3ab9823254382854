package identity

import (
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// UndoTime is how long a former address can take its account back.
const UndoTime = 7 * 24 * time.Hour

// keepFormerAddress keeps the verified address that a user has lost by an event, if they had one.
func keepFormerAddress(tx *write.Tx, before *store.User, change *store.Event) error {
	if before.Address == "" {
		return nil
	}
	return tx.DB().Create(&store.FormerAddress{
		ID: store.NewID(), UserID: before.ID, EventSeq: change.Seq, AddressText: before.AddressText,
		ChangedAt: tx.Now(), ExpiresAt: tx.Now().Add(UndoTime),
	}).Error
}

// Restore gives a user a former address back, for a caller who has proved its
// mailbox. It ends every token and sign-in of the user and their bots, and every
// later address's right to undo, since a thief may hold any of those. It is
// ALREADY_EXISTS, and changes nothing, while another user has the address.
func Restore(tx *write.Tx, former *store.FormerAddress) error {
	holder, err := ByAddress(tx.View, former.AddressText)
	if err != nil {
		return err
	}
	if holder != nil && holder.ID != former.UserID {
		return fault.New(fault.AlreadyExists, "Another account has this address, as happens if you signed in with it after the change. "+
			"Delete that account or give it another address, then open this link again. A platform admin can help.")
	}
	user, err := Manageable(tx.View, former.UserID)
	if err != nil {
		return err
	}
	if err := Verify(user, former.AddressText); err != nil {
		return err
	}
	if err := Save(tx, user); err != nil {
		return err
	}
	// This includes the address that Save has just remembered.
	if err := tx.DB().Where("user_id = ? AND event_seq >= ?", user.ID, former.EventSeq).Delete(&store.FormerAddress{}).Error; err != nil {
		return err
	}
	actor, err := tx.Facts.Actor(user.ID)
	if err != nil {
		return err
	}
	for _, holder := range append([]store.ID{user.ID}, actor.Bots...) {
		if err := RevokeAll(tx, holder); err != nil {
			return err
		}
	}
	return nil
}
