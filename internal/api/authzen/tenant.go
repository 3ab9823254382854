package authzen

import (
	"cmp"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// The types of entity that are Kith's own.
const (
	userType      = "user"
	communityType = "community"
)

// A tenant is one hub, before a caller who holds GRANT there.
type tenant struct {
	v   *engine.View
	hub *facts.Place
}

// A target is a resource: where it is decided, and what conditions see of it.
// An action is allowed if it is allowed in any of the places.
type target struct {
	places     []*facts.Place
	attributes object
}

type (
	subjectNamed  string
	resourceNamed struct{ sort, id string }
)

// subject finds a user by ID, externalID, address or nameID, in that order. It
// returns nil if there is none.
func (t tenant) subject(e entity) (*asking.Subject, error) {
	if e.Type != userType {
		return nil, nil
	}
	return cache.Remember(t.v.Cache, subjectNamed(e.ID), func() (*asking.Subject, error) {
		if validation.IsID(e.ID) {
			if found, err := t.user(e.ID); found != nil || err != nil {
				return found, err
			}
		}
		id, err := t.v.Facts.UserNamed(facts.ExternalPrefix + e.ID)
		if err != nil {
			return nil, err
		}
		if id != "" {
			found, err := t.user(string(id))
			if err != nil {
				return nil, err
			}
			if found != nil {
				if known, err := found.Known(t.v, t.hub.ID); known || err != nil {
					return found, err
				}
			}
		}
		return t.user(e.ID)
	})
}

func (t tenant) user(reference string) (*asking.Subject, error) {
	reference, err := references.Resolve(t.v, references.User, reference)
	if err != nil {
		return nil, err
	}
	found, err := fault.Optional(asking.Find(t.v, reference, t.hub.ID))
	if found.Actor == nil || found.User == nil {
		return nil, err
	}
	return &found, nil
}

// nameOf returns the ID by which results and conditions know a user.
func (t tenant) nameOf(subject asking.Subject) (string, error) {
	if known, err := subject.Known(t.v, t.hub.ID); !known {
		return string(subject.ID), err
	}
	return cmp.Or(string(subject.User.ExternalRef), string(subject.ID)), nil
}

// target finds a community, or a resource that Kith knows, and decides it where
// the hub has it, which may be nowhere. Any other resource is decided at the hub.
func (t tenant) target(e entity) (target, error) {
	if e.Type == communityType {
		id, err := references.Resolve(t.v, references.Community, e.ID)
		if err != nil {
			return target{}, err
		}
		places, err := t.overseen(store.ID(id))
		return target{places, e.attributes()}, err
	}
	known, err := cache.Remember(t.v.Cache, resourceNamed{e.Type, e.ID}, func() (*store.Resource, error) {
		found, err := store.First[store.Resource](t.v.DB().Where("type = ? AND external_ref = ?", e.Type, e.ID))
		if err != nil {
			return nil, err
		}
		if found != nil {
			return found, nil
		}
		id, err := references.Resolve(t.v, references.Resource, e.ID)
		if err != nil || !validation.IsID(id) {
			return nil, err
		}
		return resources.Rows.Get(t.v.Cache, store.ID(id))
	})
	switch {
	case err != nil:
		return target{}, err
	case known == nil:
		return target{[]*facts.Place{t.hub}, e.attributes()}, nil
	case known.Type != e.Type: // Giving its ID another type must not make it unknown.
		return target{}, nil
	}
	return t.targetOf(known, e.Properties)
}

func (t tenant) targetOf(resource *store.Resource, properties object) (target, error) {
	holders, err := asking.AttachedTo(t.v, resource.ID)
	if err != nil {
		return target{}, err
	}
	places, err := t.overseen(holders...)
	return target{places, asking.Describe(resource, properties)}, err
}

// overseen keeps the communities of the hub where the caller may ask about others.
func (t tenant) overseen(ids ...store.ID) ([]*facts.Place, error) {
	var places []*facts.Place
	for _, id := range ids {
		place, err := fault.Optional(t.v.Facts.Place(id))
		if err != nil {
			return nil, err
		}
		if place == nil || place.RootID != t.hub.ID {
			continue
		}
		caller, err := decide.Ask(t.v).At(place).Standing()
		if err != nil {
			return nil, err
		}
		if asking.MayAsk(caller) {
			places = append(places, place)
		}
	}
	return places, nil
}

// allows decides the request's action for a subject and a target that have been found.
func (t tenant) allows(in request, subject asking.Subject, on target, allowed func(*decide.Standing, authz.Action) bool) (bool, error) {
	name, err := t.nameOf(subject)
	if err != nil {
		return false, err
	}
	circumstances := decide.Circumstances{
		Environment: in.context, Resource: on.attributes,
		Subject: entity{userType, name, in.subject.Properties}.attributes(),
		Action:  withProperties(object{"name": string(in.action)}, in.actionProperties),
	}
	for _, place := range on.places {
		standing, err := subject.At(t.v, place, circumstances)
		if err != nil {
			return false, err
		}
		if allowed(standing, in.action) {
			return true, nil
		}
	}
	return false, nil
}
