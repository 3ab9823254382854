package admission

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// IsExternal reports whether an event is by or about an external member.
func IsExternal(tx *write.Tx, event store.Event) (bool, error) {
	if event.RootID == "" {
		return false, nil
	}
	tree, err := fault.Optional(tx.Facts.Tree(event.RootID))
	if tree == nil || !tree.HasDomains() {
		return false, err
	}
	for _, id := range [...]store.ID{event.ActorID, event.SubjectID} {
		if joiner, ok := event.Aside.(*facts.Actor); ok && joiner.ID == id { // This spares loading them again.
			if tree.External(joiner.Address()) {
				return true, nil
			}
			continue
		}
		actor, err := fault.Optional(tx.Facts.Actor(id))
		if err != nil {
			return false, err
		}
		if actor != nil && tree.External(actor.Address()) && isMemberIn(event, actor) {
			return true, nil
		}
	}
	return false, nil
}

// isMemberIn reports whether an event's actor or subject counts as a member. A
// subject needs a membership there, above or below: otherwise inviting or banning
// someone would tell whoever reads that log of their place in a hidden challenge.
func isMemberIn(event store.Event, actor *facts.Actor) bool {
	switch {
	case actor.ID == event.SubjectID && event.Type == membership.Left:
		return true
	case actor.ID == event.ActorID:
		return actor.Inside(event.RootID, event.At)
	}
	return slices.ContainsFunc(actor.Seats(event.At), func(seat *facts.Seat) bool {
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
	v := engine.From(ctx)
	if shown, err := membership.Discloses(v, m, authz.Read); !shown {
		return badges, err
	}
	member, err := fault.Optional(standingIn(v, m.ContributorID, m.CommunityID))
	if member == nil {
		return badges, err
	}
	badges.External = member.Place.Tree.External(member.Actor.Address())
	badges.Restricted = member.Restricted
	for _, c := range member.Place.Path {
		if seat := member.Actor.Seat(c.ID, v.Now()); seat != nil {
			badges.RestrictsAt = badges.RestrictsAt.CutTo(seat.RestrictedAt)
		}
	}
	return badges, nil
}
