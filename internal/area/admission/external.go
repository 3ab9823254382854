package admission

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// markExternal flags an event by or about an external member.
func markExternal(tx *privileges.Tx, event *store.Event) error {
	if event.RootID == "" {
		return nil
	}
	tree, err := fault.Optional(tx.Tree(event.RootID))
	if tree == nil || !tree.External("") { // With no domains nobody is.
		return err
	}
	for _, id := range [...]store.ID{event.ActorID, event.SubjectID} {
		if id == "" {
			continue
		}
		actor, err := fault.Optional(tx.Actor(id))
		if err != nil {
			return err
		}
		if actor != nil && tree.External(actor.Address()) && isMemberIn(event, actor) {
			event.External = true
		}
	}
	return nil
}

// isMemberIn reports whether an event's actor or subject counts as a member. A
// subject needs a membership there, above or below: otherwise inviting or banning
// someone would tell whoever reads that log of their place in a hidden challenge.
func isMemberIn(event *store.Event, actor *privileges.Actor) bool {
	switch {
	case actor.ID == event.SubjectID && event.Type == membership.Left:
		return true
	case actor.ID == event.ActorID:
		return actor.Inside(event.RootID, event.At)
	}
	return slices.ContainsFunc(actor.Seats(event.At), func(seat *privileges.Seat) bool {
		return event.Within(seat.CommunityID) || seat.Within(event.CommunityID)
	})
}

// Badges are what sets a member apart.
type Badges struct {
	External, Restricted bool
	// RestrictsAt is when access turns, or turned, read-only here or above.
	RestrictsAt store.Instant
}

// Badges describes a member to themselves and to holders of READ. Anyone else gets none.
func (s *Service) Badges(ctx context.Context, m *store.Membership) (badges Badges, err error) {
	v := privileges.From(ctx)
	if shown, err := membership.Discloses(v, m, authz.Read); !shown {
		return badges, err
	}
	member, err := fault.Optional(standingOf(v, m.ContributorID, m.CommunityID))
	if member == nil {
		return badges, err
	}
	badges.External, badges.Restricted = member.Place.Tree.External(member.Actor.Address()), member.Restricted
	for _, c := range member.Place.Path {
		if seat := member.Actor.Seat(c.ID, v.Now()); seat != nil {
			badges.RestrictsAt = badges.RestrictsAt.CutTo(seat.RestrictedAt)
		}
	}
	return badges, nil
}
