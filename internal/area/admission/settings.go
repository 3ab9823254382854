package admission

import (
	"context"
	"reflect"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Update changes a community's settings. It needs UPDATE and the right to hand
// out every role that they name; changing cleanup also needs GRANT. New cleanup
// rules have reached the present members by the time it returns.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*Panel, error) {
	_, err := runEdit(ctx, s, in.CommunityID, func(e *edit) (struct{}, error) { return struct{}{}, in.applyTo(e) })
	if err != nil {
		return nil, err
	}
	if err := s.reschedule(ctx, in.CommunityID); err != nil {
		return nil, err
	}
	community, err := engine.From(ctx).Facts.Place(in.CommunityID)
	if err != nil {
		return nil, err
	}
	return s.Panel(ctx, community.Community)
}

func (in UpdateInput) applyTo(e *edit) error {
	if err := in.checkConflict(e.gate); err != nil {
		return err
	}
	before := e.row.Settings
	after, err := in.apply(e.tx.View, e.gate)
	if err != nil {
		return err
	}
	e.row.Settings = after
	if before.CleanupEnabled != after.CleanupEnabled || !reflect.DeepEqual(before.CleanupRules, after.CleanupRules) {
		if err := e.mayReschedule(); err != nil {
			return err
		}
		if err := e.liftEased(); err != nil {
			return err
		}
		e.row.RescheduleAfter = firstID
	}
	if fields := differences(before, after); fields != nil {
		e.emit(SettingsChanged, store.Data{"fields": fields})
	}
	return nil
}

// differences names the fields that changed. Their values stay out of the log,
// since patterns hold addresses.
func differences(before, after store.AdmissionSettings) (fields []string) {
	old, changed := reflect.ValueOf(before), reflect.ValueOf(after)
	for i := range old.NumField() {
		if !reflect.DeepEqual(old.Field(i).Interface(), changed.Field(i).Interface()) {
			fields = append(fields, old.Type().Field(i).Tag.Get("json"))
		}
	}
	return fields
}
