package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestALinkGivesNoRoleBeyondItsCreator(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ana, eve, fay := g.hana, g.ana, g.eve, g.User("fay")
		g.give(ana, "Greeter", 30, kithtest.Allow("COMMUNITY_INVITE"))
		code, admin := ana.Link(g.hub), hana.Role(g.hub, "Admin")
		rule := V{"method": "INVITE", "priority": 1, "roleID": admin}

		hana.SetAdmission(g.hub, V{"roleRules": []V{rule}}).OK()
		failsSaying(t, ana.CreateLink(g.hub), "FORBIDDEN", "above your own")
		ana.Admission(g.hub, "inviteLinks { nodes { status } }").Is("community.it.inviteLinks.nodes.0.status", "ORPHANED")
		eve.Redeem(code).Fails("LINK_UNUSABLE")

		hana.SetAdmission(g.hub, V{"roleRules": []V{kithtest.With(rule, V{"emailPattern": "eve"})}}).OK()
		previewLink(eve, code).Is("it.usable", false)
		eve.Redeem(code).Fails("LINK_UNUSABLE")
		g.User("gus").Redeem(code).Is("it.membership.roles.#.name", []string{"Member"})
		eve.Redeem(hana.Link(g.hub)).Is("it.membership.roles.#.name", []string{"Admin"})

		// The list's role needs her link under the first logic, and not under the second.
		hana.ListEmails(g.hub, fay.Email).OK()
		hana.SetAdmission(g.hub, V{"emailList": V{"autoRoleID": admin}, "combineMethod": "CUSTOM", "customLogic": "INVITE AND EMAIL_LIST"}).OK()
		fay.Redeem(code).Fails("LINK_UNUSABLE")
		hana.SetAdmission(g.hub, V{"combineMethod": "ANY"}).OK()
		fay.Redeem(code).Is("it.membership.roles.#.name", []string{"Admin"})
	})
}

func TestAnApplicationWhoseLinkLostItsRoleGivesGuest(t *testing.T) {
	inGrove(t, func(_ *testing.T, g *grove) {
		visitor := newRole(g.hana, g.hub, "Visitor", 15, "Guest")
		g.hana.SetAdmission(g.hub, kithtest.V{"invites": kithtest.V{"requireApproval": true}}).OK()
		application := g.eve.Redeem(g.hana.Link(g.hub, kithtest.V{"roleID": visitor})).Str("it.application.id")
		g.hana.DeleteRole(visitor).OK()
		g.hana.Accept(application).OK()
		seatOf(g.eve, g.hub).Is("community.it.roles.#.name", []string{"Guest"})
	})
}

func TestDomainsThatDecideWhoIsExternalObeyTheCeiling(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		g.give(ana, "Doorkeeper", 50, kithtest.Allow("UPDATE"))
		hana.AddDomain(g.hub, "staff.example").OK()
		ana.AddDomain(g.hub, "elm.example").OK()
		hana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.hub}}, kithtest.When("!user.external", kithtest.Allow("payroll"))).OK()

		failsSaying(t, ana.AddDomain(g.hub, "oak.example"), "FORBIDDEN", `"privilege":"payroll"`)
		ana.AddDomain(g.hub, "elm.example", kithtest.V{"allowSubdomains": true}).Fails("FORBIDDEN")
		ana.Do(mutation(`removeDomainAccess(communityID: %q, domain: "elm.example")`, g.hub)).Fails("FORBIDDEN")
		g.can(ana, "payroll")
		// Neither changes who is external.
		ana.AddDomain(g.hub, "elm.example", kithtest.V{"deniedPaths": []string{"temp"}}).OK()
		ana.ListEmails(g.hub, "cy@elm.example").OK()
		hana.AddDomain(g.hub, "oak.example").OK()
		g.can(ana, "payroll", g.hub, g.open, g.deep)
	})
}

func TestKeepingAMemberForLongerHandsOutTheirRoles(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ana, eve := g.hana, g.ana, g.eve
		hana.AssignRole(g.hub, ana.ID, "Moderator").OK()
		g.give(ana, "Doorkeeper", 50, kithtest.Allow("UPDATE"))
		setCleanup(hana, g.hub, "INVITE", "REMOVE", "afterSeconds", seconds(10*oneDay))
		eve.Redeem(hana.Link(g.hub)).OK()
		after := func(days int) V {
			return V{"cleanupRules": []V{{"method": "INVITE", "action": "REMOVE", "afterSeconds": days * seconds(oneDay)}}}
		}
		ana.SetAdmission(g.hub, after(20)).OK()

		newRole(hana, g.hub, "Sweeper", 30, "", kithtest.Allow("DELETE"))
		hana.Bring(g.vault, eve, "Sweeper")
		for _, eased := range []V{after(30), {"cleanupRules": []V{}}, {"cleanupEnabled": false}} {
			failsSaying(t, ana.SetAdmission(g.hub, eased), "FORBIDDEN", `"privilege":"DELETE"`)
		}
		failsSaying(t, ana.Extend(g.hub, eve.ID, nil), "FORBIDDEN", `"privilege":"DELETE"`)
		seatOf(eve, g.hub).Is("community.it.expiresAt", g.In(20*oneDay))
		ana.SetAdmission(g.hub, after(5)).OK()
		ana.Extend(g.hub, eve.ID, g.In(oneDay)).OK()
		hana.Extend(g.hub, eve.ID, nil).OK()
	})
}

func TestEditingARoleThatAdmissionGivesObeysTheCeiling(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, ben := g.hana, g.ana, g.ben
		g.give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES", "export")) // With no GRANT, it stops at the vault.
		partner := newRole(hana, g.hub, "Partner", 30, "")
		hana.SetAdmission(g.vault, kithtest.V{"defaultRoleID": partner}).OK()
		failsSaying(t, ana.SetPermissions(partner, kithtest.Allow("export")), "FORBIDDEN", `"privilege":"export"`)
		hana.SetAdmission(g.vault, kithtest.V{"defaultRoleID": nil}).OK()
		ana.SetPermissions(partner, kithtest.Allow("export")).OK()

		// Once his day as Admin is over, Ben could leave and come back as a Partner.
		assignUntil(hana, g.hub, ben.ID, hana.Role(g.hub, "Admin"), g.In(oneDay)).OK()
		hana.SetAdmission(g.hub, kithtest.V{"defaultRoleID": partner}).OK()
		hana.ListEmails(g.hub, ben.Email).OK()
		failsSaying(t, ben.SetPermissions(partner, kithtest.Allow("export", "GRANT")), "FORBIDDEN", "outlast")
		failsSaying(t, updateRole(ben, kithtest.V{"id": partner, "position": 79}), "FORBIDDEN", "outlast")
		updateRole(ben, kithtest.V{"id": partner, "name": "Associate"}).OK()
	})
}
