package membership

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAPreferenceOpensTheHubToAnOrganization(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, ana := w.User("hana"), w.User("ben"), w.User("ana")
		hub, oak := hana.Hub("harbour"), ben.Organization("oak")
		challenge := hana.Challenge(hub, "shore-power", false)
		rules := steps.PublishRules(hana, hub, "Be kind.")
		ben.Bring(oak, ana, "Member")

		// Ana talks to another server, whose cache knows nothing of Hana's writes.
		ana = ana.On(w.Replica())
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY")
		ana.Community(challenge, "id").OK().Is("community", nil)
		ana.Join(hub, rules).Fails("FORBIDDEN")

		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{oak}).OK()
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")
		ana.Join(hub).Fails("RULES_NOT_ACCEPTED")
		ana.Join(hub, rules).OK().Is("it.roles.#.name", []string{"Member"})
		kithtest.Same(t, steps.Privileges(ana, hub), "READ", "COMMUNITY_APPLY", "COMMUNITY_JOIN", "COMMUNITY_LEAVE", "SEND_MESSAGES")
		kithtest.Same(t, steps.Privileges(ana, challenge), "READ", "COMMUNITY_APPLY")
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, ana.ID)

		ana.Leave(hub).OK()
		kithtest.Same(t, steps.Privileges(ana, hub), "COMMUNITY_APPLY", "COMMUNITY_JOIN")
		kithtest.Same(t, steps.Members(hana, hub), hana.ID)
		kithtest.Same(t, steps.Events(hana, hub)[:4], "member.left", "member.joined", "rules.accepted", "preference.changed")
		hana.Leave(hub).Fails("LAST_OWNER")
	})
}
