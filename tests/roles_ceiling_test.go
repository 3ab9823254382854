package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestCeilingHoldsForInvitations(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		lu := g.ana
		g.give(lu, "Greeter", 50, kithtest.Allow("COMMUNITY_INVITE"))
		invite := func(role string) kithtest.Result {
			return lu.Mutate("inviteToCommunity", "InviteInput", kithtest.V{"communityID": g.hub, "invitees": []string{g.eve.ID}, "roleID": role}, "{ outcome }")
		}
		failsSaying(t, invite(g.hana.CreateRole(g.hub, "Sweeper", 30, "", kithtest.Allow("DELETE")).Str("it.id")), "FORBIDDEN", `"privilege":"DELETE"`)
		failsSaying(t, invite(g.hana.CreateRole(g.hub, "Figurehead", 51, "").Str("it.id")), "FORBIDDEN", "above your own")
		kithtest.Same(t, openInvitations(g.eve))

		// An invitation stops working once its role has outgrown its sender.
		helper := g.hana.CreateRole(g.hub, "Helper", 30, "Member").Str("it.id")
		invite(helper).OK()
		invitation := openInvitations(g.eve)[0]
		g.hana.SetPermissions(helper, kithtest.Allow("DELETE")).OK()
		g.eve.Accept(invitation).Fails("REQUEST_CLOSED")
	})
}

func TestCeilingHoldsForEditors(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		own := g.give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES", "UPDATE", "GRANT", "edit", "map"),
			kithtest.Within(kithtest.Deny("map"), g.deep), kithtest.When("true", kithtest.Allow("print")))
		low := ana.CreateRole(g.hub, "Low", 30, "", kithtest.Allow("edit"), kithtest.Within(kithtest.Allow("map"), g.vault)).Str("it.id")
		for _, beyond := range []kithtest.V{
			kithtest.Allow("DELETE"), kithtest.Allow("*"), kithtest.Allow("print"), kithtest.Allow("map"), kithtest.When("false", kithtest.Allow("export")),
		} {
			ana.CreateRole(g.hub, "New", 30, "", beyond).Fails("FORBIDDEN")
			ana.SetPermissions(low, beyond).Fails("FORBIDDEN")
			ana.CreatePolicy(g.hub, forUsers(g.ben), beyond).Fails("FORBIDDEN")
		}
		admin := hana.Role(g.hub, "Admin")
		ana.Mutate("copyRole", "CopyRoleInput", kithtest.V{"roleID": admin, "name": "New", "position": 30}, "{ id }").Fails("FORBIDDEN")
		updateRole(ana, kithtest.V{"id": low, "inheritsID": admin}).Fails("FORBIDDEN")
		updateRole(ana, kithtest.V{"id": low, "position": 50}).Fails("FORBIDDEN")
		updateRole(ana, kithtest.V{"id": own, "position": 40}).Fails("FORBIDDEN")
		ana.SetPermissions(own).Fails("FORBIDDEN")

		// What a change leaves as it was is not handed out, but binding one more person to it is.
		hana.SetPermissions(low, kithtest.Allow("DELETE")).OK()
		ana.SetPermissions(low, kithtest.Allow("DELETE", "edit")).OK()
		ana.AssignRole(g.hub, g.ben.ID, "Low").Fails("FORBIDDEN")
		policy := hana.CreatePolicy(g.hub, forUsers(g.ben), kithtest.Allow("export")).Str("it.id")
		updatePolicy(ana, kithtest.V{"id": policy, "name": "Exports"}).OK()
		updatePolicy(ana, kithtest.V{"id": policy, "userIDs": []string{g.ben.ID, ana.ID}}).Fails("FORBIDDEN")

		hana.CreateRole(g.hub, "High", 70, "Low").OK()
		failsSaying(t, ana.SetPermissions(low), "FORBIDDEN", "High")
	})
}

