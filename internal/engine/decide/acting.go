package decide

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// ActsFor reports whether the caller is the contributor, holds UPDATE on that
// organization, or owns that bot. An acting platform admin also acts for any
// organization or bot, unless it is a matter of consent.
func ActsFor(v *engine.View, contributor *facts.Actor, consent bool) (bool, error) {
	admin := v.Caller().Admin && !consent
	switch user := contributor.User; {
	case contributor.ID == "":
		return false, nil
	case contributor.ID == v.Caller().UserID:
		return true, nil
	case user != nil:
		return user.IsBot() && (admin || user.BotOwnerID == v.Caller().UserID), nil
	}
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return holdsUpdate(v, viewer, contributor.ID, admin)
}

func holdsUpdate(v *engine.View, viewer *facts.Actor, organization store.ID, admin bool) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(organization))
	if place == nil {
		return false, err
	}
	standing, err := assess(v, Terms{Actor: viewer, Admin: admin}, place)
	if err != nil {
		return false, err
	}
	return standing.canSurely(authz.Update)
}

// actFor answers for [Inquiry.For].
func actFor(v *engine.View, contributor store.ID, place *facts.Place) (*Standing, error) {
	own, err := assessCaller(v, place)
	if err != nil {
		return nil, err
	}
	if contributor == "" || contributor == v.Caller().UserID {
		return own, nil
	}
	actor, err := v.Facts.Actor(contributor)
	if err != nil {
		return nil, err
	}
	acts, err := ActsFor(v, actor, false)
	switch {
	case err != nil:
		return nil, err
	case !acts:
		return nil, Forbidden(authz.Update, "You can act only for yourself, your bots, and organizations where you hold UPDATE.")
	case own.Banned && !own.Admin:
		return nil, fault.New(fault.Forbidden, "You are banned from this %s, so you can act for nobody there.", place.Kind.Noun())
	}
	return assess(v, Terms{Actor: actor}, place)
}

type representedKey struct{}

// Represented returns the organizations and bots that the caller acts for by
// their own right.
func Represented(v *engine.View) ([]*facts.Actor, error) {
	return cache.Remember(v.Cache, representedKey{}, func() ([]*facts.Actor, error) { return represented(v) })
}

func represented(v *engine.View) ([]*facts.Actor, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	ids := slices.Clip(viewer.Bots)
	for _, seat := range viewer.AllSeats {
		if seat.InOrganization {
			acts, err := IfTooCostly(v, false, func() (bool, error) { return holdsUpdate(v, viewer, seat.CommunityID, false) })
			if err != nil {
				return nil, err
			}
			if acts {
				ids = append(ids, seat.CommunityID)
			}
		}
	}
	v.Facts.ExpectActors(ids...)
	var actors []*facts.Actor
	for _, id := range ids {
		actor, err := fault.Optional(v.Facts.Actor(id))
		if err != nil {
			return nil, err
		}
		if actor != nil {
			actors = append(actors, actor)
		}
	}
	return actors, nil
}

// OwnAndRepresented returns the IDs of the caller and of those whom they act for. It has none for a caller who is not signed in.
func OwnAndRepresented(v *engine.View) ([]store.ID, error) {
	if v.Caller().UserID == "" {
		return nil, nil
	}
	actors, err := Represented(v)
	ids := []store.ID{v.Caller().UserID}
	for _, actor := range actors {
		ids = append(ids, actor.ID)
	}
	return ids, err
}
