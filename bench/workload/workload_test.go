package workload

import (
	"math"
	"reflect"
	"slices"
	"testing"
)

func mustNew(t *testing.T, scale float64) *Workload {
	t.Helper()
	w, err := New(scale)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestStandardSize(t *testing.T) {
	w := mustNew(t, 1)
	distinct, admins := map[Membership]bool{}, 0
	for m := range w.Memberships() {
		distinct[m] = true
		if m.Admin {
			admins++
		}
	}
	got := []int{len(w.Users), w.Organizations, len(w.Hubs), w.Challenges(), len(distinct), admins, len(w.Spread), len(w.Hot)}
	want := []int{100_000, 1000, 1000, 10_000, 600_000, 1000, 50_000, 200}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAScaleAlwaysGivesTheSameWorkload(t *testing.T) {
	if !reflect.DeepEqual(mustNew(t, 0.1), mustNew(t, 0.1)) {
		t.Error("two workloads differ")
	}
}

func TestUnusableScalesAreRefused(t *testing.T) {
	for _, scale := range []float64{-1, 0, 0.001, 1000, math.NaN()} {
		if _, err := New(scale); err == nil {
			t.Errorf("scale %v was accepted", scale)
		}
	}
}

func TestHalfTheQuestionsAreOwnHubsAndHalfChallenges(t *testing.T) {
	w := mustNew(t, 1)
	own, challenges := 0, 0
	for _, q := range w.Hot {
		if slices.Contains(w.Users[q.User].Hubs[:], q.Hub()) {
			own++
		}
		if q.Community.Kind == KindChallenge {
			challenges++
		}
	}
	// A random hub is now and then the user's own.
	if own < 100 || own > 103 || challenges != 100 {
		t.Errorf("of 200: %d own hubs and %d challenges", own, challenges)
	}
}

func TestExpected(t *testing.T) {
	const admin, member, colleague, stranger, open, closed = 0, 1, 2, 3, 0, 1
	elsewhere := [...]int{7, 8, 9}
	w := &Workload{
		Hubs: []Hub{
			open:   {Admin: admin, ApplicationsAllowed: true, MembersJoinChallenges: true},
			closed: {Admin: admin},
		},
		Users: []User{
			admin:     {9, [...]int{open, closed, 9}, [...]int{1, 11}},
			member:    {9, [...]int{open, closed, 9}, [...]int{1, 11}},
			colleague: {0, elsewhere, [...]int{70, 80}},
			stranger:  {9, elsewhere, [...]int{70, 80}},
		},
	}
	for name, c := range map[string]struct {
		user      int
		community Community
		want      Answer
	}{
		"stranger, open hub":       {stranger, Community{KindHub, open}, Answer{Apply: true}},
		"stranger, closed hub":     {stranger, Community{KindHub, closed}, Answer{}},
		"stranger, challenge":      {stranger, Community{KindChallenge, 0}, Answer{}},
		"colleague, closed hub":    {colleague, Community{KindHub, closed}, Answer{Join: true}},
		"colleague, challenge":     {colleague, Community{KindChallenge, 0}, Answer{}},
		"member, open hub":         {member, Community{KindHub, open}, Answer{Read: true, Apply: true, Join: true, Leave: true}},
		"member, closed hub":       {member, Community{KindHub, closed}, Answer{Read: true, Leave: true}},
		"member, open challenge":   {member, Community{KindChallenge, 0}, Answer{Read: true, Apply: true, Join: true}},
		"member, closed challenge": {member, Community{KindChallenge, 10}, Answer{Read: true}},
		"member, own challenge":    {member, Community{KindChallenge, 11}, Answer{Read: true, Leave: true}},
		"admin, closed challenge":  {admin, Community{KindChallenge, 10}, Answer{Read: true, Grant: true, Join: true, Leave: true}},
	} {
		if got := w.Expected(Question{c.user, c.community}); got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestEveryPairComesExactlyOnce(t *testing.T) {
	for _, joins := range []Joins{SpreadJoins, {Users: 64, Hubs: 32}, {Users: 100, Hubs: 1}} {
		seen := map[Pair]bool{}
		for n := 0; ; n++ {
			pair, ok := joins.Pair(n)
			if !ok {
				break
			}
			if seen[pair] || pair.User >= joins.Users || pair.Hub >= joins.Hubs {
				t.Fatalf("%+v: pair %d is %+v", joins, n, pair)
			}
			seen[pair] = true
		}
		if len(seen) != joins.Users*joins.Hubs {
			t.Errorf("%+v has %d pairs", joins, len(seen))
		}
	}
}
