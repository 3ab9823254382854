package facts

import (
	"cmp"
	"slices"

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
	RoleID store.ID
	// WithoutPass is as in store.RoleGrant.
	ExpiresAt, WithoutPass store.Instant
}

// OwnEnd returns when the grant would end with no pass.
func (g Grant) OwnEnd() store.Instant { return cmp.Or(g.WithoutPass, g.ExpiresAt) }

// Grant returns the seat's grant of a role. With none in force, that is one which ended long ago.
func (s *Seat) Grant(role *store.Role, now store.Instant) Grant {
	for _, grant := range s.Grants {
		if grant.RoleID == role.ID && !grant.ExpiresAt.Passed(now) {
			return grant
		}
	}
	return Grant{RoleID: role.ID, ExpiresAt: store.LongAgo}
}

// GrantEnd returns the end of a role's grant on the seat, and whether one is in force.
func (s *Seat) GrantEnd(role *store.Role, now store.Instant) (end store.Instant, granted bool) {
	return ifAhead(s.Grant(role, now).ExpiresAt, now)
}

// OwnGrantEnd is GrantEnd with no pass. It is what giving a role, or taking it, works on.
func (s *Seat) OwnGrantEnd(role *store.Role, now store.Instant) (end store.Instant, granted bool) {
	return ifAhead(s.Grant(role, now).OwnEnd(), now)
}

// OnlyByPass reports whether the seat holds a role that it would not hold with no pass.
func (s *Seat) OnlyByPass(role *store.Role, now store.Instant) bool {
	return s.Grant(role, now).WithoutPass.Passed(now)
}

// withPassRolesUntil returns a copy in which the roles that a pass gives with no end have one.
func (s *Seat) withPassRolesUntil(end store.Instant) *Seat {
	other := *s
	other.Grants = slices.Clone(s.Grants)
	for i, grant := range s.Grants {
		if grant.ExpiresAt == 0 {
			other.Grants[i].ExpiresAt = end.ExtendTo(grant.OwnEnd())
		}
	}
	return &other
}

func ifAhead(end, now store.Instant) (store.Instant, bool) {
	if end.Passed(now) {
		return 0, false
	}
	return end, true
}

// Silenced reports whether a bot's rules have it switched off here. An end that
// comes before the start leaves the bot on between the two, and only then.
func (s *Seat) Silenced(now store.Instant) bool {
	if s.SilencedUntil != 0 && s.SilencedUntil < s.SilencedFrom {
		return s.SilencedFrom.Passed(now) || !s.SilencedUntil.Passed(now)
	}
	return s.SilencedFrom.Passed(now) && !s.SilencedUntil.Passed(now)
}
