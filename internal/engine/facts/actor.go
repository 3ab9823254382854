package facts

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// An Actor is a contributor with everything that its credentials follow from.
type Actor struct {
	ID store.ID
	// User is nil for an organization.
	User *store.User
	// AllSeats are sorted by community. Some may have ended; Seats leaves those out.
	AllSeats []*Seat
	// Bans are the communities closed to it, or to its owner.
	Bans []store.ID
	// Passes are those that it holds anywhere. Some may have expired.
	Passes []verdict.Pass
	// DeactivatedIn are the organizations whose directories have deactivated it.
	DeactivatedIn []store.ID
	// Bots are those that it owns. Some may have been deleted.
	Bots []store.ID
	// OutsiderPresentUntil has, for a bot, the communities that it must not hear by
	// inheritance, and when the last outsider is due to leave each.
	OutsiderPresentUntil map[store.ID]store.Instant
	// Watched says that a cleanup rule counts its visits somewhere.
	Watched bool
	// Suspended says that its account is, or that of its owner.
	Suspended bool
	// Supposed is set for someone who does not exist, and is what a gate knows of them.
	Supposed *verdict.Candidate
}

// Anonymous is the actor of a caller who is not signed in. It has no ID.
var Anonymous = &Actor{}

// Newcomer supposes a person who has just signed up, and belongs nowhere. They have a
// verified address even where the candidate leaves open which.
func Newcomer(c verdict.Candidate) *Actor {
	user := &store.User{ID: store.NewID(), Address: cmp.Or(c.Address, "someone@newcomer.invalid")}
	return &Actor{ID: user.ID, User: user, Passes: c.Passes, Supposed: &c}
}

// HasPass reports whether one of its Passes is of a type.
func (a *Actor) HasPass(typeID store.ID) bool {
	return slices.ContainsFunc(a.Passes, func(p verdict.Pass) bool { return p.TypeID == typeID })
}

// WithPasses returns the actor as it would be with other passes.
func (a *Actor) WithPasses(passes []verdict.Pass) *Actor {
	other := *a
	other.Passes = passes
	if a.Supposed != nil {
		other.Supposed = new(*a.Supposed)
		other.Supposed.Passes = passes
	}
	return &other
}

// WithoutSeatsIn returns the actor as it would be if it were no member of some roots.
func (a *Actor) WithoutSeatsIn(roots []string) *Actor {
	other := *a
	other.AllSeats = slices.DeleteFunc(slices.Clone(a.AllSeats), func(seat *Seat) bool { return slices.Contains(roots, string(seat.RootID)) })
	return &other
}

// WithWalletRolesUntil returns the actor as it would be if the roles that its wallets earn in a tree had an end.
func (a *Actor) WithWalletRolesUntil(tree *Tree, end store.Instant) *Actor {
	if len(a.Passes) == 0 {
		return a
	}
	other := *a
	other.AllSeats = slices.Clone(a.AllSeats)
	for i, seat := range a.AllSeats {
		if tree.TakesPasses(seat.CommunityID) && tree.Gate(seat.CommunityID).AnyGoesByWallet(a.Passes) {
			other.AllSeats[i] = seat.withPassRolesUntil(end)
		}
	}
	return &other
}

// Address returns the actor's verified address, if it has one.
func (a *Actor) Address() store.Key {
	if a.User == nil {
		return ""
	}
	return a.User.Address
}

// IsPerson reports whether the actor is no bot, service account or organization.
func (a *Actor) IsPerson() bool { return a.User != nil && !a.User.IsBot() && !a.User.IsService() }

// IsService reports whether the actor is a service account.
func (a *Actor) IsService() bool { return a.User != nil && a.User.IsService() }

// Serves reports whether the actor is a service account that has one of the scopes in a root's tree.
func (a *Actor) Serves(root store.ID, scopes ...store.Scope) bool {
	return a.IsService() && (a.User.ServiceRootID == "" || a.User.ServiceRootID == root) && a.User.ServiceScopes.Has(scopes...)
}

