package admission

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

const idleFor = 30 * kithtest.OneDay

// watchfulHub returns a hub whose members meet an action after idleFor with no visit.
func watchfulHub(owner *kithtest.Actor, action string, members ...*kithtest.Actor) string {
	hub := owner.Hub("harbour")
	steps.SetCleanup(owner, hub, "INVITE", action, "afterInactiveSeconds", kithtest.Seconds(idleFor))
	code := steps.NewLink(owner, hub)
	for _, member := range members {
		steps.Redeem(member, code).OK()
	}
	return hub
}

func TestAVisitIsSavedLaterAndAsOfWhenItWasMade(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, gone := w.User("hana"), w.User("ana"), w.User("gone")
		hub := watchfulHub(hana, "REMOVE", ana, gone)
		w.Advance(2 * kithtest.OneDay)
		before, due := kithtest.Head(t, w), w.In(idleFor)
		ana.Community(hub, "id").OK()
		gone.Community(hub, "id").OK()
		if kithtest.Head(t, w) != before {
			t.Error("a query wrote an event")
		}
		steps.CloseAccount(gone)
		w.Advance(time.Second)
		w.RunChores()
		steps.SeatOf(ana, hub).Is("community.it.expiresAt", due)
		if n := kithtest.CountRows(t, w, "events", "type = 'member.visited' AND actor_id = ?", ana.ID); n != 1 {
			t.Errorf("she has %d visits in the log", n)
		}
	})
}

func TestAVisitJustInTimeOutlivesAnotherReplicasChores(t *testing.T) {
	for action, late := range map[string]string{"REMOVE": "member.left", "RESTRICT": "member.restricted"} {
		t.Run(action, func(t *testing.T) {
			kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
				hana, ana, idle := w.User("hana"), w.User("ana"), w.User("idle")
				hub, replica := watchfulHub(hana, action, ana, idle), w.Replica()
				w.Advance(idleFor - time.Millisecond)
				ana.Community(hub, "id").OK()
				w.Advance(time.Second)
				idle.Community(hub, "id").OK() // This one is too late.
				replica.RunChores()
				w.RunChores()
				steps.StandsAs(ana.On(replica), hub, "MEMBER")
				steps.Say(idle, hub, "Hello").Fails("FORBIDDEN")

				w.Advance(store.VisitGrace)
				replica.RunChores()
				for who, want := range map[*kithtest.Actor]int64{ana: 0, idle: 1} {
					if n := kithtest.CountRows(t, w, "events", fmt.Sprintf("type = '%s' AND subject_id = ?", late), who.ID); n != want {
						t.Errorf("%s has %d of %s", who.Email, n, late)
					}
				}
			})
		})
	}
}

func TestVisitsAreSavedAtShutdown(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub, replica := watchfulHub(hana, "REMOVE", ana), w.Replica()
		w.Advance(2 * kithtest.OneDay)
		ana.On(replica).Community(hub, "id").OK()
		replica.Stop()
		steps.SeatOf(ana, hub).Is("community.it.expiresAt", w.In(idleFor))
	})
}
