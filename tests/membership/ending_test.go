package membership

import (
	"fmt"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func previewEnding(by *kithtest.Actor, input kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Do(`query($input: EndingInput!) { it: previewEnding(input: $input) {
		losses { kind count names nameCount } leftWith { name } movedEnds { from to names count } } }`, kithtest.V{"input": input})
}

func memberOf(community string, who *kithtest.Actor) kithtest.V {
	return kithtest.V{"communityID": community, "contributorID": who.ID}
}

// wouldEnd checks a preview's losses, each written as its kind, its count and its names.
func wouldEnd(t *testing.T, preview kithtest.Result, want ...string) {
	t.Helper()
	var got []string
	for _, loss := range preview.OK().Get("it.losses").Array() {
		got = append(got, fmt.Sprint(loss.Get("kind"), " ", loss.Get("count"), " ", loss.Get("names").Array()))
	}
	kithtest.Same(t, got, want...)
}

func TestWhatIsSaidToEndIsWhatEnds(t *testing.T) {
	withMemberships := []string{"OWNERSHIP 1 [harbour]", "MEMBERSHIPS 2 [harbour tides]"}
	for name, way := range map[string]struct {
		own  bool
		also []string
		act  func(by, olu *kithtest.Actor, hub string) kithtest.Result
	}{
		"leave":  {true, withMemberships, func(by, _ *kithtest.Actor, hub string) kithtest.Result { return by.Leave(hub) }},
		"remove": {false, withMemberships, func(by, olu *kithtest.Actor, hub string) kithtest.Result { return steps.RemoveMember(by, hub, olu.ID) }},
		"ban":    {false, withMemberships, func(by, olu *kithtest.Actor, hub string) kithtest.Result { return steps.Ban(by, hub, olu.ID) }},
		"removeRole": {true, withMemberships[:1], func(by, olu *kithtest.Actor, hub string) kithtest.Result {
			return steps.DropRole(by, hub, olu.ID, "Owner")
		}},
	} {
		t.Run(name, func(t *testing.T) {
			kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
				hana, olu := w.User("hana"), w.User("olu")
				hub := hana.Hub("harbour")
				tides := hana.Challenge(hub, "tides", false)
				hana.Bring(hub, olu, "Owner")
				hana.Bring(tides, olu, "Member")
				invitation := olu.Invite(hub, "a@oak.example", "b@oak.example").Str("it.0.invitation.id")
				olu.Invite(tides, "c@oak.example").OK()
				kept := hana.Invite(hub, "d@oak.example").Str("it.0.invitation.id")
				code := steps.NewLink(olu, hub)
				steps.NewLink(olu, hub)
				steps.RevokeLink(olu, steps.CreateLink(olu, hub).Str("it.link.id")).OK()
				steps.NewLink(hana, hub)
				hook := steps.CreateWebhook(olu, hub, "https://hooks.example/olu", "post.created").Str("it.id")
				steps.CreateWebhook(hana, hub, "https://hooks.example/hana", "post.created").OK()

				by, input := hana, memberOf(hub, olu)
				if way.own {
					by = olu
				}
				if name == "removeRole" {
					input["roleID"] = hana.Role(hub, "Owner")
				}
				head := kithtest.Head(t, w)
				wouldEnd(t, previewEnding(by, kithtest.V{name: input}),
					append([]string{"INVITATIONS 3 [harbour tides]", "LINKS 2 [harbour]", "WEBHOOKS 1 [harbour]"}, way.also...)...)
				if kithtest.Head(t, w) != head {
					t.Error("the preview wrote to the log")
				}
				steps.HasRoles(w, hub, olu.ID, "Owner")
				steps.HasStatus(w, invitation, "OPEN")

				way.act(by, olu, hub).OK()
				steps.HasStatus(w, invitation, "CANCELLED")
				steps.HasStatus(w, kept, "OPEN")
				steps.PreviewLink(w.User("zed"), code).Is("it.status", "ORPHANED")
				hana.Do(kithtest.Query("it: webhook(id: %q) { state }", hook)).Is("it.state", "PAUSED")
			})
		})
	}
}

func TestAPreviewOfAnEndingIsRefusedAsTheChangeIs(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, mia := w.User("hana"), w.User("ada"), w.User("mia")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		owner := kithtest.With(memberOf(hub, hana), kithtest.V{"roleID": hana.Role(hub, "Owner")})

		previewEnding(hana, kithtest.V{"leave": memberOf(hub, hana)}).Fails("LAST_OWNER")
		previewEnding(hana, kithtest.V{"removeRole": owner}).Fails("LAST_OWNER")
		previewEnding(ada, kithtest.V{"ban": memberOf(hub, hana)}).Fails("FORBIDDEN")
		previewEnding(ada, kithtest.V{"leave": memberOf(hub, hana)}).Fails("FORBIDDEN")
		previewEnding(hana, kithtest.V{"remove": memberOf(hub, mia)}).Fails("NOT_A_MEMBER")
		previewEnding(w.Anonymous(), kithtest.V{"leave": memberOf(hub, ada)}).Fails("UNAUTHENTICATED")
		previewEnding(hana, kithtest.V{}).Fails("BAD_USER_INPUT")
		previewEnding(hana, kithtest.V{"ban": memberOf(hub, ada), "remove": memberOf(hub, ada)}).Fails("BAD_USER_INPUT")
	})
}

