package resources

import (
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/store"
)

func (in UpdateInput) checkConflict(stored *store.Resource) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	return conflict.Check(
		conflict.Text("displayName", stored.DisplayName, began.DisplayName, in.DisplayName),
		conflict.Text("externalID", string(stored.ExternalRef), began.ExternalID, in.ExternalID),
		conflict.Object("properties", stored.Properties, began.Properties, in.Properties),
	)
}
