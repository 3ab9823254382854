package privileges

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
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
func (v *View) AcquaintanceWith(actor *Actor, root store.ID) (Acquaintance, error) {
	if seat := actor.Seat(root, v.Now()); seat != nil && !seat.Unconfirmed {
		return Known, nil
	}
	acquaintance := Stranger
	for _, seat := range actor.seats {
		if seat.RootID != root || !actor.inForce(seat, v.Now()) {
			continue
		}
		switch seen, err := v.SeesWhoIsIn(seat.Location); {
		case err != nil:
			return Stranger, err
		case seen && !seat.Unconfirmed:
			return Known, nil
		case seen:
			acquaintance = Added
		}
	}
	if acquaintance == Added {
		if shown, err := v.SeesAddress(actor); shown || err != nil {
			return Known, err
		}
	}
	return acquaintance, nil
}

// SeesWhoIsIn reports whether the caller may learn who is in a community: a root,
// one that they are in or under, or one where they hold READ or GRANT.
func (v *View) SeesWhoIsIn(at store.Location) (bool, error) {
	viewer, err := v.Viewer()
	if err != nil || at.CommunityID == at.RootID || viewer.Inside(at.CommunityID, v.Now()) {
		return err == nil, err
	}
	place, err := fault.Optional(v.Place(at.CommunityID))
	if place == nil {
		return false, err
	}
	caller, err := v.Standing(place)
	if err != nil {
		return false, err
	}
	// Archiving takes GRANT away, but not the right to ask about others.
	grant := caller.question.Decide(authz.Grant)
	return grant.Allowed || grant.Archived || caller.question.Decide(authz.Read).Allowed, nil
}

// SeesAddress reports whether the caller can see an actor's address somewhere.
func (v *View) SeesAddress(actor *Actor) (bool, error) {
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	return v.ShowsAddress(actor, viewer, v.caller.Admin)
}

// ShowsAddress reports whether an actor has, in any tree, a confirmed membership
// where the viewer holds GRANT. They themselves and an acting admin need none.
func (v *View) ShowsAddress(actor, viewer *Actor, admin bool) (bool, error) {
	if admin || actor.ID == viewer.ID {
		return true, nil
	}
	for _, seat := range actor.Seats(v.Now()) {
		if seat.Unconfirmed || !viewer.Inside(seat.RootID, v.Now()) { // GRANT is never given to an outsider.
			continue
		}
		place, err := fault.Optional(v.Place(seat.CommunityID))
		if err != nil {
			return false, err
		} else if place == nil {
			continue
		}
		there, err := v.Assess(Inquiry{Actor: viewer, Place: place})
		if err != nil || there.question.Decide(authz.Grant).Allowed {
			return err == nil, err
		}
	}
	return false, nil
}

// asSeen settles a discreet inquiry. It stays discreet unless the actor is
// Known, and then leaves out their seats in the tree that the caller cannot see.
func (v *View) asSeen(inquiry Inquiry) (Inquiry, error) {
	actor, root := inquiry.Actor, inquiry.Place.RootID
	acquaintance, err := v.AcquaintanceWith(actor, root)
	if inquiry.Discreet = acquaintance != Known; err != nil || !inquiry.Discreet || !actor.Inside(root, inquiry.At) {
		return inquiry, err
	}
	seen := *actor
	seen.seats = nil
	for _, seat := range actor.Seats(v.Now()) {
		keep := seat.RootID != root
		if !keep {
			if keep, err = v.SeesWhoIsIn(seat.Location); err != nil {
				return inquiry, err
			}
		}
		if keep {
			seen.seats = append(seen.seats, seat)
		}
	}
	inquiry.Actor = &seen
	return inquiry, nil
}
