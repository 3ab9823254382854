package audit

import (
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// AccountEvents are the events that happen in no community, and that the installation's followers hear of all the same.
var AccountEvents = []store.EventType{
	identity.UserCreated, identity.UserUpdated, identity.UserSuspended, identity.UserRestored, identity.UserMerged, identity.UserDeleted,
}

// OfInstallation reports whether an event is one for those who follow the whole installation.
func OfInstallation(event *store.Event) bool {
	return event.RootID != "" || slices.Contains(AccountEvents, event.Type)
}

// InInstallation is OfInstallation as a condition on rows of events.
func InInstallation() clause.Expression {
	return gorm.Expr("(root_id IS NOT NULL OR ?)", store.In("type", AccountEvents))
}

// MayFollowInstallation refuses all but an acting admin and the installation's EVENTS.
func MayFollowInstallation(v *engine.View) error {
	if !v.Caller().AtInstallation(store.Events) {
		return fault.New(fault.Forbidden, "Following the whole installation takes a service account of it with the scope EVENTS, or an acting platform admin.")
	}
	return nil
}
