package identity

import (
	"context"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A deleted user's nameID is this and their ID, a shape that nobody else may take.
const deletedPrefix = "deleted-"

// Delete erases the caller's account, or as acting admin anyone's, with its
// bots. It is LAST_OWNER while some root has no other Owner.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.On(id).Write(ctx, func(tx *write.Tx) error {
		user, err := Manageable(tx.View, id)
		if err != nil {
			return err
		}
		if err := tx.Caller().RequireNoService("delete an account"); err != nil {
			return err
		}
		return s.Erase(tx, user)
	})
}

// Erase is Delete for a caller who has already been found to have the right.
// The row stays, with nothing personal in it, so that lists still load.
func (s *Service) Erase(tx *write.Tx, user *store.User) error {
	tx.Lock(user.ID)
	// The accounts that were merged into it may still have their external IDs.
	dependants, err := store.All[store.User](tx.DB().Where("bot_owner_id = ? AND deleted_at IS NULL OR merged_into_id = ?", user.ID, user.ID))
	if err != nil {
		return err
	}
	for _, dependant := range dependants {
		if err := s.Erase(tx, dependant); err != nil {
			return err
		}
	}
	if err := s.clearAway(tx, user); err != nil {
		return err
	}
	event := tx.Emit(UserDeleted, store.Location{}, user.ID, nil)
	event.FormerAddress, event.Aside = user.Address, user.ExternalRef
	return store.Update(tx.DB(), erased(user, tx.Now()))
}

// clearAway clears what the areas hold of a user, and their tokens.
func (s *Service) clearAway(tx *write.Tx, user *store.User) error {
	if user.DeletedAt != 0 {
		return nil
	}
	for _, erase := range s.Erasers {
		if err := erase(tx, user); err != nil {
			return err
		}
	}
	if err := tx.DB().Where("user_id = ?", user.ID).Delete(&store.AccessToken{}).Error; err != nil {
		return err
	}
	return tx.DB().Where("user_id = ?", user.ID).Delete(&store.FormerAddress{}).Error
}

// erased returns what is left of a user's row.
func erased(user *store.User, now store.Instant) *store.User {
	return &store.User{
		ID: user.ID, NameID: deletedPrefix + string(user.ID), DisplayName: "Deleted user",
		BotOwnerID: user.BotOwnerID, CreatedAt: user.CreatedAt, DeletedAt: now,
	}
}
