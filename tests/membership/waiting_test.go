package membership

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestADenialIsShownUntilSomethingTakesItsPlace(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mia := w.User("hana"), w.User("mia")
		hub := hana.Hub("harbour")
		denial := func(who *kithtest.Actor) kithtest.Result {
			return who.Community(hub, "it: myDeniedApplication { reason }").OK()
		}
		first := mia.Apply(hub).Str("it.id")
		denial(mia).Is("community.it", nil)
		steps.DenyRequest(hana, first, "We are full.").OK()
		denial(mia).Is("community.it.reason", "We are full.")
		denial(w.User("zed")).Is("community.it", nil)
		denial(w.Anonymous()).Is("community.it", nil)

		second := mia.Apply(hub).Str("it.id")
		denial(mia).Is("community.it", nil)
		steps.DenyRequest(hana, second, "Still full.").OK()
		denial(mia).Is("community.it.reason", "Still full.")
		steps.EnrolFor(hub, mia, 0)
		denial(mia).Is("community.it", nil)
	})
}

func TestAnOrganizationsInvitationIsShownToWhoeverActsForIt(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, olu, mia := w.User("hana"), w.User("olu"), w.User("mia")
		hub, guild := hana.Hub("harbour"), olu.Organization("guild")
		olu.Bring(guild, mia, "Member")
		invitation := hana.Invite(hub, guild).Str("it.0.invitation.id")
		hana.Invite(hub, olu.Email).OK()
		shown := func(who *kithtest.Actor, want ...string) {
			t.Helper()
			kithtest.Same(t, who.Community(hub, "it: representedInvitations { id }").OK().Strs("community.it.#.id"), want...)
		}
		shown(olu, invitation)
		shown(mia)
		shown(w.Anonymous())

		steps.Ban(hana, hub, olu.ID).OK()
		shown(olu)
		steps.Unban(hana, hub, olu.ID).OK()
		olu.Accept(invitation).OK()
		shown(olu)
	})
}

func TestAWaitingOfferIsShownToBothItsSidesWhereItWasMade(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mia, ben := w.User("hana"), w.User("mia"), w.User("ben")
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		hana.Bring(hub, mia, "Member")
		hana.Bring(hub, ben, "Member")
		hana.Bring(other, mia, "Member")
		steps.Attach(mia, hub, steps.NewWorkspace(mia, "Samples")).OK()
		steps.Attach(mia, other, steps.NewWorkspace(mia, "Charts")).OK()
		shown := func(who *kithtest.Actor, want ...string) {
			t.Helper()
			found := who.Community(hub, "it: myResourceRequests(status: OPEN) { nodes { resource { displayName } } }").OK()
			kithtest.Same(t, found.Strs("community.it.nodes.#.resource.displayName"), want...)
		}
		shown(mia, "Samples")
		shown(hana, "Samples")
		shown(ben)
	})
}
