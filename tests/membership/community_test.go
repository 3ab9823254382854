package membership

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAnArchivedCommunityIsReadOnlyAndSoIsWhatLiesBelow(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben := w.User("hana"), w.User("ana"), w.User("ben")
		hub := hana.Hub("harbour")
		challenge := hana.Challenge(hub, "power", false)
		opportunity := hana.Opportunity(challenge, "pilot", false)
		hana.Bring(challenge, ana, "Member")
		invitation := hana.Invite(challenge, ben.ID).Str("it.0.invitation.id")
		archive := func(archived bool) {
			hana.Mutate("updateChallenge", "UpdateChallengeInput", kithtest.V{"id": challenge, "archived": archived}, "{ archived displayName }").OK().
				Is("it", kithtest.V{"archived": archived, "displayName": "power"})
		}
		archive(true)
		kithtest.Same(t, steps.Privileges(ana, challenge), "READ", "COMMUNITY_LEAVE")
		kithtest.Same(t, steps.Privileges(hana, opportunity), "READ", "COMMUNITY_LEAVE", "UPDATE", "DELETE")
		hana.Invite(challenge, "x@oak.example").Fails("FORBIDDEN")
		ben.Accept(invitation).Fails("FORBIDDEN")
		archive(false)
		ben.Accept(invitation).OK()

		hana.Do(kithtest.Mutation(`deleteChallenge(id: %q)`, challenge)).OK()
		hana.Community(opportunity, "id").OK().Is("community", nil)
		ana.Do(`{ me { memberships { totalCount } } }`).OK().Is("me.memberships.totalCount", 0)
	})
}

func TestNamesAreCheckedAndUniqueAmongSiblings(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		create := func(nameID, displayName string) kithtest.Result {
			return hana.Mutate("createHub", "CreateHubInput", kithtest.V{"nameID": nameID, "displayName": displayName}, "{ id }")
		}
		for _, nameID := range []string{"a", "Upper", "with space", "line\n", strings.Repeat("a", 64), hub} {
			create(nameID, "Name").Fails("BAD_USER_INPUT")
		}
		create("fine", "two\nlines").Fails("BAD_USER_INPUT")
		create("fine", strings.Repeat("é", 201)).Fails("LIMIT_EXCEEDED")
		create("fine", strings.Repeat("é", 200)).OK()
		create("harbour", "Again").Fails("ALREADY_EXISTS")
		hana.Organization("harbour")
		hana.Challenge(other, "power", false)
		hana.Challenge(hub, "power", false)
		hana.Mutate("createChallenge", "CreateChallengeInput", kithtest.V{"hubID": hub, "nameID": "power", "displayName": "x"}, "{ id }").Fails("ALREADY_EXISTS")

		hana.Do(`{ hub(id: "harbour") { id } }`).OK().Is("hub.id", hub)
		hana.Mutate("updateHub", "UpdateHubInput", kithtest.V{"id": hub, "nameID": "port"}, "{ id }").OK()
		hana.Do(`{ old: hub(id: "harbour") { id } new: hub(id: "port") { id } }`).OK().Is("old", nil).Is("new.id", hub)
	})
}

func TestHubsCanBeKeptForAdminsToCreate(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		w.User("hana").Mutate("createHub", "CreateHubInput", kithtest.V{"nameID": "mine", "displayName": "x"}, "{ id }").Fails("FORBIDDEN")
		w.Admin().Hub("ours")
	}, func(o *kithtest.Options) { o.App.Communities.HubCreation = "admins" })
}
