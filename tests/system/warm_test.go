package system

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// warmedReplica starts another server on the world's database, and warms it.
func warmedReplica(t *testing.T, w *kithtest.World) *kithtest.World {
	t.Helper()
	server := w.Replica()
	if err := server.App.Engine.Warm(t.Context()); err != nil {
		t.Fatal(err)
	}
	return server
}

func TestAWarmedServerLoadsNoCommunity(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		hidden := hana.Challenge(hub, "hidden", true)
		addChallenges(t, w, hub, 600)
		server := warmedReplica(t, w)
		ask := func() {
			server.Anonymous().Do(kithtest.Query(`hub: community(id: %q) { id } hidden: community(id: %q) { id }`, hub, hidden)).OK().
				Is("hub.id", hub).Is("hidden", nil)
		}
		if n := statementsFor(server, ask); n != 1 {
			t.Errorf("the first question took %d statements", n)
		}
	})
}

func TestAWarmedServerKnowsThoseWhoCalledInTheLastDay(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		hidden := hana.Challenge(hub, "hidden", true)
		hana.Bring(hub, ana, "Member")
		hana.Bring(hub, ben, "Member")
		w.RunChores()
		w.Advance(25 * time.Hour)
		steps.Privileges(ana, hub)
		w.RunChores()

		server := warmedReplica(t, w)
		firstQuestionOf := func(who *kithtest.Actor) int64 {
			return statementsFor(server, func() {
				who.On(server).Do(kithtest.Query(`hub: community(id: %q) { myMembershipStatus } hidden: community(id: %q) { id }`, hub, hidden)).OK().
					Is("hub.myMembershipStatus", "MEMBER").Is("hidden", nil)
			})
		}
		if recent, absent := firstQuestionOf(ana), firstQuestionOf(ben); recent != 1 || absent == 1 {
			t.Errorf("the first question took %d statements for a recent caller, and %d for an absent one", recent, absent)
		}
	})
}

func TestWhatAServerLoadedAheadIsNeverStale(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hidden := hana.Challenge(hub, "hidden", true)
		hana.Bring(hub, ana, "Member")
		steps.Privileges(ana, hub)
		w.RunChores()
		there := ana.On(warmedReplica(t, w))

		hana.Invite(hidden, ana.ID).OK()
		there.Community(hidden, "id").OK().Is("community.id", hidden)
		steps.RemoveMember(hana, hub, ana.ID).OK()
		steps.StandsAs(there, hub, "NOT_MEMBER")
		token := ana.Do(`{ me { accessTokens { nodes { id } } } }`).OK().Str("me.accessTokens.nodes.0.id")
		ana.Do(kithtest.Mutation(`revokeAccessToken(id: %q)`, token)).OK()
		there.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
	})
}

func TestATokensUseIsSavedAtMostOnceAnHour(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		rowsForAUse := func() int64 {
			w.RunChores()
			before := w.App.Store.RowsWritten()
			ana.Do(`{ me { id } }`).OK()
			w.RunChores()
			return w.App.Store.RowsWritten() - before
		}
		rowsForAUse()
		w.Advance(59 * time.Minute)
		soon := rowsForAUse()
		w.Advance(2 * time.Minute)
		if later := rowsForAUse(); soon != 0 || later != 1 {
			t.Errorf("a use wrote %d rows within the hour, and %d after it", soon, later)
		}
	})
}
