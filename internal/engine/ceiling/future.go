package ceiling

import (
	"math"
	"slices"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// walletLoan is for how long a role that a wallet earns counts as held. A token can be borrowed, and is checked daily.
const walletLoan = 24 * time.Hour

// FirstLoss returns which of some privileges an actor holds and loses first by the
// passing of time, and when. It is zero if they lose none.
func FirstLoss(v *engine.View, s *decide.Standing, privileges authz.Actions) (Loan, error) {
	future, err := futureOf(v, s)
	if err != nil {
		return Loan{}, err
	}
	for _, later := range future {
		for _, action := range privileges.Privileges() {
			if s.CanUnrecorded(action) && !later.CanUnrecorded(action) {
				return Loan{action, later.At}, nil
			}
		}
	}
	return Loan{}, nil
}

// AtTheEnd returns a standing in the last instant before an end, which may be never.
func AtTheEnd(v *engine.View, s *decide.Standing, end store.Instant) (*decide.Standing, error) {
	return asOf(v, s, end.CutTo(math.MaxInt64)-1)
}

// asOf returns a standing as it will be at another time.
func asOf(v *engine.View, s *decide.Standing, when store.Instant) (*decide.Standing, error) {
	terms := s.Terms
	terms.Actor, terms.At = foreseeable(v, s), when
	return decide.Ask(v).On(terms).At(s.Place).Standing()
}

// foreseeable returns a standing's actor with only what they are sure to keep.
func foreseeable(v *engine.View, s *decide.Standing) *facts.Actor {
	return s.Actor.WithWalletRolesUntil(s.Place.Tree, v.Now().Add(walletLoan))
}

// futureOf returns a standing as it will be after each of its ends, in order.
func futureOf(v *engine.View, s *decide.Standing) (future []*decide.Standing, err error) {
	for end := nextEnd(v, s); end != 0; end = nextEnd(v, s) {
		if s, err = asOf(v, s, end); err != nil {
			return nil, err
		}
		future = append(future, s)
	}
	return future, nil
}

// nextEnd returns when the actor next loses a membership, a role or a policy
// that counts here, or turns read-only or silent. It is zero if nothing ends.
func nextEnd(v *engine.View, s *decide.Standing) store.Instant {
	var ends []store.Instant
	insideUntil := s.At
	for _, seat := range foreseeable(v, s).Seats(s.At) {
		end := s.Actor.SeatEnd(seat)
		if seat.RootID == s.Place.RootID {
			insideUntil = insideUntil.ExtendTo(end)
		}
		if s.Place.Location().Within(seat.CommunityID) || s.Place.Tree.MembershipKinds[seat.CommunityID] != nil {
			ends = append(ends, end, seat.RestrictedAt, seat.SilencedFrom)
			for _, grant := range seat.Grants {
				ends = append(ends, grant.ExpiresAt)
			}
		}
	}
	for _, policy := range s.Policies() {
		ends = append(ends, policy.ExpiresAt)
	}
	ends = slices.DeleteFunc(append(ends, insideUntil), func(end store.Instant) bool { return end <= s.At })
	if len(ends) == 0 {
		return 0
	}
	return slices.Min(ends)
}

// PowersUntil returns when a giver loses the first of their powers, or zero if they lose none.
func PowersUntil(v *engine.View, giver *decide.Standing) (Loan, error) {
	if giver.OwnsForGood() {
		return Loan{}, nil
	}
	return FirstLoss(v, giver, powers)
}

// RequireLasting refuses a giver whose powers are to end, for something that would outlast them.
// Thing names it in the refusal.
func RequireLasting(v *engine.View, giver *decide.Standing, thing string) error {
	powers, err := PowersUntil(v, giver)
	if err != nil || powers.Until == 0 {
		return err
	}
	return decide.Forbidden(authz.Update, "You manage this %s only for a while, and %s would outlast that. Ask an admin whose role has no end.", giver.Place.Kind.Noun(), thing)
}
