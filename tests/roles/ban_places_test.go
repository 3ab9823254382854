package roles

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestBansFromAboveAreListedApartToThoseWhoMayReadThem(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, zed, rex := w.User("hana"), w.User("ada"), w.User("zed"), w.User("rex")
		hub := hana.Hub("harbour")
		tides := hana.Challenge(hub, "tides", false)
		buoys := hana.Opportunity(tides, "buoys", false)
		hana.Bring(hub, ada, "Member")
		hana.Bring(tides, ada, "Admin")
		steps.Ban(hana, hub, zed.ID).OK()
		steps.Ban(hana, tides, rex.ID).OK()

		lists := func(by *kithtest.Actor, community, field string, want ...string) {
			t.Helper()
			found := by.Community(community, "it: "+field+" { nodes { contributor { id } } }").OK()
			kithtest.Same(t, found.Strs("community.it.nodes.#.contributor.id"), want...)
		}
		lists(hana, hub, "inheritedBans")
		lists(hana, tides, "bans", rex.ID)
		lists(hana, tides, "inheritedBans", zed.ID)
		lists(hana, buoys, "bans")
		lists(hana, buoys, "inheritedBans", rex.ID, zed.ID)
		lists(ada, buoys, "inheritedBans", rex.ID)
	})
}

func TestWhereSomeoneCanBeBanned(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, zed := w.User("hana"), w.User("ada"), w.User("zed")
		hub := hana.Hub("harbour")
		tides := hana.Challenge(hub, "tides", false)
		hana.Bring(hub, ada, "Member")
		hana.Bring(tides, ada, "Admin")

		offers := func(by, whom *kithtest.Actor, search string, want ...string) {
			t.Helper()
			found := by.Do(kithtest.Query("it: whereCanBan(contributorID: %q, search: %q) { nodes { id } }", whom.ID, search)).OK()
			kithtest.Same(t, found.Strs("it.nodes.#.id"), want...)
		}
		offers(hana, zed, "", hub, tides)
		offers(hana, zed, "tid", tides)
		offers(w.Admin(), zed, "", hub, tides)
		offers(ada, zed, "", tides)
		offers(ada, hana, "")
		offers(hana, hana, "")
		offers(zed, ada, "")

		steps.Ban(hana, tides, zed.ID).OK()
		offers(hana, zed, "", hub)
		steps.Ban(hana, hub, ada.ID).OK()
		offers(hana, ada, "")
	})
}
