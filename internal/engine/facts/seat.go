package facts

import (
	"github.com/kith-server/kith/internal/store"
)

// A Seat is what decisions need to know of a membership. It is shared, and never changed.
type Seat struct {
	store.Location
	ExpiresAt, RestrictedAt     store.Instant
	ActiveAt                    store.Instant
	SilencedFrom, SilencedUntil store.Instant
	Variables                   map[string]any
	Grants                      []Grant
	Unconfirmed                 bool
	InOrganization              bool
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
