package verdict_test

import (
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	remove   = store.CleanupRemove
	restrict = store.CleanupRestrict
	notify   = store.CleanupNotify

	secondsPerDay = 24 * 60 * 60
)

// day returns the instant some days from now.
func day(n int) store.Instant { return now.Add(time.Duration(n) * 24 * time.Hour) }

func cleanup(rules ...*store.CleanupRule) change { return func(s *setup) { s.CleanupRules = rules } }

func cleanupOff(s *setup) { s.CleanupEnabled = false }

// These three make rules for those who came by a domain.

func afterDays(action store.CleanupAction, n int) *store.CleanupRule {
	return &store.CleanupRule{Method: byDomain, Action: action, AfterSeconds: new(n * secondsPerDay)}
}

func afterIdleDays(action store.CleanupAction, n int) *store.CleanupRule {
	return &store.CleanupRule{Method: byDomain, Action: action, AfterInactiveSeconds: new(n * secondsPerDay)}
}

func onDate(action store.CleanupAction, date store.Instant) *store.CleanupRule {
	return &store.CleanupRule{Method: byDomain, Action: action, AtDate: date}
}

func TestSchedule(t *testing.T) {
	type (
		rules  = []*store.CleanupRule
		member = store.Membership
		limits struct{ removed, restricted, reviewed store.Instant }
	)
	newcomer := member{JoinedAt: now}
	veteran := member{JoinedAt: day(-100)}
	for _, c := range []struct {
		name   string
		rules  rules
		member member
		want   limits
	}{
		{"each action has its own time", rules{afterDays(remove, 30), afterDays(restrict, 20), afterDays(notify, 10)}, newcomer, limits{day(30), day(20), day(10)}},
		{"the earliest of several rules", rules{afterDays(remove, 30), onDate(remove, day(20)), afterDays(remove, 40)}, newcomer, limits{removed: day(20)}},
		{"a duration counts from joining", rules{afterDays(remove, 130)}, veteran, limits{removed: day(30)}},
		{"a rule for another method", rules{{Method: byList, Action: remove, AtDate: day(20)}}, newcomer, limits{}},
		{"a link's own end comes first", rules{afterDays(remove, 30)}, member{JoinedAt: now, TermEndsAt: day(5)}, limits{removed: day(5)}},
		{"removing the rules lifts their limits", nil, member{JoinedAt: day(-100), ExpiresAt: day(3), RestrictedAt: day(-3)}, limits{}},
		{"a restriction from an earlier membership holds", nil, member{JoinedAt: now, CarriedRestriction: day(-3)}, limits{restricted: day(-3)}},

		{"a long duration that is over leaves a week", rules{afterDays(remove, 30), afterDays(restrict, 20)}, veteran, limits{day(7), day(7), 0}},
		{"a short one leaves its own length", rules{afterDays(remove, 2)}, veteran, limits{removed: day(2)}},
		{"a date that has passed leaves a week", rules{onDate(remove, day(-1))}, veteran, limits{removed: day(7)}},
		{"a date ahead holds as chosen", rules{onDate(remove, day(1))}, veteran, limits{removed: day(1)}},
		{"one who was to go sooner gains no time", rules{afterDays(remove, 30)}, member{JoinedAt: day(-100), ExpiresAt: day(3)}, limits{removed: day(3)}},
		{"after its date, RESTRICT applies on joining", rules{onDate(restrict, day(-1))}, newcomer, limits{restricted: now}},

		{"inactivity from before the rule does not count", rules{afterIdleDays(remove, 30)}, veteran, limits{removed: day(30)}},
		{"inactivity counts from the last visit", rules{afterIdleDays(remove, 30)}, member{JoinedAt: day(-100), ActiveAt: day(-10)}, limits{removed: day(20)}},
		{"a visit puts a restriction off", rules{afterIdleDays(restrict, 30)}, member{JoinedAt: day(-100), ActiveAt: now, RestrictedAt: day(1)}, limits{restricted: day(30)}},
		{"a visit lifts none", rules{afterIdleDays(restrict, 30)}, member{JoinedAt: day(-100), ActiveAt: now, RestrictedAt: day(-1)}, limits{restricted: day(-1)}},
	} {
		t.Run(c.name, func(t *testing.T) {
			m := c.member
			m.Route = byDomain
			g := gate(cleanup(c.rules...))
			// Saving the same rules again the next day must move nothing.
			for _, when := range []store.Instant{now, day(1)} {
				g.Schedule(&m, when)
				if got := (limits{m.ExpiresAt, m.RestrictedAt, m.ReviewAt}); got != c.want {
					t.Errorf("on %v: got %+v, want %+v", when.Time(), got, c.want)
				}
			}
		})
	}
}

