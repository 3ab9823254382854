package decide

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// visiblePlace returns the place of a community whose card the caller may see. One
// that is hidden, missing or of another kind than the given one is NOT_FOUND.
func visiblePlace(v *engine.View, id store.ID, kind store.CommunityKind) (*facts.Place, error) {
	noun := "community"
	if kind != "" {
		noun = kind.Noun()
	}
	place, err := fault.Optional(v.Facts.Place(id))
	if err != nil {
		return nil, err
	}
	if place == nil || kind != "" && place.Kind != kind {
		return nil, fault.Missing(noun)
	}
	visible, err := Visible(v, place)
	if err != nil {
		return nil, err
	}
	if !visible {
		return nil, fault.Missing(noun)
	}
	return place, nil
}

// Visible reports whether the caller may see a community's card. A root's is public,
// unless it is secret. Any other is seen by those who have, or act for someone who has,
// a privilege or an open request on it or below it.
func Visible(v *engine.View, place *facts.Place) (bool, error) {
	if hasPublicCard(place) {
		return true, nil
	}
	return concernsCaller(v, place, Terms{})
}

// Listable reports whether a list, a search or a profile may show the caller something of a
// place's tree. Unless that is listed, they must be no outsider.
func Listable(v *engine.View, place *facts.Place) (bool, error) {
	if place.RootDiscoverability() == store.Listed {
		return true, nil
	}
	return IfTooCostly(v, false, func() (bool, error) { return concernsCaller(v, place.Root(), Terms{AsIfSecret: true}) })
}

func hasPublicCard(place *facts.Place) bool {
	return place.IsRoot() && place.Discoverability != store.Secret
}

// concernsCaller is visibleTo for the caller, and then for each whom they act for.
func concernsCaller(v *engine.View, place *facts.Place, terms Terms) (bool, error) {
	if v.Caller().Admin {
		return true, nil
	}
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	terms.Actor = viewer
	if visible, err := visibleTo(v, terms, place); visible || err != nil {
		return visible, err
	}
	if viewer.ID == "" {
		return false, nil
	}
	if viewer.BannedAt(place.Location()) {
		return seesClosedDoor(viewer, place, terms), nil // They act there for nobody.
	}
	represented, err := Represented(v)
	if err != nil {
		return false, err
	}
	for _, actor := range represented {
		terms.Actor = actor
		if visible, err := visibleTo(v, terms, place); visible || err != nil {
			return visible, err
		}
	}
	return false, nil
}

// VisibleTo is Visible for any actor by their own right, whomever they may act for.
// On discreet terms their open requests do not count.
func VisibleTo(v *engine.View, terms Terms, place *facts.Place) (bool, error) {
	if hasPublicCard(place) || seesClosedDoor(terms.Actor, place, terms) {
		return true, nil
	}
	return visibleTo(v, terms, place)
}

// seesClosedDoor reports whether an actor is shown a community because they are banned from it.
// A ban does not make them any less of an outsider to a hidden tree.
func seesClosedDoor(actor *facts.Actor, place *facts.Place, terms Terms) bool {
	return slices.Contains(actor.Bans, place.ID) && !terms.AsIfSecret && place.RootDiscoverability() != store.Secret
}

func visibleTo(v *engine.View, terms Terms, place *facts.Place) (bool, error) {
	if reaches, err := holdsAnything(v, terms, place); reaches || err != nil {
		return reaches, err
	}
	if terms.Actor.ID == "" || terms.Discreet {
		return false, nil
	}
	return v.Facts.HasRequestWithin(terms.Actor, place, v.Now())
}

// holdsAnything reports whether an actor is allowed anything at a place or below it.
func holdsAnything(v *engine.View, terms Terms, place *facts.Place) (bool, error) {
	standing, err := assess(v, terms, place)
	if err != nil {
		return false, err
	}
	if standing.holdsAnythingRegardless() {
		return true, nil
	}
	allowed := standing.question.Allowed()
	if err := v.Conditions.Check(nil); err != nil {
		return false, err
	}
	if standing.Banned && allowed.Without(authz.SeeCard).Empty() {
		return false, nil
	}
	if !allowed.Empty() {
		return true, nil
	}
	below, err := v.Facts.Children(place.Community)
	if err != nil {
		return false, err
	}
	for _, child := range below {
		if reaches, err := holdsAnything(v, terms, place.Below(child)); reaches || err != nil {
			return reaches, err
		}
	}
	return false, nil
}