func (a *Actor) find(community store.ID) *Seat {
	i, found := slices.BinarySearchFunc(a.AllSeats, community, func(s *Seat, id store.ID) int {
		return strings.Compare(string(s.CommunityID), string(id))
	})
	if !found {
		return nil
	}
	return a.AllSeats[i]
}

// Seat returns the actor's membership of a community, or nil if it has none in force.
func (a *Actor) Seat(community store.ID, now store.Instant) *Seat {
	if seat := a.find(community); seat != nil && a.inForce(seat, now) {
		return seat
	}
	return nil
}

// SeatEnd returns when one of the actor's seats ends: by its own expiry, or that
// of a seat above it. Queries have the same rule in store.MembershipEnd.
func (a *Actor) SeatEnd(seat *Seat) store.Instant {
	end := seat.ExpiresAt
	for _, id := range [...]store.ID{seat.RootID, seat.BranchID} {
		if id == "" || id == seat.CommunityID {
			continue
		}
		if above := a.find(id); above != nil {
			end = end.CutTo(above.ExpiresAt)
		}
	}
	return end
}

func (a *Actor) inForce(seat *Seat, now store.Instant) bool { return !a.SeatEnd(seat).Passed(now) }

// HoldsRoleUntil returns when the actor's role in a community ends, whatever a pass
// adds: now if they do not hold it, and zero if never.
func (a *Actor) HoldsRoleUntil(community store.ID, role *store.Role, now store.Instant) store.Instant {
	seat := a.Seat(community, now)
	if seat == nil {
		return now
	}
	end, granted := seat.OwnGrantEnd(role, now)
	if !granted {
		return now
	}
	return end.CutTo(a.SeatEnd(seat))
}

// Seats returns all the actor's memberships that are in force.
func (a *Actor) Seats(now store.Instant) []*Seat {
	var seats []*Seat
	for _, seat := range a.AllSeats {
		if a.inForce(seat, now) {
			seats = append(seats, seat)
		}
	}
	return seats
}

// OwnRoots returns, sorted, the trees that the actor is inside. For a root's service account that is its root.
func (a *Actor) OwnRoots(now store.Instant) (roots []store.ID) {
	if a.IsService() && a.User.ServiceRootID != "" {
		return []store.ID{a.User.ServiceRootID}
	}
	for _, seat := range a.Seats(now) {
		roots = append(roots, seat.RootID)
	}
	slices.Sort(roots)
	return slices.Compact(roots)
}

// Roots returns the trees in which the actor has a seat, in force or not. One may come more than once.
func (a *Actor) Roots() []store.ID {
	roots := make([]store.ID, len(a.AllSeats))
	for i, seat := range a.AllSeats {
		roots[i] = seat.RootID
	}
	return slices.Compact(roots)
}

// Inside reports whether the actor is a member at or below a community.
func (a *Actor) Inside(community store.ID, now store.Instant) bool {
	if seat := a.find(community); seat != nil { // Those below end with this one.
		return a.inForce(seat, now)
	}
	return slices.ContainsFunc(a.AllSeats, func(seat *Seat) bool { return seat.Within(community) && a.inForce(seat, now) })
}

// Lapsed returns where the actor has, in a tree, an expired membership that the
// sweep has yet to clear.
func (a *Actor) Lapsed(root store.ID, now store.Instant) []store.Location {
	var lapsed []store.Location
	for _, seat := range a.AllSeats {
		if seat.RootID == root && seat.ExpiresAt.Passed(now) {
			lapsed = append(lapsed, seat.Location)
		}
	}
	return lapsed
}

// BannedAt reports whether a ban closes the location to the actor.
func (a *Actor) BannedAt(at store.Location) bool { return slices.ContainsFunc(a.Bans, at.Within) }