func TestRulesThatAreSwitchedOffDoNothing(t *testing.T) {
	g := gate(cleanup(onDate(remove, day(-1)), afterDays(restrict, 30)), cleanupOff)
	m := store.Membership{Route: byDomain, JoinedAt: day(-100)}
	g.Schedule(&m, now)
	if m.ExpiresAt != 0 || m.RestrictedAt != 0 || g.Closed(byDomain, now) || g.Deadline(byDomain, now) != 0 {
		t.Errorf("a rule has acted: %+v", m)
	}
}

func TestDeadlineIsTheFirstLimitOfAnActiveNewcomer(t *testing.T) {
	g := gate(cleanup(afterDays(notify, 1), afterIdleDays(remove, 2), afterDays(remove, 30), onDate(restrict, day(20))))
	if got := g.Deadline(byDomain, now); got != day(20) {
		t.Errorf("by the domain it is %v, want %v", got.Time(), day(20).Time())
	}
	if got := g.Deadline(byList, now); got != 0 {
		t.Errorf("by the list it is %v, want none", got.Time())
	}
}

func TestEases(t *testing.T) {
	for _, c := range []struct {
		name          string
		before, after change
		want          bool
	}{
		{"the same", cleanup(afterDays(remove, 30)), cleanup(afterDays(remove, 30)), false},
		{"shorter", cleanup(afterDays(remove, 30)), cleanup(afterDays(remove, 29)), false},
		{"longer", cleanup(afterDays(remove, 30)), cleanup(afterDays(remove, 31)), true},
		{"an earlier date", cleanup(onDate(restrict, day(9))), cleanup(onDate(restrict, day(8))), false},
		{"a later date", cleanup(onDate(restrict, day(9))), cleanup(onDate(restrict, day(10))), true},
		{"only if inactive", cleanup(afterDays(remove, 30)), cleanup(afterIdleDays(remove, 30)), true},
		{"a milder action", cleanup(afterDays(remove, 30)), cleanup(afterDays(notify, 30)), true},
		{"a rule is added", cleanup(), cleanup(afterDays(remove, 30)), false},
		{"a rule is removed", cleanup(afterDays(remove, 30)), cleanup(), true},
		{"a notice is removed", cleanup(afterDays(notify, 30)), cleanup(), false},
	} {
		eased := gate(c.after).Eases(gate(c.before))
		if slices.Contains(eased, byDomain) != c.want {
			t.Errorf("%s: it eases %v", c.name, eased)
		}
	}
}

func TestLastingRestriction(t *testing.T) {
	for _, c := range []struct {
		name   string
		rule   *store.CleanupRule
		member store.Membership
		want   store.Instant
	}{
		{"it has begun", afterIdleDays(restrict, 30), store.Membership{ActiveAt: day(-31), RestrictedAt: day(-1)}, day(-1)},
		{"it is to come by a duration", afterDays(restrict, 110), store.Membership{RestrictedAt: day(10)}, day(10)},
		{"it is to come by a date", onDate(restrict, day(10)), store.Membership{RestrictedAt: day(10)}, day(10)},
		{"it is to come by inactivity", afterIdleDays(restrict, 30), store.Membership{ActiveAt: day(-20), RestrictedAt: day(10)}, 0},
		{"the membership would have ended first", onDate(restrict, day(10)), store.Membership{RestrictedAt: day(10), ExpiresAt: day(5)}, 0},
	} {
		c.member.Route = byDomain
		c.member.JoinedAt = day(-100)
		if got := gate(cleanup(c.rule)).LastingRestriction(&c.member, now); got != c.want {
			t.Errorf("%s: it starts at %v, want %v", c.name, got.Time(), c.want.Time())
		}
	}
}
