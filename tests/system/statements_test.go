package system

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

func statementsFor(w *kithtest.World, work func()) int64 {
	before := w.App.Store.Statements()
	work()
	return w.App.Store.Statements() - before
}

// addChallenges writes rows directly, since a thousand mutations would be slow.
func addChallenges(t testing.TB, w *kithtest.World, hub string, count int) {
	t.Helper()
	rows := make([]*store.Community, count)
	for i := range rows {
		rows[i] = &store.Community{
			ID: store.NewID(), Kind: store.Challenge, ParentID: store.ID(hub), RootID: store.ID(hub),
			NameID: fmt.Sprint("c", i), DisplayName: "Challenge", Private: i%3 == 2, CreatedAt: 1,
		}
	}
	if err := w.App.Store.Write(t.Context(), func(tx *store.Tx) error { return tx.DB.Create(rows).Error }); err != nil {
		t.Fatal(err)
	}
}

func TestAHundredHubsTakeNoMoreStatementsThanTen(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		for i := range 100 {
			hub := hana.Hub(fmt.Sprint("hub", i))
			addChallenges(t, w, hub, 3)
			if i%5 == 0 {
				hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
				ana.Join(hub, steps.PublishRules(hana, hub, "Be kind.")).OK()
			}
		}
		cold := func(hubs int) int64 {
			server := w.Replica()
			return statementsFor(server, func() {
				ana.On(server).Do(kithtest.Query(`hubs(first: %d) { nodes { authorization { myPrivileges } community { myMembershipStatus rulesToAccept { text } }
					challenges(first: 20) { totalCount edges { node { displayName authorization { myPrivileges } } } } } }`, hubs)).OK().
					Is("hubs.nodes.#", hubs).Is("hubs.nodes.5.challenges.totalCount", 2)
			})
		}
		if ten, hundred := cold(10), cold(100); hundred > ten {
			t.Errorf("100 hubs took %d statements, and 10 took %d", hundred, ten)
		}
	})
}

func TestWarmPrivilegesTakeOnlyTheCounterRead(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub, other := hana.Hub("harbour"), ben.Hub("other")
		challenge := hana.Challenge(hub, "power", false)
		hana.Bring(hub, ana, "Member")
		ask := func() {
			ana.Do(kithtest.Query(`hub(id: "harbour") { authorization { myPrivileges } } community(id: %q) { authorization { myPrivileges } }`, challenge)).OK().
				Is("community.authorization.myPrivileges", []string{"READ", "COMMUNITY_APPLY"})
		}
		ask()
		if n := statementsFor(w, ask); n != 1 {
			t.Errorf("a warm question took %d statements", n)
		}
		ben.Prefer(other, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.Bring(hub, ben, "Member")
		if n := statementsFor(w, ask); n != 1 {
			t.Errorf("after writes that concern others, it took %d statements", n)
		}
	})
}

func TestAPreferenceWritesTheSameInAHubOfAnySize(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		var costs [][2]int64
		for _, challenges := range []int{1, 1000} {
			hub := hana.Hub(fmt.Sprint("hub", challenges))
			addChallenges(t, w, hub, challenges)
			steps.Privileges(hana, hub)
			rows := w.App.Store.RowsWritten()
			statements := statementsFor(w, func() { hana.Prefer(hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK() })
			costs = append(costs, [2]int64{statements, w.App.Store.RowsWritten() - rows})
		}
		if costs[0] != costs[1] || slices.Contains(costs[0][:], 0) {
			t.Errorf("statements and rows written: %v with 1 challenge, %v with 1,000", costs[0], costs[1])
		}
	})
}

func TestAHiddenCommunityIsCachedAsHiddenUntilARequestShowsIt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		replica := w.Replica()
		hana, ana := w.User("hana"), w.User("ana@oak.example")
		oak, power := ana.Organization("oak"), hana.Challenge(hana.Hub("harbour"), "power", true)
		sees := func(want bool) {
			t.Helper()
			ask := func() {
				if got := ana.On(replica).Community(power, "id").OK().Get("community.id").Exists(); got != want {
					t.Fatalf("she sees the challenge: %v", got)
				}
			}
			ask()
			if n := statementsFor(replica, ask); n != 1 {
				t.Errorf("a warm question took %d statements", n)
			}
		}
		invite := func(community, invitee string) string {
			return hana.Invite(community, invitee).Str("it.0.invitation.id")
		}
		sees(false)
		for _, invitee := range []func() string{
			func() string { return ana.ID },
			func() string { return "Ana@Oak.example" },
			func() string { return oak },
			func() string { return steps.NewBot(ana, "helper", nil).ID },
		} {
			invitation := invite(power, invitee())
			sees(true)
			steps.CancelRequest(hana, invitation).OK()
			sees(false)
		}

		solar := hana.Opportunity(power, "solar", false)
		invite(solar, ana.ID)
		sees(true)
		hana.Do(kithtest.Mutation("deleteOpportunity(id: %q)", solar)).OK()
		sees(false)

		invitation := invite(power, ana.ID)
		w.Advance(13 * 24 * time.Hour)
		sees(true)
		hana.Do(kithtest.Mutation("resendInvitation(id: %q) { id }", invitation)).OK()
		w.Advance(13 * 24 * time.Hour)
		sees(true)
		w.Advance(24 * time.Hour)
		sees(false)
	})
}
