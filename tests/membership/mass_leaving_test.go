package membership

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

// hasRows fails the test unless so many rows of a table meet a condition.
func hasRows(w *kithtest.World, want int64, table, where string, args ...any) {
	w.T.Helper()
	if got := kithtest.CountRows(w.T, w, table, where, args...); got != want {
		w.T.Errorf("%s has %d rows where %s %v, want %d", table, got, where, args, want)
	}
}

// leftBy selects the member.left events with a cause, a subject and an actor.
const leftBy = "type = 'member.left' AND data LIKE '%\"cause\":\"' || CAST(? AS TEXT) || '\"%' AND subject_id = ? AND actor_id = ?"

func TestAMassExpiryHoldsAtOnceAndIsSweptInBatches(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		mass := fixture.MassIn(w, hub)
		people, challenge := mass.People(300, "oak.example"), mass.Challenges(1, false)
		mass.Seat(people, []string{hub}, store.At(w.Now().Add(time.Hour)))
		mass.Seat(people, challenge, 0)
		sibling := hana.Challenge(hub, "other", false)
		byID := steps.InviteAs(hana, sibling, people[299], "Member")
		byAddress := steps.InviteAs(hana, sibling, people[298]+"@oak.example", "Member")
		w.Advance(time.Hour)
		gone := func() {
			t.Helper()
			kithtest.Same(t, steps.Members(hana, hub), hana.ID)
			hana.Community(challenge[0], "members { totalCount }").Is("community.members.totalCount", 0)
		}
		gone()
		kithtest.CutShort(w, "member.left")
		hasRows(w, 100, "events", "type = 'member.left'")
		gone()
		if cost := kithtest.CostOf(w, func() { kithtest.Succeed(t, w.App.Memberships.Sweep(w.System())) }); cost.Statements > 5*25 {
			t.Errorf("five batches took %d statements", cost.Statements)
		}
		w.RunChores()
		gone()
		hasRows(w, 600, "events", `type = 'member.left' AND actor_id IS NULL AND data LIKE '%"EXPIRED"%'`)
		hasRows(w, 600, "departures", "1 = 1")
		hasRows(w, 0, "memberships", "contributor_id <> ?", hana.ID)
		steps.HasStatus(w, byID, "CANCELLED")
		steps.HasStatus(w, byAddress, "CANCELLED")
	})
}

func TestRolesAndRequestsAreSweptInBatches(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		mass, end := fixture.MassIn(w, hub), store.At(w.Now().Add(time.Hour))
		mass.Seat(mass.People(300, "oak.example"), []string{hub}, 0)
		mass.Invitations(300, hana.ID, hub, end)
		kithtest.WriteRows(w, fmt.Sprintf("UPDATE role_grants SET expires_at = %d WHERE granted_at = 1", end))
		w.Advance(time.Hour)
		cost := kithtest.CostOf(w, func() { kithtest.Succeed(t, w.App.Roles.Sweep(w.System()), w.App.Requests.Sweep(w.System())) })
		if cost.Statements > 6*15 {
			t.Errorf("six batches took %d statements", cost.Statements)
		}
		w.RunChores()
		hasRows(w, 300, "events", "type = 'role.expired'")
		hasRows(w, 300, "events", "type = 'request.expired' AND actor_id IS NULL")
		hasRows(w, 0, "role_grants", "expires_at IS NOT NULL")
		hasRows(w, 300, "requests", "state = 'EXPIRED'")
	})
}

// inManyChallenges makes a hub in whose private challenges someone is a Member, and returns it with them.
func inManyChallenges(owner, member *kithtest.Actor, count int) (hub string, challenges []string) {
	hub = owner.Hub("h" + string(store.NewID())[24:])
	mass := fixture.MassIn(owner.World, hub)
	challenges = mass.Challenges(count, true)
	mass.Seat([]string{member.ID}, challenges, 0)
	return hub, challenges
}

