package admission

import (
	"context"
	"reflect"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// Update changes a community's settings. It needs UPDATE and the right to hand
// out every role that they name; changing cleanup also needs GRANT. New cleanup
// rules have reached the present members by the time it returns.
func (s *Service) Update(ctx context.Context, in UpdateInput) (*Panel, error) {
	err := s.edit(ctx, in.CommunityID, func(e *edit) error {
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
	})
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

// A Trial is what the settings say to one address.
type Trial struct {
	Admitted bool
	Matched  []store.Route
	Role     *store.Role
	Reasons  []*decide.Reason
}

// Try judges an address under a community's settings, with any unsaved changes
// on top. It needs UPDATE, writes nothing, and looks up no account.
func (s *Service) Try(ctx context.Context, community store.ID, email string, withLink bool, unsaved *UpdateInput) (*Trial, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).In(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	g := caller.Place.Tree.Gate(community)
	if unsaved != nil {
		if unsaved.CommunityID != community {
			return nil, fault.Input("settings", "The settings to try are for another community. Give the same communityID in both places.")
		}
		settings, err := unsaved.apply(v, g)
		if err != nil {
			return nil, err
		}
		g = g.With(settings)
	}
	key, err := identity.ParseAddress("email", email)
	if err != nil {
		return nil, err
	}
	listed, err := store.Exists(listOf(v, community).Where("address = ?", key))
	if err != nil {
		return nil, err
	}
	candidate := verdict.Candidate{Address: key, Listed: listed}
	if withLink {
		candidate.Link = &store.InviteLink{}
	}
	judged, findings := g.Explain(candidate, v.Now())
	trial := &Trial{Admitted: judged.Admitted, Matched: judged.Matched.List(), Role: judged.Role}
	for _, finding := range findings {
		reason := &decide.Reason{Effect: authz.Deny, Source: "admission: " + finding.Subject, Text: finding.Text}
		if finding.For {
			reason.Effect = authz.Allow
		}
		trial.Reasons = append(trial.Reasons, reason)
	}
	return trial, nil
}
