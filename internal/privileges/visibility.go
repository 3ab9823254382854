package privileges

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// See returns the caller's standing in a community whose card they may see. One
// that is hidden, missing or of none of the given kinds is NOT_FOUND.
func (v *View) See(id store.ID, kinds ...store.CommunityKind) (*Standing, error) {
	noun := "community"
	if len(kinds) == 1 {
		noun = kinds[0].Noun()
	}
	place, err := fault.Optional(v.Place(id))
	if err != nil {
		return nil, err
	}
	if place == nil || len(kinds) > 0 && !slices.Contains(kinds, place.Kind) {
		return nil, fault.Missing(noun)
	}
	visible, err := v.Visible(place)
	if err != nil {
		return nil, err
	}
	if !visible {
		return nil, fault.Missing(noun)
	}
	return v.Standing(place)
}

// Require is See for a caller who must also hold the actions there.
func (v *View) Require(id store.ID, actions ...authz.Action) (*Standing, error) {
	standing, err := v.See(id)
	if err != nil {
		return nil, err
	}
	return standing, standing.Require(actions...)
}

// Can reports whether the caller may do something in a community. In one that
// does not exist they may not.
func (v *View) Can(id store.ID, action authz.Action) (bool, error) {
	place, err := fault.Optional(v.Place(id))
	if place == nil {
		return false, err
	}
	standing, err := v.Standing(place)
	return err == nil && standing.Can(action), err
}

// Guard checks the privileges that a field of a community needs. The community
// is one that the caller already has in hand, so a refusal is FORBIDDEN. What
// lies inside a community always needs a signed-in viewer.
func (v *View) Guard(community *store.Community, actions ...authz.Action) (*Standing, error) {
	standing, err := v.StandingIn(community)
	if err != nil {
		return nil, err
	}
	if err := standing.Require(actions...); err != nil {
		return nil, err
	}
	if v.Anonymous() {
		return nil, Forbidden(authz.Read, "Only signed-in viewers see this. Sign in first.")
	}
	return standing, nil
}

// Visible reports whether the caller may see a community's card. A root's is
// public. A lower one's is seen by those who have, or act for someone who has,
// a privilege or an open request on it or below it.
func (v *View) Visible(place *Place) (bool, error) {
	if place.IsRoot() || v.caller.Admin {
		return true, nil
	}
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	if visible, err := v.visibleTo(viewer, place); visible || err != nil || viewer.ID == "" {
		return visible, err
	}
	if viewer.BannedAt(place.Location()) {
		// They are shown the door that was closed to them, and act there for nobody.
		return slices.Contains(viewer.bans, place.ID), nil
	}
	represented, err := v.Represented()
	if err != nil {
		return false, err
	}
	for _, actor := range represented {
		if visible, err := v.visibleTo(actor, place); visible || err != nil {
			return visible, err
		}
	}
	return false, nil
}

func (v *View) visibleTo(actor *Actor, place *Place) (bool, error) {
	if reaches, err := v.holdsAnything(actor, place); reaches || err != nil || actor.ID == "" {
		return reaches, err
	}
	return v.hasRequestWithin(actor, place)
}

func (v *View) holdsAnything(actor *Actor, place *Place) (bool, error) {
	standing, err := v.Assess(Inquiry{Actor: actor, Place: place})
	if err != nil {
		return false, err
	}
	if allowed := standing.question.Allowed(); standing.Banned && allowed.Without(authz.SeeCard).Empty() {
		return false, nil
	} else if !allowed.Empty() {
		return true, nil
	}
	below, err := v.Children(place.Community)
	if err != nil {
		return false, err
	}
	for _, child := range below {
		if reaches, err := v.holdsAnything(actor, place.Below(child)); reaches || err != nil {
			return reaches, err
		}
	}
	return false, nil
}
