package identity

import (
	"cmp"

	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/store"
)

func (in UpdateInput) checkConflict(stored *store.User) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	return conflict.Check(
		conflict.Text("email", cmp.Or(stored.AddressText, stored.UnprovenAddress), began.Email, in.Email),
		conflict.Value("emailVerified", stored.Address != "", began.EmailVerified, in.EmailVerified),
		conflict.Text("displayName", stored.DisplayName, began.DisplayName, in.DisplayName),
		conflict.Text("nameID", stored.NameID, began.NameID, in.NameID),
		conflict.Text("externalID", string(stored.ExternalRef), began.ExternalID, in.ExternalID),
		conflict.Value("platformAdmin", stored.PlatformAdmin, began.PlatformAdmin, in.PlatformAdmin),
	)
}
