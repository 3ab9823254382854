package resources

import (
	"cmp"
	"context"
	"maps"
	"reflect"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateInput describes a new resource.
type CreateInput struct {
	Type, DisplayName, ExternalID string
	Properties                    map[string]any
}

// Create adds a resource, with the caller as its first admin if that is a person. An external ID
// needs an acting admin or the installation's MANAGE, and is ALREADY_EXISTS if another of the type has it.
func (s *Service) Create(ctx context.Context, in CreateInput) (*store.Resource, error) {
	return write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (*store.Resource, error) {
		user, err := tx.Facts.User(tx.Caller().UserID)
		if err != nil {
			return nil, err
		}
		if tx.Caller().IsService() && !tx.Caller().Operates() {
			return nil, tx.Caller().RequireOperator("create a resource")
		}
		if user != nil && user.IsBot() {
			return nil, fault.New(fault.Forbidden, "A bot cannot own anything. Let a person create the resource, and let the bot read it.")
		}
		r := &store.Resource{
			ID: store.NewID(), Type: in.Type, DisplayName: in.DisplayName, ExternalRef: store.Key(in.ExternalID),
			Properties: map[string]any{}, CreatedAt: tx.Now(),
		}
		maps.Copy(r.Properties, in.Properties)
		if err := check(tx, r, &store.Resource{}); err != nil {
			return nil, err
		}
		emit(tx, Created, store.Location{}, r.ID)
		if err := tx.DB().Create(r).Error; err != nil || user == nil {
			return r, err
		}
		return r, tx.DB().Create(&store.ResourceGrant{ResourceID: r.ID, UserID: tx.Caller().UserID, Access: store.AdminAccess}).Error
	})
}

// check tidies a resource's texts, and refuses those that are malformed or taken.
func check(tx *write.Tx, r, before *store.Resource) error {
	var form validation.Form
	if r.ExternalRef != before.ExternalRef {
		form.Fail(tx.Caller().RequireOperator("set a resource's externalID"))
	}
	r.Type, r.DisplayName = form.Rename("type", r.Type, before.Type), form.Rename("displayName", r.DisplayName, before.DisplayName)
	r.SearchText = spelling.Fold(r.DisplayName)
	if r.ExternalRef != "" {
		r.ExternalRef = store.Key(form.Rename("externalID", string(r.ExternalRef), string(before.ExternalRef)))
	}
	if form.Err != nil || r.ExternalRef == "" {
		return form.Err
	}
	taken, err := store.Exists(tx.DB().Model(&store.Resource{}).Where("type = ? AND external_ref = ? AND id <> ?", r.Type, r.ExternalRef, r.ID))
	if err != nil || !taken {
		return err
	}
	return fault.New(fault.AlreadyExists, "Another resource of that type has that externalID. Use that one, or another ID.").With("field", "externalID")
}

// UpdateInput changes a resource. A nil field is left as it is.
type UpdateInput struct {
	ID                      store.ID
	DisplayName, ExternalID *string
	Properties              map[string]any
	// Replaces, if set, has the values that the edit began from.
	Replaces *UpdateInput
}

// Update changes a resource, for its admins. The external ID is as for Create.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*store.Resource, error) {
	return write.Change(ctx, s.writer.On(lockOf(in.ID)), func(tx *write.Tx) (*store.Resource, error) {
		before, err := findAsAdmin(tx.View, in.ID)
		if err != nil {
			return nil, err
		}
		if err := in.checkConflict(before); err != nil {
			return nil, err
		}
		r := new(*before)
		r.DisplayName = *cmp.Or(in.DisplayName, &r.DisplayName)
		if in.ExternalID != nil {
			r.ExternalRef = store.Key(*in.ExternalID)
		}
		if in.Properties != nil {
			r.Properties = in.Properties
		}
		if err := check(tx, r, before); err != nil || reflect.DeepEqual(r, before) {
			return r, err
		}
		emit(tx, Updated, store.Location{}, r.ID)
		return r, store.Update(tx.DB(), r)
	})
}

// Delete detaches a resource everywhere and removes it with its requests, for its admins.
func (s *Service) Delete(ctx context.Context, id store.ID) error {
	return s.writer.On(lockOf(id)).Write(ctx, func(tx *write.Tx) error {
		if _, err := findAsAdmin(tx.View, id); err != nil {
			return err
		}
		return remove(tx, id)
	})
}

func remove(tx *write.Tx, id store.ID) error {
	if err := consent.CancelAll(tx, tx.DB().Where("resource_id = ?", id)); err != nil {
		return err
	}
	attachments, err := attachmentsOf(tx.View, id)
	if err != nil {
		return err
	}
	for _, attachment := range attachments {
		emit(tx, Detached, attachment.Location, id)
	}
	emit(tx, Deleted, store.Location{}, id)
	return tx.DB().Delete(&store.Resource{ID: id}).Error
}
