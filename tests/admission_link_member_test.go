package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func linkOffers(who *kithtest.Actor, code string) kithtest.Result {
	who.World.T.Helper()
	return who.Do(query(`it: inviteLink(code: %q) { status gain { role { name } roleEndsAt lengthens membershipEndsAt } }`, code)).OK()
}

func TestAMemberGetsALinksRoleOrLaterEnd(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub := hana.Hub("harbour")
		hana.Bring(hub, gus, "Guest")
		once := hana.Link(hub, kithtest.V{"maxUses": 1})
		hana.Redeem(once).OK().Is("it.membership.roles.#.name", []string{"Owner"})
		rules := hana.PublishRules(hub, "Be kind.")
		gus.Redeem(once).Fails("RULES_NOT_ACCEPTED")
		linkOffers(hana, once).Is("it.gain", nil)
		linkOffers(gus, once).Is("it.gain", kithtest.V{"role": kithtest.V{"name": "Member"}, "roleEndsAt": nil, "lengthens": false, "membershipEndsAt": nil})
		gus.Redeem(once, rules).OK().Is("it.membership.roles.#.name", []string{"Member", "Guest"})
		linkOffers(gus, once).Is("it.status", "USED_UP").Is("it.gain", nil)

		month, quarter := hana.Link(hub, kithtest.V{"membershipSeconds": seconds(30 * oneDay)}), hana.Link(hub, kithtest.V{"membershipSeconds": seconds(90 * oneDay)})
		kit.Redeem(month, rules).OK()
		hana.AssignRole(hub, kit.ID, "Moderator").OK()
		end := w.In(90 * oneDay)
		linkOffers(kit, quarter).Is("it.gain", kithtest.V{"role": nil, "roleEndsAt": nil, "lengthens": true, "membershipEndsAt": end})
		kit.Redeem(quarter).OK().Is("it.membership.expiresAt", end)
		// A member for good gets the role for the link's length, and stays.
		gus.Redeem(hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Admin"), "membershipSeconds": seconds(oneDay)})).OK().Is("it.membership.expiresAt", nil)
		holds(gus, hub, "UPDATE", true)

		w.Advance(30 * oneDay)
		w.RunChores()
		hasRoles(w, hub, gus.ID, "Member", "Guest")
		hasRoles(w, hub, kit.ID, "Member")
		// Each has had their one use.
		kit.Redeem(quarter).OK().Is("it.membership.expiresAt", end)
		kithtest.Same(w.T, []string{kit.Status(hub)}, "MEMBER")
		if used := occurrences(hana.Events(hub), "link.used"); used != 4 {
			w.T.Errorf("%d uses were spent, want 4", used)
		}
	})
}

func TestALongerLinkKeepsNobodyInARoleAboveItsCreators(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, mo, kit := w.User("hana"), w.User("mo"), w.User("kit")
		hub := hana.Hub("harbour")
		power, water := hana.Challenge(hub, "power", false), hana.Challenge(hub, "water", false)
		hana.Bring(hub, mo, "Moderator")
		kit.Redeem(hana.Link(hub, kithtest.V{"membershipSeconds": seconds(oneDay)})).OK()
		hana.Bring(power, kit, "Admin")
		hana.Bring(water, kit, "Member")
		kit.Redeem(mo.Link(hub)).OK().Is("it.membership.expiresAt", nil)
		holds(kit, power, "UPDATE", true)
		w.Advance(oneDay)
		hasRoles(w, power, kit.ID)
		hasRoles(w, water, kit.ID, "Member")
	})
}

func TestALinksChecksHoldForMembersToo(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub := hana.Hub("harbour")
		hana.Bring(hub, gus, "Guest")
		code := hana.Link(hub)
		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": true}}).OK()
		gus.Redeem(code).Fails("FORBIDDEN")
		linkOffers(gus, code).Is("it.gain", nil)
		hana.Redeem(code).OK()

		hana.SetAdmission(hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": false, "requireApproval": true}}).OK()
		application := gus.Redeem(code).OK().Is("it.membership", nil).Str("it.application.id")
		gus.Redeem(code).OK().Is("it.application.id", application)
		hasRoles(w, hub, gus.ID, "Guest")
		hana.Accept(application).OK().Is("it.status", "ACCEPTED")
		hasRoles(w, hub, gus.ID, "Member", "Guest")

		// An application for more than another way in gives still waits for its answer.
		application = kit.Redeem(hana.Link(hub, kithtest.V{"roleID": hana.Role(hub, "Moderator")})).Str("it.application.id")
		kit.Accept(inviteAs(hana, hub, kit.Email, "Member")).OK()
		hasStatus(w, application, "OPEN")
		hana.Accept(application).OK()
		hasRoles(w, hub, kit.ID, "Moderator", "Member")
	})
}

func TestALinkTakesNoMemberPastTheCleanupRules(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub, quay := hana.Hub("harbour"), hana.Hub("quay")
		setCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", seconds(5*oneDay))
		setCleanup(hana, quay, "INVITE", "RESTRICT", "afterSeconds", seconds(5*oneDay))
		hana.Bring(hub, gus, "Guest")
		gus.Redeem(hana.Link(hub)).OK().Is("it.membership.expiresAt", nil)
		hasRoles(w, hub, gus.ID, "Member", "Guest")
		kit.Redeem(hana.Link(hub, kithtest.V{"membershipSeconds": seconds(oneDay)})).OK()
		kit.Redeem(hana.Link(hub)).OK().Is("it.membership.expiresAt", w.In(5*oneDay))
		kit.Redeem(hana.Link(quay)).OK()

		w.Advance(5 * oneDay)
		hasRoles(w, hub, gus.ID, "Guest")
		kit.Redeem(hana.Link(quay)).OK()
		kit.Redeem(hana.Link(quay, kithtest.V{"roleID": hana.Role(quay, "Moderator")})).Fails("FORBIDDEN")
		kithtest.Same(w.T, []string{kit.Status(quay)}, "RESTRICTED")
	})
}
