package roles

import (
	"cmp"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func record(tx *write.Tx, t store.EventType, before, after *store.Role) {
	role := cmp.Or(after, before)
	data := store.BeforeAndAfter(before, after, func(r *store.Role) store.Data {
		return store.Data{
			"name": store.Masked(r.Name), "position": r.Position, "color": store.OrNull(r.Colour),
			"inheritsID": store.OrNull(r.InheritsID), "permissions": LoggedPermissions(r.OwnPermissions),
		}
	})
	data["roleID"] = role.ID
	tx.Emit(t, store.Location{RootID: role.RootID, CommunityID: role.RootID}, "", data)
}

// LoggedPermissions returns permissions in the form that they take in an event's data.
func LoggedPermissions(permissions []*store.Permission) []store.Data {
	logged := make([]store.Data, len(permissions))
	for i, p := range permissions {
		logged[i] = store.Data{"effect": p.Effect, "actions": p.Actions, "communityIDs": p.Scope, "condition": store.Masked(store.OrNull(p.When))}
	}
	return logged
}
