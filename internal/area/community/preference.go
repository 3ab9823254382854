package community

import (
	"context"
	"slices"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

const maxOrganizations = 1000

// A Preference is a hub's value for one definition.
type Preference struct {
	Definition *preferences.Definition
	Value      preferences.Value
}

// PreferenceInput sets one preference of a hub.
type PreferenceInput struct {
	HubID store.ID
	Type  preferences.Type
	Value preferences.Value
	// Replaces, if set, has the values that the edit began from.
	Replaces *PreferenceInput
}

// Preferences returns every preference of a hub, set or not. It needs UPDATE.
func (s *Service) Preferences(ctx context.Context, hub *store.Community) ([]*Preference, error) {
	v := engine.From(ctx)
	caller, err := decide.Ask(v).AtCard(hub).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	var all []*Preference
	for _, definition := range preferences.Definitions() {
		value, err := onlyOrganizations(v, caller.Place.Tree.Preferences.Get(definition))
		if err != nil {
			return nil, err
		}
		all = append(all, &Preference{Definition: definition, Value: value})
	}
	return all, nil
}

// SetPreference changes one preference, which takes effect for everyone at once.
// It needs UPDATE on the hub. Setting the value it has records nothing.
func (s *Service) SetPreference(ctx context.Context, in PreferenceInput) (*Preference, error) {
	return write.Change(ctx, s.writer.InRoot(in.HubID), func(tx *write.Tx) (*Preference, error) {
		caller, preference, err := CheckPreference(tx.View, in)
		if err != nil {
			return nil, err
		}
		before := caller.Place.Tree.Preferences.Get(preference.Definition)
		if err := in.checkConflict(tx.View, before); err != nil {
			return nil, err
		}
		if before.Equal(in.Value) {
			return preference, nil
		}
		tx.Emit(PreferenceChanged, caller.Place.Location(), "", store.Data{"preference": in.Type, "before": before, "after": in.Value})
		return preference, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).
			Create(&store.Preference{HubID: in.HubID, Type: in.Type, Value: in.Value}).Error
	})
}

// CheckPreference makes the checks of SetPreference, and changes nothing.
func CheckPreference(v *engine.View, in PreferenceInput) (*decide.Standing, *Preference, error) {
	caller, err := decide.Ask(v).In(in.HubID).OfKind(store.Hub).Standing()
	if err != nil {
		return nil, nil, err
	}
	if err := caller.Require(authz.Update); err != nil {
		return nil, nil, err
	}
	definition := preferences.Find(in.Type)
	switch {
	case definition == nil:
		return nil, nil, fault.Input("type", "There is no preference %s.", in.Type)
	case definition.ValueType() == preferences.Boolean && in.Value.Type() != preferences.Boolean:
		return nil, nil, fault.Input("value", "%s takes true or false.", in.Type)
	case definition.ValueType() != in.Value.Type():
		return nil, nil, fault.Input("value", "%s takes a list of organization IDs.", in.Type)
	case len(in.Value.IDs()) > maxOrganizations:
		return nil, nil, fault.Limit("value", "%s names at most %d organizations.", in.Type, maxOrganizations)
	}
	value, err := onlyOrganizations(v, in.Value)
	if err != nil {
		return nil, nil, err
	}
	hidden, err := namesHidden(v, caller.Place.Tree.Preferences.Get(definition), value)
	if err != nil {
		return nil, nil, err
	}
	if hidden || !value.Equal(in.Value) {
		return nil, nil, fault.Input("value", "One of those IDs is not an organization's. Look each up with organization(id:).")
	}
	if err := ceiling.MayLetJoin(v, caller, revisionOf(caller.Place.Tree, definition, value)); err != nil {
		return nil, nil, err
	}
	change := &Preference{Definition: definition, Value: value}
	return caller, change, mayStrand(v, caller, change)
}

// namesHidden reports whether a value newly names an organization whose card the caller may not see.
func namesHidden(v *engine.View, before, after preferences.Value) (bool, error) {
	named := before.IDs()
	for _, id := range after.IDs() {
		if slices.Contains(named, id) {
			continue
		}
		if standing, err := fault.Optional(decide.Ask(v).In(store.ID(id)).Standing()); standing == nil {
			return true, err
		}
	}
	return false, nil
}

func revisionOf(tree *facts.Tree, definition *preferences.Definition, value preferences.Value) (r ceiling.Revision) {
	r.Before = preferences.Rules(string(tree.RootID), preferences.Values{definition.Type: tree.Preferences.Get(definition)})
	r.After = preferences.Rules(string(tree.RootID), preferences.Values{definition.Type: value})
	for _, rule := range r.After {
		r.Holders = append(r.Holders, rule.Credential)
	}
	return r
}

// onlyOrganizations drops from a list whatever is not, or is no longer, an organization.
func onlyOrganizations(v *engine.View, value preferences.Value) (preferences.Value, error) {
	if value.Type() != preferences.OrganizationList {
		return value, nil
	}
	ids := value.IDs()
	for _, id := range ids {
		v.Facts.ExpectPlaces(store.Location{CommunityID: store.ID(id)})
	}
	kept := ids[:0]
	for _, id := range ids {
		community, err := v.Facts.Community(store.ID(id))
		if err != nil {
			return value, err
		}
		if community != nil && community.Kind == store.Organization {
			kept = append(kept, id)
		}
	}
	return preferences.Organizations(kept...), nil
}
