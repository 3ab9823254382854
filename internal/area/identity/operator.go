package identity

import (
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// operated returns a copy of a user's row to an acting admin, and to the installation's
// MANAGE unless that user is a platform admin. Purpose finishes the sentence "Only a platform admin may".
func operated(v *engine.View, id store.ID, purpose string) (*store.User, error) {
	if err := v.Caller().RequireOperator(purpose); err != nil {
		return nil, err
	}
	user, err := v.Facts.User(id)
	switch {
	case err != nil:
		return nil, err
	case user == nil:
		return nil, fault.Missing("user")
	case user.PlatformAdmin && v.Caller().IsService():
		return nil, adminsOnly()
	}
	return new(*user), nil
}

func adminsOnly() error {
	return fault.New(fault.Forbidden, "A service account cannot name a platform admin, or change the account of one. Ask a platform admin.")
}

// requireActingScope refuses a service account that may not act for users. It is
// for the changes by which one could get into somebody's account all the same.
func requireActingScope(v *engine.View, act string) error {
	if caller := v.Caller(); caller.IsService() && !caller.AtInstallation(store.ActForUsers) {
		return fault.New(fault.Forbidden, "A service account may %s only if it has the scope %s too.", act, store.ActForUsers)
	}
	return nil
}

// MayChange refuses a change that would let the caller into an account for longer, or more freely, than they have a right to.
func MayChange(v *engine.View, before, after *store.User) error {
	caller := v.Caller()
	newAddress := after.AddressText != before.AddressText || after.UnprovenAddress != before.UnprovenAddress
	switch {
	case caller.Service != nil && (before.PlatformAdmin || after.PlatformAdmin):
		return adminsOnly()
	case newAddress && caller.Agent() != "":
		return fault.New(fault.Forbidden, "A service account cannot change the address of a user for whom it acts. Leave out the Kith-Act-For header.")
	case newAddress || after.ExternalRef != before.ExternalRef:
		if err := requireActingScope(v, "change a user's address or external ID"); err != nil {
			return err
		}
	}
	switch {
	case newAddress:
		return requireLasting(v, "change an address")
	case after.PlatformAdmin && !before.PlatformAdmin:
		return requireLasting(v, "name a platform admin")
	}
	return nil
}
