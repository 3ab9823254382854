package privileges

import (
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// An Actor is a contributor with everything that its credentials follow from.
// The one with no ID is anonymous.
type Actor struct {
	ID store.ID
	// User is nil for an organization.
	User *store.User
	// seats are sorted by community. Some may have lapsed, and others may hold the very same.
	seats []*Seat
	// bans are the communities closed to it, or to its owner.
	bans []store.ID
	// bots are those it owns. Some may have been deleted.
	bots []store.ID
	// deafUntil has, for a bot, the communities that it must not hear by
	// inheritance, because an outsider is in them.
	deafUntil map[store.ID]store.Instant
	// Watched says that a cleanup rule counts its visits somewhere.
	Watched bool
}

// A Seat is what decisions need to know of a membership. It is shared, and never changed.
type Seat struct {
	store.Location
	ExpiresAt, RestrictedAt     store.Instant
	ActiveAt                    store.Instant
	SilencedFrom, SilencedUntil store.Instant
	Variables                   map[string]any
	Grants                      []Grant
	Unconfirmed                 bool
	inOrganization              bool
}

// A Grant is a role on a seat.
type Grant struct {
	RoleID    store.ID
	ExpiresAt store.Instant
}

// GrantEnd returns the end of a role's own grant on the seat, and whether one is in force.
func (s *Seat) GrantEnd(role *store.Role, now store.Instant) (end store.Instant, granted bool) {
	for _, grant := range s.Grants {
		if grant.RoleID == role.ID && !grant.ExpiresAt.Passed(now) {
			return grant.ExpiresAt, true
		}
	}
	return 0, false
}

// Silenced reports whether a bot's rules have it switched off here. An end that
// comes before the start leaves the bot on between the two, and only then.
func (s *Seat) Silenced(now store.Instant) bool {
	if s.SilencedUntil != 0 && s.SilencedUntil < s.SilencedFrom {
		return s.SilencedFrom.Passed(now) || !s.SilencedUntil.Passed(now)
	}
	return s.SilencedFrom.Passed(now) && !s.SilencedUntil.Passed(now)
}

// Address returns the actor's verified address, if it has one.
func (a *Actor) Address() store.Key {
	if a.User == nil {
		return ""
	}
	return a.User.Address
}

// IsPerson reports whether the actor is neither a bot nor an organization.
func (a *Actor) IsPerson() bool { return a.User != nil && !a.User.IsBot() }

func (a *Actor) find(community store.ID) *Seat {
	i, found := slices.BinarySearchFunc(a.seats, community, func(s *Seat, id store.ID) int { return strings.Compare(string(s.CommunityID), string(id)) })
	if !found {
		return nil
	}
	return a.seats[i]
}

// Seat returns the actor's membership of a community, or nil if it has none in force.
func (a *Actor) Seat(community store.ID, now store.Instant) *Seat {
	if seat := a.find(community); seat != nil && a.inForce(seat, now) {
		return seat
	}
	return nil
}

// inForce is store.LiveMemberships for a seat: an expiry ends those below it too.
func (a *Actor) inForce(seat *Seat, now store.Instant) bool {
	for _, id := range [...]store.ID{seat.RootID, seat.BranchID} {
		if id != "" && id != seat.CommunityID {
			if above := a.find(id); above != nil && above.ExpiresAt.Passed(now) {
				return false
			}
		}
	}
	return !seat.ExpiresAt.Passed(now)
}

// Seats returns all the actor's memberships that are in force.
func (a *Actor) Seats(now store.Instant) []*Seat {
	var seats []*Seat
	for _, seat := range a.seats {
		if a.inForce(seat, now) {
			seats = append(seats, seat)
		}
	}
	return seats
}

// Inside reports whether the actor is a member at or below a community.
func (a *Actor) Inside(community store.ID, now store.Instant) bool {
	return slices.ContainsFunc(a.seats, func(seat *Seat) bool { return seat.Within(community) && a.inForce(seat, now) })
}

// Lapsed returns where the actor has, in a tree, an expired membership that the
// sweep has yet to clear.
func (a *Actor) Lapsed(root store.ID, now store.Instant) []store.Location {
	var lapsed []store.Location
	for _, seat := range a.seats {
		if seat.RootID == root && seat.ExpiresAt.Passed(now) {
			lapsed = append(lapsed, seat.Location)
		}
	}
	return lapsed
}

// BannedAt reports whether a ban closes the location to the actor.
func (a *Actor) BannedAt(at store.Location) bool { return slices.ContainsFunc(a.bans, at.Within) }

var anonymous = &Actor{}

// Viewer returns the caller's actor, which is anonymous for the system too.
func (v *View) Viewer() (*Actor, error) {
	if v.caller.UserID == "" {
		return anonymous, nil
	}
	return v.Actor(v.caller.UserID)
}

// Actor returns a user or an organization. One that was deleted is NOT_FOUND.
func (v *View) Actor(id store.ID) (*Actor, error) {
	actor, err := actors.get(v, id)
	if err == nil && (actor == nil || actor.User != nil && actor.User.DeletedAt != 0) {
		return nil, fault.Missing("user or organization")
	}
	return actor, err
}

// User returns a user's row, or nil if there is none or they were deleted.
func (v *View) User(id store.ID) (*store.User, error) {
	if id == "" {
		return nil, nil
	}
	actor, err := fault.Optional(v.Actor(id))
	if actor == nil {
		return nil, err
	}
	return actor.User, nil
}

// Contributor returns the card of a user, an erased one included, or of an
// organization. It is nil if there is none.
func (v *View) Contributor(id store.ID) (store.Contributor, error) {
	if id == "" {
		return nil, nil
	}
	actor, err := actors.get(v, id)
	if err != nil || actor == nil {
		return nil, err
	}
	if actor.User != nil {
		return actor.User, nil
	}
	organization, err := communities.get(v, id)
	if organization == nil {
		return nil, err
	}
	return organization, nil
}

// ContributorName returns the name to show for a Contributor, or "" if there is none.
func (v *View) ContributorName(id store.ID) (string, error) {
	contributor, err := v.Contributor(id)
	switch c := contributor.(type) {
	case *store.User:
		return c.DisplayName, nil
	case *store.Community:
		return c.DisplayName, nil
	}
	return "", err
}
