package admission

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestALinkGivesNoRoleBeyondItsCreator(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ana, eve, fay := g.Hana, g.Ana, g.Eve, g.User("fay")
		g.Give(ana, "Greeter", 30, kithtest.Allow("COMMUNITY_INVITE"))
		code, admin := steps.NewLink(ana, g.Hub), hana.Role(g.Hub, "Admin")
		rule := V{"method": "INVITE", "priority": 1, "roleID": admin}

		steps.SetAdmission(hana, g.Hub, V{"roleRules": []V{rule}}).OK()
		kithtest.FailsSaying(t, steps.CreateLink(ana, g.Hub), "FORBIDDEN", "above your own")
		steps.Admission(ana, g.Hub, "inviteLinks { nodes { status } }").Is("community.it.inviteLinks.nodes.0.status", "ORPHANED")
		steps.Redeem(eve, code).Fails("LINK_UNUSABLE")

		steps.SetAdmission(hana, g.Hub, V{"roleRules": []V{kithtest.With(rule, V{"emailPattern": "eve"})}}).OK()
		steps.PreviewLink(eve, code).Is("it.usable", false)
		steps.Redeem(eve, code).Fails("LINK_UNUSABLE")
		steps.Redeem(g.User("gus"), code).Is("it.membership.roles.#.name", []string{"Member"})
		steps.Redeem(eve, steps.NewLink(hana, g.Hub)).Is("it.membership.roles.#.name", []string{"Admin"})

		// The list's role needs her link under the first logic, and not under the second.
		steps.ListEmails(hana, g.Hub, fay.Email).OK()
		steps.SetAdmission(hana, g.Hub, V{"emailList": V{"autoRoleID": admin}, "combineMethod": "CUSTOM", "customLogic": "INVITE AND EMAIL_LIST"}).OK()
		steps.Redeem(fay, code).Fails("LINK_UNUSABLE")
		steps.SetAdmission(hana, g.Hub, V{"combineMethod": "ANY"}).OK()
		steps.Redeem(fay, code).Is("it.membership.roles.#.name", []string{"Admin"})
	})
}

func TestAnApplicationWhoseLinkLostItsRoleGivesGuest(t *testing.T) {
	fixture.InGrove(t, func(_ *testing.T, g *fixture.Grove) {
		visitor := steps.NewRole(g.Hana, g.Hub, "Visitor", 15, "Guest")
		steps.SetAdmission(g.Hana, g.Hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		application := steps.Redeem(g.Eve, steps.NewLink(g.Hana, g.Hub, kithtest.V{"roleID": visitor})).Str("it.application.id")
		steps.DeleteRole(g.Hana, visitor).OK()
		g.Hana.Accept(application).OK()
		steps.SeatOf(g.Eve, g.Hub).Is("community.it.roles.#.name", []string{"Guest"})
	})
}

func TestDomainsThatDecideWhoIsExternalObeyTheCeiling(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		g.Give(ana, "Doorkeeper", 50, kithtest.Allow("UPDATE"))
		steps.AddDomain(hana, g.Hub, "staff.example").OK()
		steps.AddDomain(ana, g.Hub, "elm.example").OK()
		steps.CreatePolicy(hana, g.Hub, kithtest.V{"memberOf": []string{g.Hub}}, kithtest.When("!user.external", kithtest.Allow("payroll"))).OK()

		kithtest.FailsSaying(t, steps.AddDomain(ana, g.Hub, "oak.example"), "FORBIDDEN", `"privilege":"payroll"`)
		steps.AddDomain(ana, g.Hub, "elm.example", kithtest.V{"allowSubdomains": true}).Fails("FORBIDDEN")
		ana.Do(kithtest.Mutation(`removeDomainAccess(communityID: %q, domain: "elm.example")`, g.Hub)).Fails("FORBIDDEN")
		g.Can(ana, "payroll")
		// Neither changes who is external.
		steps.AddDomain(ana, g.Hub, "elm.example", kithtest.V{"deniedPaths": []string{"temp"}}).OK()
		steps.ListEmails(ana, g.Hub, "cy@elm.example").OK()
		steps.AddDomain(hana, g.Hub, "oak.example").OK()
		g.Can(ana, "payroll", g.Hub, g.Open, g.Deep)
	})
}

func TestKeepingAMemberForLongerHandsOutTheirRoles(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ana, eve := g.Hana, g.Ana, g.Eve
		steps.AssignRole(hana, g.Hub, ana.ID, "Moderator").OK()
		g.Give(ana, "Doorkeeper", 50, kithtest.Allow("UPDATE"))
		steps.SetCleanup(hana, g.Hub, "INVITE", "REMOVE", "afterSeconds", kithtest.Seconds(10*kithtest.OneDay))
		steps.Redeem(eve, steps.NewLink(hana, g.Hub)).OK()
		after := func(days int) V {
			return V{"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE", "afterSeconds": days * kithtest.Seconds(kithtest.OneDay)}}}
		}
		steps.SetAdmission(ana, g.Hub, after(20)).OK()

		steps.NewRole(hana, g.Hub, "Sweeper", 30, "", kithtest.Allow("DELETE"))
		hana.Bring(g.Vault, eve, "Sweeper")
		for _, eased := range []V{after(30), {"cleanupRules": []V{}}, {"cleanupEnabled": false}} {
			kithtest.FailsSaying(t, steps.SetAdmission(ana, g.Hub, eased), "FORBIDDEN", `"privilege":"DELETE"`)
		}
		kithtest.FailsSaying(t, steps.ExtendMembership(ana, g.Hub, eve.ID, nil), "FORBIDDEN", `"privilege":"DELETE"`)
		steps.SeatOf(eve, g.Hub).Is("community.it.expiresAt", g.In(20*kithtest.OneDay))
		steps.SetAdmission(ana, g.Hub, after(5)).OK()
		steps.ExtendMembership(ana, g.Hub, eve.ID, g.In(kithtest.OneDay)).OK()
		steps.ExtendMembership(hana, g.Hub, eve.ID, nil).OK()
	})
}

func TestEditingARoleThatAdmissionGivesObeysTheCeiling(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		g.Give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES", "export")) // With no GRANT, it stops at the vault.
		partner := steps.NewRole(hana, g.Hub, "Partner", 30, "")
		steps.SetAdmission(hana, g.Vault, kithtest.V{"defaultRoleID": partner}).OK()
		kithtest.FailsSaying(t, steps.SetPermissions(ana, partner, kithtest.Allow("export")), "FORBIDDEN", `"privilege":"export"`)
		steps.SetAdmission(hana, g.Vault, kithtest.V{"defaultRoleID": nil}).OK()
		steps.SetPermissions(ana, partner, kithtest.Allow("export")).OK()

		// Once his day as Admin is over, Ben could leave and come back as a Partner.
		steps.AssignUntil(hana, g.Hub, ben.ID, hana.Role(g.Hub, "Admin"), g.In(kithtest.OneDay)).OK()
		steps.SetAdmission(hana, g.Hub, kithtest.V{"defaultRoleID": partner}).OK()
		steps.ListEmails(hana, g.Hub, ben.Email).OK()
		kithtest.FailsSaying(t, steps.SetPermissions(ben, partner, kithtest.Allow("export", "GRANT")), "FORBIDDEN", "outlast")
		kithtest.FailsSaying(t, steps.UpdateRole(ben, kithtest.V{"id": partner, "position": 79}), "FORBIDDEN", "outlast")
		steps.UpdateRole(ben, kithtest.V{"id": partner, "name": "Associate"}).OK()
	})
}