func TestCeilingHoldsForDenies(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, ben := g.hana, g.ana, g.ben
		hana.AssignRole(g.hub, ana.ID, "Admin").OK()
		hana.Bring(g.hub, g.eve, "Admin")
		for _, peers := range []kithtest.V{forUsers(g.eve), forUsers(hana), {"memberOf": []string{g.hub}}, {"roleIDs": []string{hana.Role(g.hub, "Admin")}}} {
			ana.CreatePolicy(g.hub, peers, kithtest.Deny("edit")).Fails("FORBIDDEN")
		}
		ana.DeletePolicy(ana.CreatePolicy(g.hub, forUsers(ben), kithtest.Deny("edit")).Str("it.id")).OK()
		ana.CreateRole(g.hub, "Muted", 15, "", kithtest.Deny("SEND_MESSAGES")).OK()
		ana.AssignRole(g.hub, g.eve.ID, "Muted").Fails("FORBIDDEN")

		// Lifting a deny hands out what it denied.
		policy := hana.CreatePolicy(g.hub, forUsers(ana), kithtest.Deny("export")).Str("it.id")
		ana.DeletePolicy(policy).Fails("FORBIDDEN")
		for field, value := range (kithtest.V{
			"userIDs": []string{}, "expiresAt": g.In(time.Second), "permissions": []kithtest.V{kithtest.When("false", kithtest.Deny("export"))},
		}) {
			updatePolicy(ana, kithtest.V{"id": policy, field: value}).Fails("FORBIDDEN")
		}
		role := g.give(ana, "Probation", 15, kithtest.Deny("print"))
		dropRole(ana, g.hub, ana.ID, "Probation").Fails("FORBIDDEN")
		assignUntil(ana, g.hub, ana.ID, role, g.In(time.Second)).Fails("FORBIDDEN")
		ana.SetPermissions(role).Fails("FORBIDDEN")
		ana.DeleteRole(role).Fails("FORBIDDEN")
		dropRole(hana, g.hub, ana.ID, "Probation").OK()
	})
}

func TestCeilingKeepsAnyoneFromLengtheningTheirAccess(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		ana, admin := g.ana, g.hana.Role(g.hub, "Admin")
		lasting := g.give(ana, "Lasting", 30)
		assignUntil(g.hana, g.hub, ana.ID, admin, g.In(time.Hour)).OK()
		editor := ana.CreateRole(g.hub, "Editor", 15, "", kithtest.Allow("edit")).Str("it.id")
		for _, attempt := range []kithtest.Result{
			assignUntil(ana, g.hub, ana.ID, editor, nil), assignUntil(ana, g.hub, ana.ID, editor, g.In(2*time.Hour)),
			ana.SetPermissions(lasting, kithtest.Allow("edit")), updateRole(ana, kithtest.V{"id": lasting, "position": 79}),
			ana.CreatePolicy(g.hub, forUsers(ana), kithtest.Allow("edit")),
			ana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.hub}}, kithtest.Allow("edit")),
		} {
			failsSaying(t, attempt, "FORBIDDEN", "outlast")
		}
		roleEnds(t, assignUntil(ana, g.hub, ana.ID, admin, g.In(2*time.Hour)), admin, g.In(time.Hour))
		assignUntil(ana, g.hub, ana.ID, editor, g.In(time.Hour)).OK()
		assignUntil(ana, g.hub, g.ben.ID, editor, nil).OK()
		g.Advance(time.Hour)
		g.can(ana, "edit")
	})
}

func TestCeilingCountsARoleThatAConditionNames(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		hana.AssignRole(g.hub, ana.ID, "Admin").OK()
		hana.CreateRole(g.hub, "Finance", 30, "").OK()
		probation := g.give(ana, "Probation", 15)
		plain := ana.CreateRole(g.hub, "Plain", 30, "").Str("it.id")
		hana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.hub}},
			kithtest.When(`"Finance" in user.roles || "Audit" in user.roles`, kithtest.Allow("DELETE")),
			kithtest.When(`"Probation" in user.roles`, kithtest.Deny("export"))).OK()

		ana.AssignRole(g.hub, ana.ID, "Plain").OK()
		ana.AssignRole(g.hub, ana.ID, "Finance").Fails("FORBIDDEN")
		updateRole(ana, kithtest.V{"id": plain, "name": "Audit"}).Fails("FORBIDDEN")
		dropRole(ana, g.hub, ana.ID, "Probation").Fails("FORBIDDEN")
		ana.DeleteRole(probation).Fails("FORBIDDEN")
		ana.Check(g.hub, "DELETE").Is("it", false)
		g.can(ana, "export")
	})
}

