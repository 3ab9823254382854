package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func linkOffers(who *kithtest.Actor, code string) kithtest.Result {
	who.World.T.Helper()
	return who.Do(kithtest.Query(`it: inviteLink(code: %q) { status gain { role { name } roleEndsAt lengthens membershipEndsAt } }`, code)).OK()
}

func TestAMemberGetsALinksRoleOrLaterEnd(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub := hana.Hub("harbour")
		hana.Bring(hub, gus, "Guest")
		once := steps.NewLink(hana, hub, kithtest.V{"maxUses": 1})
		steps.Redeem(hana, once).OK().Is("it.membership.roles.#.name", []string{"Owner"})
		rules := steps.PublishRules(hana, hub, "Be kind.")
		steps.Redeem(gus, once).Fails("RULES_NOT_ACCEPTED")
		linkOffers(hana, once).Is("it.gain", nil)
		linkOffers(gus, once).Is("it.gain", kithtest.V{"role": kithtest.V{"name": "Member"}, "roleEndsAt": nil, "lengthens": false, "membershipEndsAt": nil})
		steps.Redeem(gus, once, rules).OK().Is("it.membership.roles.#.name", []string{"Member", "Guest"})
		linkOffers(gus, once).Is("it.status", "USED_UP").Is("it.gain", nil)

		month, quarter := steps.NewLink(hana, hub, kithtest.V{"membershipSeconds": kithtest.Seconds(30 * kithtest.OneDay)}), steps.NewLink(hana, hub, kithtest.V{"membershipSeconds": kithtest.Seconds(90 * kithtest.OneDay)})
		steps.Redeem(kit, month, rules).OK()
		steps.AssignRole(hana, hub, kit.ID, "Moderator").OK()
		end := w.In(90 * kithtest.OneDay)
		linkOffers(kit, quarter).Is("it.gain", kithtest.V{"role": nil, "roleEndsAt": nil, "lengthens": true, "membershipEndsAt": end})
		steps.Redeem(kit, quarter).OK().Is("it.membership.expiresAt", end)
		// A member for good gets the role for the link's length, and stays.
		steps.Redeem(gus, steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Admin"), "membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK().Is("it.membership.expiresAt", nil)
		steps.Holds(gus, hub, "UPDATE", true)

		w.Advance(30 * kithtest.OneDay)
		w.RunChores()
		steps.HasRoles(w, hub, gus.ID, "Member", "Guest")
		steps.HasRoles(w, hub, kit.ID, "Member")
		// Each has had their one use.
		steps.Redeem(kit, quarter).OK().Is("it.membership.expiresAt", end)
		kithtest.Same(w.T, []string{steps.Status(kit, hub)}, "MEMBER")
		if used := kithtest.Occurrences(steps.Events(hana, hub), "link.used"); used != 4 {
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
		steps.Redeem(kit, steps.NewLink(hana, hub, kithtest.V{"membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK()
		hana.Bring(power, kit, "Admin")
		hana.Bring(water, kit, "Member")
		steps.Redeem(kit, steps.NewLink(mo, hub)).OK().Is("it.membership.expiresAt", nil)
		steps.Holds(kit, power, "UPDATE", true)
		w.Advance(kithtest.OneDay)
		steps.HasRoles(w, power, kit.ID)
		steps.HasRoles(w, water, kit.ID, "Member")
	})
}

func TestALinksChecksHoldForMembersToo(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub := hana.Hub("harbour")
		hana.Bring(hub, gus, "Guest")
		code := steps.NewLink(hana, hub)
		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": true}}).OK()
		steps.Redeem(gus, code).Fails("FORBIDDEN")
		linkOffers(gus, code).Is("it.gain", nil)
		steps.Redeem(hana, code).OK()

		steps.SetAdmission(hana, hub, kithtest.V{"invites": kithtest.V{"requireEmailMatch": false, "requireApproval": true}}).OK()
		application := steps.Redeem(gus, code).OK().Is("it.membership", nil).Str("it.application.id")
		steps.Redeem(gus, code).OK().Is("it.application.id", application)
		steps.HasRoles(w, hub, gus.ID, "Guest")
		hana.Accept(application).OK().Is("it.status", "ACCEPTED")
		steps.HasRoles(w, hub, gus.ID, "Member", "Guest")

		// An application for more than another way in gives still waits for its answer.
		application = steps.Redeem(kit, steps.NewLink(hana, hub, kithtest.V{"roleID": hana.Role(hub, "Moderator")})).Str("it.application.id")
		kit.Accept(steps.InviteAs(hana, hub, kit.Email, "Member")).OK()
		steps.HasStatus(w, application, "OPEN")
		hana.Accept(application).OK()
		steps.HasRoles(w, hub, kit.ID, "Moderator", "Member")
	})
}

func TestALinkTakesNoMemberPastTheCleanupRules(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, gus, kit := w.User("hana"), w.User("gus"), w.User("kit")
		hub, quay := hana.Hub("harbour"), hana.Hub("quay")
		steps.SetCleanup(hana, hub, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(5*kithtest.OneDay))
		steps.SetCleanup(hana, quay, "INVITE", "RESTRICT", "afterSeconds", kithtest.Seconds(5*kithtest.OneDay))
		hana.Bring(hub, gus, "Guest")
		steps.Redeem(gus, steps.NewLink(hana, hub)).OK().Is("it.membership.expiresAt", nil)
		steps.HasRoles(w, hub, gus.ID, "Member", "Guest")
		steps.Redeem(kit, steps.NewLink(hana, hub, kithtest.V{"membershipSeconds": kithtest.Seconds(kithtest.OneDay)})).OK()
		steps.Redeem(kit, steps.NewLink(hana, hub)).OK().Is("it.membership.expiresAt", w.In(5*kithtest.OneDay))
		steps.Redeem(kit, steps.NewLink(hana, quay)).OK()

		w.Advance(5 * kithtest.OneDay)
		steps.HasRoles(w, hub, gus.ID, "Guest")
		steps.Redeem(kit, steps.NewLink(hana, quay)).OK()
		steps.Redeem(kit, steps.NewLink(hana, quay, kithtest.V{"roleID": hana.Role(quay, "Moderator")})).Fails("FORBIDDEN")
		kithtest.Same(w.T, []string{steps.Status(kit, quay)}, "RESTRICTED")
	})
}
