package identity

import (
	"context"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Merger moves what an area holds of one user to another. Whatever it leaves is erased.
type Merger func(tx *write.Tx, from, into *store.User) error

// Merge moves all that one person has to another account, which their ID then names, and ends the
// first one's tokens. The account that remains gets the other's address and external ID only if
// it has none. It is for acting admins, and for the installation's MANAGE with ACT_FOR_USERS.
// A platform admin, a bot or a suspended user on either side is FORBIDDEN.
func (s *Service) Merge(ctx context.Context, fromID, intoID store.ID) (*store.User, error) {
	return write.Change(ctx, s.writer.On(fromID).On(intoID), func(tx *write.Tx) (*store.User, error) {
		from, err := mergeable(tx, "from", fromID)
		if err != nil {
			return nil, err
		}
		into, err := mergeable(tx, "into", intoID)
		if err != nil {
			return nil, err
		}
		if fromID == intoID {
			return nil, fault.Input("into", "Those are the same account. Choose another to merge it into.")
		}
		tx.Quiet = true
		for _, merge := range s.Mergers {
			if err := merge(tx, from, into); err != nil {
				return nil, err
			}
		}
		return into, s.finishMerge(tx, from, into)
	})
}

// mergeable returns a copy of the row of one side of a merge, and locks their trees.
func mergeable(tx *write.Tx, field string, id store.ID) (*store.User, error) {
	user, err := operated(tx.View, id, "merge users")
	if err != nil {
		return nil, err
	}
	if err := requireActingScope(tx.View, "merge users"); err != nil {
		return nil, err
	}
	if err := requireLasting(tx.View, "merge users"); err != nil {
		return nil, err
	}
	refuse := func(why string) (*store.User, error) {
		return nil, fault.New(fault.Forbidden, "%s", why).With("field", field)
	}
	switch {
	case user.PlatformAdmin:
		return refuse("A platform admin's account cannot be merged. Take that power from it first.")
	case user.IsBot():
		return refuse("A bot cannot be merged. Choose two people's accounts.")
	case user.SuspendedAt != 0:
		return refuse("A suspended account cannot be merged. Restore it first.")
	}
	actor, err := tx.Facts.Actor(id)
	if err != nil {
		return nil, err
	}
	tx.Lock(actor.Roots()...)
	return user, nil
}

// finishMerge erases the one account, and stores what the other gets of it.
func (s *Service) finishMerge(tx *write.Tx, from, into *store.User) error {
	left := erased(from, tx.Now())
	left.MergedIntoID = into.ID
	if into.ExternalRef == "" {
		into.ExternalRef = from.ExternalRef
	} else {
		left.ExternalRef = from.ExternalRef
	}
	if into.Address == "" && from.Address != "" {
		if err := Verify(into, from.AddressText); err != nil {
			return err
		}
		from.Address, from.AddressText = "", "" // What waits for the address must not be erased with this account.
	}
	if err := s.clearAway(tx, from); err != nil {
		return err
	}
	if err := store.Update(tx.DB(), left); err != nil {
		return err
	}
	tx.Emit(UserMerged, store.Location{}, from.ID, store.Data{"intoID": into.ID})
	// The bans are the remaining user's now, so it is they who give up the address.
	tx.Emit(UserUpdated, store.Location{}, into.ID, nil).FormerAddress = from.Address
	return Save(tx, into)
}

// SetBotOwner hands a bot to a person, for a caller who has already been found to have the right.
func SetBotOwner(tx *write.Tx, bot *store.User, owner store.ID) error {
	tx.Lock(bot.ID, bot.BotOwnerID, owner)
	tx.Emit(botRemoved, store.Location{}, bot.BotOwnerID, nil)
	tx.Emit(botAdded, store.Location{}, owner, nil)
	tx.Emit(UserUpdated, store.Location{}, bot.ID, store.Data{"ownerID": owner})
	bot.BotOwnerID = owner
	return store.Update(tx.DB(), bot)
}