func TestCeilingCountsTheGuestRoleThatAnExpiryLeaves(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, ben := g.hana, g.ana, g.ben
		guests := kithtest.V{"roleIDs": []string{hana.Role(g.hub, "Guest")}}
		hana.AssignRole(g.hub, ana.ID, "Moderator").OK()
		assignUntil(hana, g.hub, ben.ID, hana.CreateRole(g.hub, "Brief", 30, "").Str("it.id"), g.In(time.Hour)).OK()
		policy := hana.CreatePolicy(g.hub, guests, kithtest.Allow("export")).Str("it.id")
		dropRole(ana, g.hub, ben.ID, "Member").Fails("FORBIDDEN")
		assignUntil(ana, g.hub, ben.ID, hana.Role(g.hub, "Member"), g.In(time.Hour)).Fails("FORBIDDEN")

		lasting := g.give(ben, "Lasting", 15)
		dropRole(ana, g.hub, ben.ID, "Member").OK()
		g.give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES"))
		ana.DeleteRole(lasting).Fails("FORBIDDEN")
		hana.DeleteRole(lasting).OK()
		hana.CreatePolicy(g.hub, forUsers(ben), kithtest.Allow("export")).OK()
		updatePolicy(hana, kithtest.V{"id": policy, "permissions": []kithtest.V{kithtest.Deny("export")}}).OK()
		g.Advance(time.Hour)
		ana.AssignRole(g.hub, ben.ID, "Member").Fails("FORBIDDEN")
		g.can(ben, "export")
	})
}

func TestCeilingSetsAsideADenyThatIsAboutOtherPeople(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ana, ben, kai := g.hana, g.ana, g.ben, g.User("kai@freelance.example")
		hana.AddDomain(g.hub, "oak.example").OK()
		hana.AssignRole(g.hub, ana.ID, "Admin").OK()
		hana.Extend(g.hub, ben.ID, g.In(oneDay)).OK()
		policy := hana.CreatePolicy(g.open, V{"memberOf": []string{g.hub}}, kithtest.When("user.external", kithtest.Deny("*"))).Str("it.id")

		ana.Extend(g.hub, ben.ID, g.In(2*oneDay)).OK()
		ana.Bring(g.hub, kai, "Moderator")
		g.can(kai, "READ", g.hub, g.vault)
		// It counts against those it denies, and against whoever would lift it.
		kai.Extend(g.hub, ben.ID, nil).Fails("FORBIDDEN")
		kai.Invite(g.hub, g.eve.ID).Fails("FORBIDDEN")
		ana.DeletePolicy(policy).Fails("FORBIDDEN")
		ana.AddDomain(g.hub, "freelance.example").Fails("FORBIDDEN")

		// Each of these is false for Ana now, and need not stay so.
		for _, condition := range []string{
			`user.external || now.getFullYear() > 2030`, `environment.?site.orValue("") == "home"`, `"Later" in user.roles`,
			`user.nameID == "bo"`, `[user].exists(user, user.nameID == "bo")`, `variables.?blocked.orValue(false)`,
		} {
			updatePolicy(hana, V{"id": policy, "permissions": []V{kithtest.When(condition, kithtest.Deny("*"))}}).OK()
			g.can(ana, "READ", g.hub, g.open, g.deep, g.vault)
			ana.Extend(g.hub, ben.ID, nil).Fails("FORBIDDEN")
		}

		// What she holds only for being staff is not hers to give for good.
		hana.DeletePolicy(policy).OK()
		hana.CreatePolicy(g.hub, forUsers(ana), kithtest.When("!user.external", kithtest.Allow("DELETE"))).OK()
		hana.CreateRole(g.hub, "Sweeper", 30, "", kithtest.Allow("DELETE")).OK()
		ana.AssignRole(g.hub, ana.ID, "Sweeper").Fails("FORBIDDEN")
	})
}
