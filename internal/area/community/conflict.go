package community

import (
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

func (in UpdateInput) checkConflict(stored *store.Community, now store.Instant) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	nameField := "displayName"
	if stored.Kind == store.Group {
		nameField = "name"
	}
	// Whoever sets a date, and says only that it was not archived, began from no date.
	beganAt := began.archiveDate()
	if began.ArchiveAt == 0 && in.ArchiveAt == 0 {
		beganAt = nil
	}
	return conflict.Check(
		conflict.Text("nameID", stored.NameID, began.NameID, in.NameID),
		conflict.Text(nameField, stored.DisplayName, began.DisplayName, in.DisplayName),
		conflict.Text("description", stored.Description, began.Description, in.Description),
		conflict.Text("type", stored.GroupType, began.GroupType, in.GroupType),
		conflict.Text("externalID", string(stored.ExternalRef), began.ExternalID, in.ExternalID),
		conflict.Value("private", stored.Private, began.Private, in.Private),
		conflict.Value("archived", stored.ArchivedAt.Passed(now), began.Archived, in.Archived),
		conflict.Value("archiveAt", stored.ArchivedAt, beganAt, in.archiveDate()),
	)
}

// archiveDate is the date that an input gives or takes away, or nil if it does neither.
func (in UpdateInput) archiveDate() *store.Instant {
	if in.ArchiveAt != 0 || in.Archived != nil && !*in.Archived {
		return &in.ArchiveAt
	}
	return nil
}

func (in PreferenceInput) checkConflict(v *engine.View, stored preferences.Value) error {
	if in.Replaces == nil {
		return nil
	}
	shown, err := onlyOrganizations(v, stored)
	if err != nil {
		return err
	}
	return conflict.Check(conflict.Value("value", shown, &in.Replaces.Value, &in.Value))
}
