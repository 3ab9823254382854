package bots

import (
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/store"
)

func (in UpdateInput) checkConflict(user *store.User, stored *store.Bot) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	return conflict.Check(
		conflict.Text("displayName", user.DisplayName, began.DisplayName, in.DisplayName),
		conflict.Set("restrictedToEmailDomains", stored.RestrictedToEmailDomains,
			conflict.Keys(began.RestrictedToEmailDomains, address.NormalizeDomain), conflict.Keys(in.RestrictedToEmailDomains, address.NormalizeDomain)),
		conflict.Set("guideEmails", stored.GuideEmails, conflict.Keys(began.GuideEmails, address.Normalize), conflict.Keys(in.GuideEmails, address.Normalize)),
		conflict.Text("disallowedResponse", stored.DisallowedResponse, began.DisallowedResponse, in.DisallowedResponse),
		conflict.Text("stateMessageResponse", stored.StateMessageResponse, began.StateMessageResponse, in.StateMessageResponse),
		conflict.Text("allowedResponse", stored.AllowedResponse, began.AllowedResponse, in.AllowedResponse),
	)
}
