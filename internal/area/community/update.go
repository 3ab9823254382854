package community

import (
	"cmp"
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// UpdateInput changes a community. A nil field is left as it is.
type UpdateInput struct {
	ID          store.ID
	NameID      *string
	DisplayName *string
	Description *string
	GroupType   *string
	Private     *bool
	ExternalID  *string
	// Archived archives it now, or with false undoes that and any date set for it.
	Archived *bool
	// ArchiveAt sets a date at which it archives itself.
	ArchiveAt store.Instant
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Update changes a community of the given kind. It needs UPDATE. Making it public
// must let in no power that the caller holds there only for a while.
func (s *Service) Update(ctx context.Context, kind store.CommunityKind, in UpdateInput) (*store.Community, error) {
	return write.Change(ctx, s.writer.InRoot(in.ID), func(tx *write.Tx) (*store.Community, error) {
		caller, err := decide.Ask(tx.View).In(in.ID).OfKind(kind).Require(authz.Update)
		if err != nil {
			return nil, err
		}
		if err := in.checkConflict(caller.Place.Community, tx.Now()); err != nil {
			return nil, err
		}
		if err := tx.RequireFuture("archiveAt", in.ArchiveAt); err != nil {
			return nil, err
		}
		before, c := caller.Place.Community, new(*caller.Place.Community)
		c.NameID = *cmp.Or(in.NameID, &c.NameID)
		c.DisplayName = *cmp.Or(in.DisplayName, &c.DisplayName)
		c.Description = *cmp.Or(in.Description, &c.Description)
		c.GroupType = *cmp.Or(in.GroupType, &c.GroupType)
		c.Private = *cmp.Or(in.Private, &c.Private)
		if in.ExternalID != nil {
			c.ExternalRef = store.Key(*in.ExternalID)
		}
		switch archive := in.Archived != nil && *in.Archived; {
		case archive && in.ArchiveAt != 0:
			return nil, fault.Input("archiveAt", "Give either archived or archiveAt, not both.")
		case archive && !c.ArchivedAt.Passed(tx.Now()):
			c.ArchivedAt = tx.Now()
		case !archive && (in.Archived != nil || in.ArchiveAt != 0):
			c.ArchivedAt = in.ArchiveAt
		}
		if err := check(tx, c); err != nil {
			return nil, err
		}
		if before.Private && !c.Private {
			if err := ceiling.MaySwitchOn(tx.View, caller, ceiling.KeptOutOf(caller.Place.Tree, caller.Place), 0); err != nil {
				return nil, err
			}
		}
		data := differences(before, c)
		if data == nil {
			return c, nil
		}
		tx.Emit(Updated, c.Location(), "", data)
		return c, store.Update(tx.DB(), c)
	})
}

// differences names the fields that changed, or is nil if none did. Texts stay
// out of the log, since people put addresses in them.
func differences(before, after *store.Community) store.Data {
	var fields []string
	for _, field := range []struct {
		name    string
		changed bool
	}{
		{"nameID", before.NameID != after.NameID},
		{"displayName", before.DisplayName != after.DisplayName},
		{"description", before.Description != after.Description},
		{"type", before.GroupType != after.GroupType},
		{"private", before.Private != after.Private},
		{"externalID", before.ExternalRef != after.ExternalRef},
		{"archivedAt", before.ArchivedAt != after.ArchivedAt},
	} {
		if field.changed {
			fields = append(fields, field.name)
		}
	}
	if fields == nil {
		return nil
	}
	return store.Data{"fields": fields, "private": after.Private, "archivedAt": after.ArchivedAt}
}
