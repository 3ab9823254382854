package privileges

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// ActsFor reports whether the caller is the contributor, holds UPDATE on that
// organization, or owns that bot. An acting platform admin also acts for any
// organization or bot, unless it is a matter of consent.
func (v *View) ActsFor(contributor *Actor, consent bool) (bool, error) {
	admin := v.caller.Admin && !consent
	switch user := contributor.User; {
	case contributor.ID == "":
		return false, nil
	case contributor.ID == v.caller.UserID:
		return true, nil
	case user != nil:
		return user.IsBot() && (admin || user.BotOwnerID == v.caller.UserID), nil
	}
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return v.updates(viewer, contributor.ID, admin)
}

func (v *View) updates(viewer *Actor, organization store.ID, admin bool) (bool, error) {
	place, err := fault.Optional(v.Place(organization))
	if place == nil {
		return false, err
	}
	standing, err := v.Assess(Inquiry{Actor: viewer, Place: place, Admin: admin})
	return err == nil && standing.Can(authz.Update), err
}

// ActFor returns the standing of a contributor that the caller acts for, by the
// contributor's own credentials. With no ID that is the caller. Anyone else is
// FORBIDDEN, as is acting for another where the caller is banned.
func (v *View) ActFor(contributor store.ID, place *Place) (*Standing, error) {
	own, err := v.Standing(place)
	if err != nil || contributor == "" || contributor == v.caller.UserID {
		return own, err
	}
	actor, err := v.Actor(contributor)
	if err != nil {
		return nil, err
	}
	acts, err := v.ActsFor(actor, false)
	switch {
	case err != nil:
		return nil, err
	case !acts:
		return nil, Forbidden(authz.Update, "You can act only for yourself, your bots, and organizations where you hold UPDATE.")
	case own.Banned && !own.Admin:
		return nil, fault.New(fault.Forbidden, "You are banned from this %s, so you can act for nobody there.", place.Kind.Noun())
	}
	return v.Assess(Inquiry{Actor: actor, Place: place})
}

// SeeFor is See and then ActFor.
func (v *View) SeeFor(contributor, community store.ID) (*Standing, error) {
	own, err := v.See(community)
	if err != nil {
		return nil, err
	}
	return v.ActFor(contributor, own.Place)
}

// ActForIn is ActFor for a row that this request has just read.
func (v *View) ActForIn(contributor store.ID, community *store.Community) (*Standing, error) {
	place, err := v.PlaceOf(community)
	if err != nil {
		return nil, err
	}
	return v.ActFor(contributor, place)
}

type represented struct{}

// Represented returns the organizations and bots that the caller acts for by
// their own right.
func (v *View) Represented() ([]*Actor, error) { return Remember(v, represented{}, v.represented) }

func (v *View) represented() ([]*Actor, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return nil, err
	}
	ids := slices.Clip(viewer.bots)
	for _, seat := range viewer.seats {
		if seat.inOrganization {
			acts, err := v.updates(viewer, seat.CommunityID, false)
			if err != nil {
				return nil, err
			}
			if acts {
				ids = append(ids, seat.CommunityID)
			}
		}
	}
	v.ExpectActors(ids...)
	var actors []*Actor
	for _, id := range ids {
		actor, err := fault.Optional(v.Actor(id))
		if err != nil {
			return nil, err
		}
		if actor != nil {
			actors = append(actors, actor)
		}
	}
	return actors, nil
}
