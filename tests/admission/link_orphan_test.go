package admission

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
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
		poster := steps.NewLink(ada, hub)
		steps.NewLink(ada, hub)
		steps.NewLink(ada, hub, kithtest.V{"roleID": hana.Role(hub, "Guest")})
		// These three have ended by themselves, or have another maker.
		steps.NewLink(ada, hub, kithtest.V{"expiresAt": w.In(time.Minute)})
		steps.Redeem(w.User("dee"), steps.NewLink(ada, hub, kithtest.V{"maxUses": 1})).OK()
		steps.NewLink(mo, hub)
		w.Advance(time.Minute)
		kithtest.Same(t, told(hana))

		const three = "3 invite links to harbour have stopped working, because whoever made them cannot grant their roles. Make new ones."
		ada.Leave(hub).OK()
		steps.Redeem(w.User("eve"), poster).Fails("LINK_UNUSABLE")
		kithtest.Same(t, told(hana), three)
		kithtest.Same(t, told(mo))
		kithtest.Same(t, told(hana), three)

		hana.Bring(hub, ada, "Admin")
		kithtest.Same(t, told(hana), three)
		ada.Leave(hub).OK()
		kithtest.Same(t, told(hana), three, three)
	})
}