func TestLeavingManyChallengesHoldsAtOnceAndKeepsItsCause(t *testing.T) {
	for _, way := range []struct {
		cause      string
		inHub, own bool
		act        func(hana, ana *kithtest.Actor, hub string)
	}{
		{"LEFT", true, true, func(_, ana *kithtest.Actor, hub string) { ana.Leave(hub).OK() }},
		{"REMOVED", true, false, func(hana, ana *kithtest.Actor, hub string) { steps.RemoveMember(hana, hub, ana.ID).OK() }},
		{"BANNED", false, false, func(hana, ana *kithtest.Actor, hub string) { steps.Ban(hana, hub, ana.ID).OK() }},
		{"DELETED", true, true, func(_, ana *kithtest.Actor, _ string) { steps.CloseAccount(ana) }},
	} {
		t.Run(way.cause, func(t *testing.T) {
			kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
				hana := w.User("hana")
				var costs []kithtest.Cost
				for _, count := range []int{250, 450} {
					ana := w.User(fmt.Sprint("ana", count))
					hub, challenges := inManyChallenges(hana, ana, count)
					total, actor := int64(count), hana.ID
					if way.inHub {
						steps.EnrolFor(hub, ana, 0)
						total++
					}
					if way.own {
						actor = ana.ID
					}
					steps.News(hana)
					costs = append(costs, kithtest.CostOf(w, func() { way.act(hana, ana, hub) }))
					gone := func(events int64) {
						t.Helper()
						kithtest.Same(t, steps.Members(hana, hub), hana.ID)
						for _, challenge := range []string{challenges[0], challenges[count/2], challenges[count-1]} {
							kithtest.Same(t, steps.Members(w.Admin(), challenge))
							if way.cause != "DELETED" && ana.Community(challenge, "id").Get("community.id").Exists() {
								t.Error("she still sees a private challenge")
							}
						}
						hasRows(w, events, "events", leftBy, way.cause, ana.ID, actor)
						hasRows(w, events, "events", "type = 'member.left' AND root_id = ?", hub)
					}
					gone(100)
					kithtest.CutShort(w, "member.left")
					gone(200)
					w.RunChores()
					w.RunChores()
					gone(total)
					hasRows(w, 0, "memberships", "contributor_id = ?", ana.ID)
					told := 0
					switch way.cause {
					case "LEFT":
						told = 1
					case "DELETED":
						total = 0
					}
					steps.Hears(hana, told, " left ")
					hasRows(w, total, "departures", "contributor_id = ?", ana.ID)
				}
				if costs[1].Rows > costs[0].Rows || costs[1].Statements > costs[0].Statements {
					t.Errorf("the cost grew from %v to %v", costs[0], costs[1])
				}
			})
		})
	}
}

func TestComingBackOrBeingBannedBeforeTheSweepIsDone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub, challenges := inManyChallenges(hana, ana, 350)
		fixture.MassIn(w, hub).Seat([]string{ben.ID}, challenges, 0)
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.Bring(hub, ana, "Admin")
		ben.Join(hub).OK()
		sent := steps.InviteAs(ana, hub, "cy@elm.example", "Member")

		ana.Leave(hub).OK()
		steps.HasStatus(w, sent, "CANCELLED")
		ana.Join(hub).Is("it.roles.#.name", []string{"Member"})
		ben.Leave(hub).OK()
		steps.Ban(hana, hub, ben.ID).OK()
		for range 2 {
			kithtest.Same(t, steps.Members(hana, hub), hana.ID, ana.ID)
			kithtest.Same(t, steps.Members(w.Admin(), challenges[0]))
			hasRows(w, 351, "events", leftBy, "LEFT", ana.ID, ana.ID)
			hasRows(w, 351, "events", leftBy, "LEFT", ben.ID, ben.ID)
			hasRows(w, 702, "events", "type = 'member.left'")
			w.RunChores()
		}
	})
}

func TestAnOwnerWhoLeftManyChallengesIsNoOwnerBeforeTheSweep(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub, _ := inManyChallenges(hana, ana, 150)
		hana.Bring(hub, ana, "Owner")
		ana.Leave(hub).OK()
		hana.Leave(hub).Fails("LAST_OWNER")
	})
}
