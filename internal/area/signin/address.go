package signin

import (
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// provableAddress returns the normal form of an address, unless proof of its mailbox
// would pass for proof of another.
func provableAddress(typed string) (store.Key, error) {
	key, err := identity.ParseAddress("email", typed)
	if err != nil {
		return "", err
	}
	if address.Ambiguous(typed) {
		return "", fault.Input("email", "Kith reads that address as %s, which may be another mailbox. Give that spelling, or another address.", key)
	}
	return key, nil
}