func TestAPreviewOfARoleSaysWhatIsLeftAndWhoseEndMoves(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, ben, mia := w.User("hana"), w.User("ada"), w.User("ben"), w.User("mia")
		hub := hana.Hub("harbour")
		admin := hana.Role(hub, "Admin")
		hana.Bring(hub, ada, "Member")
		hana.Bring(hub, ben, "Admin")
		hana.Bring(hub, mia, "Member")
		steps.AssignUntil(hana, hub, ada.ID, admin, "2100-01-01T00:00:00Z").OK()

		give := func(until any) kithtest.Result {
			return previewEnding(hana, kithtest.V{"assignRole": kithtest.V{
				"communityID": hub, "roleID": admin, "contributorIDs": []string{ada.ID, ben.ID, mia.ID}, "expiresAt": until}})
		}
		give(nil).Is("it.movedEnds", []kithtest.V{{"from": "2100-01-01T00:00:00Z", "to": nil, "names": []string{"ada"}, "count": 1}})
		give("2100-01-01T00:00:00Z").Is("it.movedEnds", []kithtest.V{{"from": nil, "to": "2100-01-01T00:00:00Z", "names": []string{"ben"}, "count": 1}})
		wouldEnd(t, give(w.In(time.Hour)))

		take := func(who *kithtest.Actor) kithtest.Result {
			return previewEnding(hana, kithtest.V{"removeRole": kithtest.With(memberOf(hub, who), kithtest.V{"roleID": admin})})
		}
		wouldEnd(t, take(ben).Is("it.leftWith.name", "Member"), "ROLES 1 [Admin]")
		wouldEnd(t, take(ada).Is("it.leftWith", nil), "ROLES 1 [Admin]")
		wouldEnd(t, take(mia))
	})
}

func TestAPreviewOfAnEndingTellsOfRequestsAndBots(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mia, zed := w.User("hana"), w.User("mia"), w.User("zed")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mia, "Member")
		hana.Invite(hana.Challenge(hub, "tides", true), mia.Email).OK()
		steps.Attach(mia, hub, steps.NewWorkspace(mia, "Samples")).OK()
		bot := steps.NewBot(hana, "pilot", kithtest.V{"guideEmails": []string{mia.Email}})
		steps.AssignMember(hana, memberOf(hub, bot)).OK()

		ownLosses := []string{"MEMBERSHIPS 1 [harbour]", "REQUESTS 1 [tides]", "RESOURCE_REQUESTS 1 [harbour]"}
		wouldEnd(t, previewEnding(mia, kithtest.V{"leave": memberOf(hub, mia)}), ownLosses...)
		wouldEnd(t, previewEnding(hana, kithtest.V{"remove": memberOf(hub, mia)}), append(ownLosses, "BOTS 1 [pilot]")...)

		// Counting an invitation to a stranger's address would tell whose address it is.
		hana.Invite(hub, zed.Email).OK()
		wouldEnd(t, previewEnding(hana, kithtest.V{"ban": memberOf(hub, zed)}))
		applicant := w.User("applicant")
		applicant.Apply(hub).OK()
		wouldEnd(t, previewEnding(hana, kithtest.V{"ban": memberOf(hub, applicant)}), "REQUESTS 1 [harbour]")
	})
}

func TestAPreviewOfAnEndingNamesOnlyWhatTheCallerMayRead(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, mia := w.User("hana"), w.User("ada"), w.User("mia")
		staff, hub := steps.NewGroup(ada, "Staff"), hana.Hub("harbour")
		ada.Bring(staff, mia, "Member")
		hana.Bring(hub, mia, "Member")
		ada.Bring(staff, hana, "Member")
		steps.CreatePolicy(hana, hub, kithtest.V{"memberOf": []string{staff}}, kithtest.Allow("READ", "UPDATE")).OK()
		steps.CreateWebhook(mia, hub, "https://hooks.example/mia", "post.created").OK()

		// Leaving the group pauses a webhook in a hub of which the group's Owner knows nothing.
		wouldEnd(t, previewEnding(mia, kithtest.V{"leave": memberOf(staff, mia)}), "MEMBERSHIPS 1 [Staff]", "WEBHOOKS 1 [harbour]")
		wouldEnd(t, previewEnding(ada, kithtest.V{"remove": memberOf(staff, mia)}), "MEMBERSHIPS 1 [Staff]")

		closed := hana.Challenge(hub, "closed", true)
		hana.Bring(closed, mia, "Member")
		ben := w.User("ben")
		hana.Bring(hub, ben, "Admin")
		steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{ben.ID}}, kithtest.Within(kithtest.Deny("READ", "GRANT"), closed)).OK()
		wouldEnd(t, previewEnding(ben, kithtest.V{"remove": memberOf(hub, mia)}), "MEMBERSHIPS 1 [harbour]", "WEBHOOKS 1 [harbour]")
	})
}

func TestAPreviewCountsAllOfAMassEndingAndNamesFew(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		statements := func(size int) int64 {
			ada := w.User(fmt.Sprint("ada", size))
			hub := hana.Hub(fmt.Sprint("harbour", size))
			hana.Bring(hub, ada, "Admin")
			mass := fixture.MassIn(w, hub)
			mass.Seat([]string{ada.ID}, mass.Challenges(size, false), 0)
			mass.Invitations(size, ada.ID, hub, 0)
			return kithtest.CostOf(w, func() {
				previewEnding(ada, kithtest.V{"leave": memberOf(hub, ada)}).
					Is("it.losses.#.kind", []string{"MEMBERSHIPS", "ROLES", "INVITATIONS"}).Is("it.losses.#.count", []int{size + 1, 1, size}).
					Is("it.losses.0.nameCount", size+1).Is("it.losses.0.names.#", 5)
			}).Statements
		}
		if small, large := statements(150), statements(600); large > small+10 {
			t.Errorf("the preview took %d statements, and %d at four times the size", small, large)
		}
	})
}
