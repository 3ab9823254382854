package identity

import (
	"cmp"
	"context"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// UpdateInput changes a user. A nil field is left as it is.
type UpdateInput struct {
	ID            store.ID
	Email         *string
	EmailVerified *bool
	DisplayName   *string
	NameID        *string
	ExternalID    *string
	PlatformAdmin *bool
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Update changes the caller's account, or as acting admin or the installation's MANAGE
// another's. A new address waits for its proof, which is asked for each time it is given, and
// the old one counts until then. Verifying an address and the externalID are for those two
// alone, and the admin flag for acting admins. MayChange has the other limits.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.User, error) {
	return write.Change(ctx, s.writer.On(in.ID), func(tx *write.Tx) (*store.User, error) {
		user, err := in.editable(tx.View)
		if err != nil {
			return nil, err
		}
		if user.IsBot() && (in.Email != nil || in.PlatformAdmin != nil) {
			return nil, fault.Input("id", "A bot has no address, and cannot be a platform admin.")
		}
		if err := in.checkConflict(user); err != nil {
			return nil, err
		}
		spelling := user.AddressText
		if err := changeAddress(user, in.Email, in.EmailVerified); err != nil {
			return nil, err
		}
		// A new spelling needs no proof, so it must not lead the account's mail elsewhere.
		if user.AddressText != spelling && address.Ambiguous(user.AddressText) && !tx.Caller().Operates() {
			return nil, fault.Input("email", "That spelling may be another mailbox than %s. Keep that one, or give another address.", spelling)
		}
		if in.DisplayName != nil {
			user.DisplayName, user.NameIsMadeUp = *in.DisplayName, false
		}
		user.NameID = *cmp.Or(in.NameID, &user.NameID)
		user.PlatformAdmin = *cmp.Or(in.PlatformAdmin, &user.PlatformAdmin)
		if in.ExternalID != nil {
			user.ExternalRef = store.Key(*in.ExternalID)
		}
		if err := Save(tx, user); err != nil {
			return nil, err
		}
		if in.Email == nil || user.UnprovenAddress == "" || s.AskForProof == nil {
			return user, nil
		}
		return user, s.AskForProof(tx, user)
	})
}

// editable returns a copy of the user's row, if the caller may change the fields that are given.
func (in UpdateInput) editable(v *engine.View) (*store.User, error) {
	if v.Caller().IsService() {
		return operated(v, in.ID, "change a user")
	}
	user, err := Manageable(v, in.ID)
	if err != nil {
		return nil, err
	}
	if in.EmailVerified != nil && *in.EmailVerified || in.ExternalID != nil || in.PlatformAdmin != nil {
		return user, v.Caller().RequireAdmin("verify an address, set an externalID or name another admin")
	}
	return user, nil
}

func changeAddress(user *store.User, typed *string, verified *bool) error {
	if typed != nil {
		key, err := ParseAddress("email", *typed)
		if err != nil {
			return err
		}
		user.UnprovenAddress = strings.TrimSpace(*typed)
		if key == user.Address {
			user.AddressText, user.UnprovenAddress = user.UnprovenAddress, ""
		}
	}
	switch {
	case verified == nil:
	case !*verified:
		user.UnprovenAddress = cmp.Or(user.UnprovenAddress, user.AddressText)
		user.Address, user.AddressText = "", ""
	case user.UnprovenAddress != "":
		return Verify(user, user.UnprovenAddress)
	}
	return nil
}

// Verify makes an address the user's verified one, for Save to store.
func Verify(user *store.User, typed string) error {
	key, err := ParseAddress("email", typed)
	if err != nil {
		return err
	}
	user.Address, user.AddressText, user.UnprovenAddress = key, strings.TrimSpace(typed), ""
	return nil
}

// Save checks and stores a changed copy of a user's row, with its events. Every
// change of address comes through here, so it is here that the old one is kept.
func Save(tx *write.Tx, user *store.User) error {
	before, err := tx.Facts.User(user.ID)
	if err != nil {
		return err
	}
	if before == nil {
		return fault.Missing("user")
	}
	if err := lockForChange(tx, before, user); err != nil {
		return err
	}
	if err := check(tx, user, before); err != nil || *before == *user {
		return err
	}
	if err := MayChange(tx.View, before, user); err != nil {
		return err
	}
	if err := store.Update(tx.DB(), user); err != nil {
		return err
	}
	data := store.Data{}
	if user.PlatformAdmin != before.PlatformAdmin {
		data["platformAdmin"] = user.PlatformAdmin
	}
	tx.Emit(UserUpdated, store.Location{}, user.ID, data)
	if user.Address == before.Address {
		return nil
	}
	change := tx.Emit(AddressChanged, store.Location{}, user.ID, nil)
	change.FormerAddress = before.Address
	return keepFormerAddress(tx, before, change)
}

// Propose makes an address a user's pending one, and asks for its proof, for a caller who has been found to
// have the right. Only the user can confirm it, so it lets nobody else into the account.
func (s *Service) Propose(tx *write.Tx, user *store.User, typed string) error {
	tx.Lock(user.ID)
	user.UnprovenAddress = typed
	tx.Emit(UserUpdated, store.Location{}, user.ID, nil)
	if err := store.Update(tx.DB(), user); err != nil || s.AskForProof == nil {
		return err
	}
	return s.AskForProof(tx, user)
}

// lockForChange locks a user. Their address is part of what they are in each of their trees, as for a bot's rules.
func lockForChange(tx *write.Tx, before, after *store.User) error {
	tx.Lock(after.ID)
	if after.Address == before.Address {
		return nil
	}
	actor, err := tx.Facts.Actor(after.ID)
	if err != nil {
		return err
	}
	tx.Lock(addressLock(after.Address))
	tx.Share(actor.Roots()...)
	return nil
}
