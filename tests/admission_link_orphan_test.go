package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestOwnersAreToldOnceOfLinksThatDieWithTheirMaker(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, mo := w.User("hana"), w.User("ada"), w.User("mo")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		hana.Bring(hub, mo, "Moderator")
		told := func(reader *kithtest.Actor) []string {
			w.RunChores()
			return reader.Do(`{ me { notifications { nodes { type text } } } }`).Strs(`me.notifications.nodes.#(type=="link.orphaned")#.text`)
		}
		poster := ada.Link(hub)
		ada.Link(hub)
		ada.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Guest")})
		// These three have ended by themselves, or have another maker.
		ada.Link(hub, kithtest.V{"expiresAt": w.In(time.Minute)})
		w.User("dee").Redeem(ada.Link(hub, kithtest.V{"maxUses": 1})).OK()
		mo.Link(hub)
		w.Advance(time.Minute)
		kithtest.Same(t, told(hana))

		const three = "3 invite links to harbour have stopped working, because whoever made them cannot grant their roles. Make new ones."
		ada.Leave(hub).OK()
		w.User("eve").Redeem(poster).Fails("LINK_UNUSABLE")
		kithtest.Same(t, told(hana), three)
		kithtest.Same(t, told(mo))
		kithtest.Same(t, told(hana), three)

		hana.Bring(hub, ada, "Admin")
		kithtest.Same(t, told(hana), three)
		ada.Leave(hub).OK()
		kithtest.Same(t, told(hana), three, three)
	})
}
