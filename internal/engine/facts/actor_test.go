package facts_test

import (
	"testing"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/store"
)

// Inherited expiry is said once for decisions, and once in SQL for lists.
func TestDecisionsAndQueriesAgreeOnWhenAMembershipEnds(t *testing.T) {
	t.Parallel()
	w := enginetest.New(t)
	hub := w.Root(store.Hub)
	challenge := w.Below(hub)
	path := []*store.Community{hub, challenge, w.Below(challenge)}
	ana := w.User()
	for _, community := range path {
		w.Grant(ana, community, w.BuiltIn(hub, authz.MemberPosition), 0)
	}
	now := w.View("").Now()
	ends := []store.Instant{0, now, now.Add(time.Hour)}

	for combination := range 27 {
		own := []store.Instant{ends[combination%3], ends[combination/3%3], ends[combination/9]}
		for level, community := range path {
			w.Exec("UPDATE memberships SET expires_at = ? WHERE community_id = ?", own[level], community.ID)
		}
		v := w.View("")
		actor := enginetest.Must(v.Facts.Actor(ana))
		var want store.Instant
		for level, community := range path {
			want = want.CutTo(own[level])
			var end store.Instant
			var live bool
			query := v.DB().Raw("SELECT ?, ? FROM memberships WHERE community_id = ?", store.MembershipEnd(), store.LiveMemberships(now), community.ID)
			if err := query.Row().Scan(&end, &live); err != nil {
				t.Fatal(err)
			}
			if end != want || live == want.Passed(now) {
				t.Errorf("with the ends %v, a query finds that level %d ends at %d, and is live: %v", own, level, end, live)
			}
			seat := actor.Seat(community.ID, now)
			if (seat != nil) != live || seat != nil && actor.SeatEnd(seat) != want {
				t.Errorf("with the ends %v, a decision finds the seat %+v at level %d", own, seat, level)
			}
		}
	}
}
