package decide

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// An Acquaintance is how far someone is in a tree, as far as the caller can see.
// Every answer about someone else goes by it, so that none tells of a hidden
// membership, or of an address that its owner never showed there.
type Acquaintance int

const (
	// Stranger has no membership in the tree that the caller can see.
	Stranger Acquaintance = iota
	// Added has only ones that are unconfirmed. Their roles count, and their address does not.
	Added
	// Known has one that they came to, or took part in, themselves. Everything about them counts.
	Known
)

// AcquaintanceWith says how far an actor is in a tree, as far as the caller can see.
func AcquaintanceWith(v *engine.View, actor *facts.Actor, root store.ID) (Acquaintance, error) {
	if seat := actor.Seat(root, v.Now()); seat != nil && !seat.Unconfirmed {
		return Known, nil
	}
	acquaintance := Stranger
	for _, seat := range actor.AllSeats {
		if seat.RootID != root || actor.SeatEnd(seat).Passed(v.Now()) {
			continue
		}
		seen, err := SeesWhoIsIn(v, seat.Location)
		if err != nil {
			return Stranger, err
		}
		if !seen {
			continue
		}
		if !seat.Unconfirmed {
			return Known, nil
		}
		acquaintance = Added
	}
	if acquaintance == Added {
		shown, err := SeesAddress(v, actor)
		if err != nil {
			return Stranger, err
		}
		if shown {
			return Known, nil
		}
	}
	return acquaintance, nil
}

// KnowsAsMember reports whether the caller may use an actor's external ID. They must be that
// actor, be free of the rule against prying, or know the actor in a tree of their own.
func KnowsAsMember(v *engine.View, actor *facts.Actor) (bool, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	if viewer.ID == actor.ID || v.Caller().SeesEveryone() {
		return true, nil
	}
	for _, root := range viewer.OwnRoots(v.Now()) {
		if acquaintance, err := AcquaintanceWith(v, actor, root); acquaintance == Known || err != nil {
			return err == nil, err
		}
	}
	return false, nil
}

// SeesWhoIsIn reports whether the caller may learn who is in a community: a root,
// one that they are in or under, or one where they hold READ or GRANT.
func SeesWhoIsIn(v *engine.View, at store.Location) (bool, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	if at.CommunityID == at.RootID || viewer.Inside(at.CommunityID, v.Now()) || viewer.Serves(at.RootID, store.Check, store.Events) {
		return true, nil
	}
	place, err := fault.Optional(v.Facts.Place(at.CommunityID))
	if place == nil {
		return false, err
	}
	caller, err := assessCaller(v, place)
	if err != nil {
		return false, err
	}
	// Archiving takes GRANT away, but not the right to ask about others.
	return caller.CanUnlessArchived(authz.Grant) || caller.CanUnrecorded(authz.Read), nil
}

// SeesAddress reports whether the caller can see an actor's address somewhere.
func SeesAddress(v *engine.View, actor *facts.Actor) (bool, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return ShowsAddress(v, actor, viewer, v.Caller().Operates())
}

// ShowsAddress reports whether an actor has, in any tree, a confirmed membership
// where the viewer holds GRANT. They themselves and an acting admin need none.
func ShowsAddress(v *engine.View, actor, viewer *facts.Actor, admin bool) (bool, error) {
	if admin || actor.ID == viewer.ID {
		return true, nil
	}
	for _, seat := range actor.Seats(v.Now()) {
		mayGrant := viewer.Inside(seat.RootID, v.Now()) || viewer.Serves(seat.RootID, store.Manage) // GRANT is never given to an outsider.
		if seat.Unconfirmed || !mayGrant {
			continue
		}
		place, err := fault.Optional(v.Facts.Place(seat.CommunityID))
		if err != nil {
			return false, err
		}
		if place == nil {
			continue
		}
		there, err := assess(v, Terms{Actor: viewer}, place)
		if err != nil {
			return false, err
		}
		if there.CanUnrecorded(authz.Grant) {
			return true, nil
		}
	}
	return false, nil
}

// asCallerSees settles discreet terms. They stay discreet unless the actor is
// Known, and then leave out their seats in the tree that the caller cannot see.
func asCallerSees(v *engine.View, terms Terms, root store.ID) (Terms, error) {
	acquaintance, err := AcquaintanceWith(v, terms.Actor, root)
	if err != nil {
		return terms, err
	}
	terms.Discreet = acquaintance != Known
	if !terms.Discreet || !terms.Actor.Inside(root, terms.At) {
		return terms, nil
	}
	seen := *terms.Actor
	seen.AllSeats = nil
	for _, seat := range terms.Actor.Seats(v.Now()) {
		keep := seat.RootID != root
		if !keep {
			if keep, err = SeesWhoIsIn(v, seat.Location); err != nil {
				return terms, err
			}
		}
		if keep {
			seen.AllSeats = append(seen.AllSeats, seat)
		}
	}
	terms.Actor = &seen
	return terms, nil
}
