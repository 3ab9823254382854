package facts

import (
	"cmp"
	"slices"

	"github.com/maypok86/otter/v2"

	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/store"
)

// mergeSeats sorts the rows, one for each role held, into one seat for each community.
func mergeSeats(rows []*Seat) []*Seat {
	slices.SortFunc(rows, func(a, b *Seat) int { return cmp.Compare(a.CommunityID, b.CommunityID) })
	seats := rows[:0]
	for _, row := range rows {
		if last := len(seats) - 1; last >= 0 && seats[last].CommunityID == row.CommunityID {
			seats[last].Grants = append(seats[last].Grants, row.Grants...)
		} else {
			seats = append(seats, row)
		}
	}
	shared := make([]*Seat, len(seats))
	for i, seat := range seats {
		shared[i] = share(seat)
	}
	return shared
}

// plain reports whether a seat is one role in one community, and nothing more. Most are.
func (s *Seat) plain() bool {
	return len(s.Grants) == 1 && s.Variables == nil &&
		cmp.Or(s.Grants[0].ExpiresAt, s.Grants[0].WithoutPass, s.ExpiresAt, s.RestrictedAt, s.ActiveAt, s.SilencedFrom, s.SilencedUntil) == 0
}

// A plainSeat is all that there is to one, so what is kept under it cannot go stale.
type plainSeat struct {
	store.Location
	role           store.ID
	inOrganization bool
	unconfirmed    bool
}

var plainSeats = otter.Must(&otter.Options[plainSeat, *Seat]{MaximumSize: 30_000})

// share lets the members of a community hold one seat between them, which halves the cache.
func share(seat *Seat) *Seat {
	if !seat.plain() {
		return seat
	}
	if known, ok := plainSeats.GetIfPresent(seat.asPlain()); ok {
		return known
	}
	cache.Pack((*string)(&seat.CommunityID), (*string)(&seat.BranchID), (*string)(&seat.RootID), (*string)(&seat.Grants[0].RoleID))
	seat, _ = plainSeats.SetIfAbsent(seat.asPlain(), seat)
	return seat
}

func (s *Seat) asPlain() plainSeat {
	return plainSeat{s.Location, s.Grants[0].RoleID, s.InOrganization, s.Unconfirmed}
}
