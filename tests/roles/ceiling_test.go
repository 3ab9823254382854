package roles

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestCeilingHoldsForInvitations(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		lu := g.Ana
		g.Give(lu, "Greeter", 50, kithtest.Allow("COMMUNITY_INVITE"))
		invite := func(role string) kithtest.Result {
			return lu.Mutate("inviteToCommunity", "InviteInput", kithtest.V{"communityID": g.Hub, "invitees": []string{g.Eve.ID}, "roleID": role}, "{ outcome }")
		}
		kithtest.FailsSaying(t, invite(steps.CreateRole(g.Hana, g.Hub, "Sweeper", 30, "", kithtest.Allow("DELETE")).Str("it.id")), "FORBIDDEN", `"privilege":"DELETE"`)
		kithtest.FailsSaying(t, invite(steps.CreateRole(g.Hana, g.Hub, "Figurehead", 51, "").Str("it.id")), "FORBIDDEN", "above your own")
		kithtest.Same(t, steps.OpenInvitations(g.Eve))

		// An invitation stops working once its role has outgrown its sender.
		helper := steps.CreateRole(g.Hana, g.Hub, "Helper", 30, "Member").Str("it.id")
		invite(helper).OK()
		invitation := steps.OpenInvitations(g.Eve)[0]
		steps.SetPermissions(g.Hana, helper, kithtest.Allow("DELETE")).OK()
		g.Eve.Accept(invitation).Fails("REQUEST_CLOSED")
	})
}

func TestCeilingHoldsForEditors(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		own := g.Give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES", "UPDATE", "GRANT", "edit", "map"),
			kithtest.Within(kithtest.Deny("map"), g.Deep), kithtest.When("true", kithtest.Allow("print")))
		low := steps.CreateRole(ana, g.Hub, "Low", 30, "", kithtest.Allow("edit"), kithtest.Within(kithtest.Allow("map"), g.Vault)).Str("it.id")
		for _, beyond := range []kithtest.V{
			kithtest.Allow("DELETE"), kithtest.Allow("*"), kithtest.Allow("print"), kithtest.Allow("map"), kithtest.When("false", kithtest.Allow("export")),
		} {
			steps.CreateRole(ana, g.Hub, "New", 30, "", beyond).Fails("FORBIDDEN")
			steps.SetPermissions(ana, low, beyond).Fails("FORBIDDEN")
			steps.CreatePolicy(ana, g.Hub, forUsers(g.Ben), beyond).Fails("FORBIDDEN")
		}
		admin := hana.Role(g.Hub, "Admin")
		ana.Mutate("copyRole", "CopyRoleInput", kithtest.V{"roleID": admin, "name": "New", "position": 30}, "{ id }").Fails("FORBIDDEN")
		steps.UpdateRole(ana, kithtest.V{"id": low, "inheritsID": admin}).Fails("FORBIDDEN")
		steps.UpdateRole(ana, kithtest.V{"id": low, "position": 50}).Fails("FORBIDDEN")
		steps.UpdateRole(ana, kithtest.V{"id": own, "position": 40}).Fails("FORBIDDEN")
		steps.SetPermissions(ana, own).Fails("FORBIDDEN")

		// What a change leaves as it was is not handed out, but binding one more person to it is.
		steps.SetPermissions(hana, low, kithtest.Allow("DELETE")).OK()
		steps.SetPermissions(ana, low, kithtest.Allow("DELETE", "edit")).OK()
		steps.AssignRole(ana, g.Hub, g.Ben.ID, "Low").Fails("FORBIDDEN")
		policy := steps.CreatePolicy(hana, g.Hub, forUsers(g.Ben), kithtest.Allow("export")).Str("it.id")
		steps.UpdatePolicy(ana, kithtest.V{"id": policy, "name": "Exports"}).OK()
		steps.UpdatePolicy(ana, kithtest.V{"id": policy, "userIDs": []string{g.Ben.ID, ana.ID}}).Fails("FORBIDDEN")

		steps.CreateRole(hana, g.Hub, "High", 70, "Low").OK()
		kithtest.FailsSaying(t, steps.SetPermissions(ana, low), "FORBIDDEN", "High")
	})
}

func TestCeilingHoldsForDenies(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		hana.Bring(g.Hub, g.Eve, "Admin")
		for _, peers := range []kithtest.V{forUsers(g.Eve), forUsers(hana), {"memberOf": []string{g.Hub}}, {"roleIDs": []string{hana.Role(g.Hub, "Admin")}}} {
			steps.CreatePolicy(ana, g.Hub, peers, kithtest.Deny("edit")).Fails("FORBIDDEN")
		}
		steps.DeletePolicy(ana, steps.CreatePolicy(ana, g.Hub, forUsers(ben), kithtest.Deny("edit")).Str("it.id")).OK()
		steps.CreateRole(ana, g.Hub, "Muted", 15, "", kithtest.Deny("SEND_MESSAGES")).OK()
		steps.AssignRole(ana, g.Hub, g.Eve.ID, "Muted").Fails("FORBIDDEN")

		// Lifting a deny hands out what it denied.
		policy := steps.CreatePolicy(hana, g.Hub, forUsers(ana), kithtest.Deny("export")).Str("it.id")
		steps.DeletePolicy(ana, policy).Fails("FORBIDDEN")
		for field, value := range (kithtest.V{
			"userIDs": []string{}, "expiresAt": g.In(time.Second), "permissions": []kithtest.V{kithtest.When("false", kithtest.Deny("export"))},
		}) {
			steps.UpdatePolicy(ana, kithtest.V{"id": policy, field: value}).Fails("FORBIDDEN")
		}
		role := g.Give(ana, "Probation", 15, kithtest.Deny("print"))
		steps.DropRole(ana, g.Hub, ana.ID, "Probation").Fails("FORBIDDEN")
		steps.AssignUntil(ana, g.Hub, ana.ID, role, g.In(time.Second)).Fails("FORBIDDEN")
		steps.SetPermissions(ana, role).Fails("FORBIDDEN")
		steps.DeleteRole(ana, role).Fails("FORBIDDEN")
		steps.DropRole(hana, g.Hub, ana.ID, "Probation").OK()
	})
}

func TestCeilingKeepsAnyoneFromLengtheningTheirAccess(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		ana, admin := g.Ana, g.Hana.Role(g.Hub, "Admin")
		lasting := g.Give(ana, "Lasting", 30)
		steps.AssignUntil(g.Hana, g.Hub, ana.ID, admin, g.In(time.Hour)).OK()
		editor := steps.CreateRole(ana, g.Hub, "Editor", 15, "", kithtest.Allow("edit")).Str("it.id")
		for _, attempt := range []kithtest.Result{
			steps.AssignUntil(ana, g.Hub, ana.ID, editor, nil), steps.AssignUntil(ana, g.Hub, ana.ID, editor, g.In(2*time.Hour)),
			steps.SetPermissions(ana, lasting, kithtest.Allow("edit")), steps.UpdateRole(ana, kithtest.V{"id": lasting, "position": 79}),
			steps.CreatePolicy(ana, g.Hub, forUsers(ana), kithtest.Allow("edit")),
			steps.CreatePolicy(ana, g.Hub, kithtest.V{"memberOf": []string{g.Hub}}, kithtest.Allow("edit")),
		} {
			kithtest.FailsSaying(t, attempt, "FORBIDDEN", "outlast")
		}
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, ana.ID, admin, g.In(2*time.Hour)), admin, g.In(time.Hour))
		steps.AssignUntil(ana, g.Hub, ana.ID, editor, g.In(time.Hour)).OK()
		steps.AssignUntil(ana, g.Hub, g.Ben.ID, editor, nil).OK()
		g.Advance(time.Hour)
		g.Can(ana, "edit")
	})
}

func TestCeilingCountsARoleThatAConditionNames(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		steps.CreateRole(hana, g.Hub, "Finance", 30, "").OK()
		probation := g.Give(ana, "Probation", 15)
		plain := steps.CreateRole(ana, g.Hub, "Plain", 30, "").Str("it.id")
		steps.CreatePolicy(hana, g.Hub, kithtest.V{"memberOf": []string{g.Hub}},
			kithtest.When(`"Finance" in user.roles || "Audit" in user.roles`, kithtest.Allow("DELETE")),
			kithtest.When(`"Probation" in user.roles`, kithtest.Deny("export"))).OK()

		steps.AssignRole(ana, g.Hub, ana.ID, "Plain").OK()
		steps.AssignRole(ana, g.Hub, ana.ID, "Finance").Fails("FORBIDDEN")
		steps.UpdateRole(ana, kithtest.V{"id": plain, "name": "Audit"}).Fails("FORBIDDEN")
		steps.DropRole(ana, g.Hub, ana.ID, "Probation").Fails("FORBIDDEN")
		steps.DeleteRole(ana, probation).Fails("FORBIDDEN")
		steps.Check(ana, g.Hub, "DELETE").Is("it", false)
		g.Can(ana, "export")
	})
}

func TestCeilingCountsTheGuestRoleThatAnExpiryLeaves(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		guests := kithtest.V{"roleIDs": []string{hana.Role(g.Hub, "Guest")}}
		steps.AssignRole(hana, g.Hub, ana.ID, "Moderator").OK()
		steps.AssignUntil(hana, g.Hub, ben.ID, steps.CreateRole(hana, g.Hub, "Brief", 30, "").Str("it.id"), g.In(time.Hour)).OK()
		policy := steps.CreatePolicy(hana, g.Hub, guests, kithtest.Allow("export")).Str("it.id")
		steps.DropRole(ana, g.Hub, ben.ID, "Member").Fails("FORBIDDEN")
		steps.AssignUntil(ana, g.Hub, ben.ID, hana.Role(g.Hub, "Member"), g.In(time.Hour)).Fails("FORBIDDEN")

		lasting := g.Give(ben, "Lasting", 15)
		steps.DropRole(ana, g.Hub, ben.ID, "Member").OK()
		g.Give(ana, "Steward", 50, kithtest.Allow("MANAGE_ROLES"))
		steps.DeleteRole(ana, lasting).Fails("FORBIDDEN")
		steps.DeleteRole(hana, lasting).OK()
		steps.CreatePolicy(hana, g.Hub, forUsers(ben), kithtest.Allow("export")).OK()
		steps.UpdatePolicy(hana, kithtest.V{"id": policy, "permissions": []kithtest.V{kithtest.Deny("export")}}).OK()
		g.Advance(time.Hour)
		steps.AssignRole(ana, g.Hub, ben.ID, "Member").Fails("FORBIDDEN")
		g.Can(ben, "export")
	})
}

func TestDeletingOnesOwnRoleDoesNotLengthenOnesAccess(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		blind := steps.CreateRole(hana, g.Hub, "Blind", 15, "").Str("it.id")
		steps.AssignMember(hana, kithtest.V{"communityID": g.Vault, "contributorID": ana.ID, "roleID": blind}).OK()
		g.Can(ana, "READ", g.Hub, g.Open, g.Deep)

		// She would be left a Guest of the vault, and so go on reading it.
		steward := steps.CreateRole(hana, g.Hub, "Steward", 90, "Admin", kithtest.Allow("MANAGE_ROLES")).Str("it.id")
		steps.AssignUntil(hana, g.Hub, ana.ID, steward, g.In(time.Hour)).OK()
		kithtest.FailsSaying(t, steps.DeleteRole(ana, blind), "FORBIDDEN", "outlast your own access")

		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		steps.DeleteRole(ana, blind).OK()
		steps.HasRoles(g.World, g.Vault, ana.ID, "Guest")
	})
}

func TestCeilingSetsAsideADenyThatIsAboutOtherPeople(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ana, ben, kai := g.Hana, g.Ana, g.Ben, g.User("kai@freelance.example")
		steps.AddDomain(hana, g.Hub, "oak.example").OK()
		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		steps.ExtendMembership(hana, g.Hub, ben.ID, g.In(kithtest.OneDay)).OK()
		policy := steps.CreatePolicy(hana, g.Open, V{"memberOf": []string{g.Hub}}, kithtest.When("user.external", kithtest.Deny("*"))).Str("it.id")

		steps.ExtendMembership(ana, g.Hub, ben.ID, g.In(2*kithtest.OneDay)).OK()
		ana.Bring(g.Hub, kai, "Moderator")
		g.Can(kai, "READ", g.Hub, g.Vault)
		// It counts against those it denies, and against whoever would lift it.
		steps.ExtendMembership(kai, g.Hub, ben.ID, nil).Fails("FORBIDDEN")
		kai.Invite(g.Hub, g.Eve.ID).Fails("FORBIDDEN")
		steps.DeletePolicy(ana, policy).Fails("FORBIDDEN")
		steps.AddDomain(ana, g.Hub, "freelance.example").Fails("FORBIDDEN")

		// Each of these is false for Ana now, and need not stay so.
		for _, condition := range []string{
			`user.external || now.getFullYear() > 2030`, `environment.?site.orValue("") == "home"`, `"Later" in user.roles`,
			`user.nameID == "bo"`, `[user].exists(user, user.nameID == "bo")`, `variables.?blocked.orValue(false)`,
		} {
			steps.UpdatePolicy(hana, V{"id": policy, "permissions": []V{kithtest.When(condition, kithtest.Deny("*"))}}).OK()
			g.Can(ana, "READ", g.Hub, g.Open, g.Deep, g.Vault)
			steps.ExtendMembership(ana, g.Hub, ben.ID, nil).Fails("FORBIDDEN")
		}

		// What she holds only for being staff is not hers to give for good.
		steps.DeletePolicy(hana, policy).OK()
		steps.CreatePolicy(hana, g.Hub, forUsers(ana), kithtest.When("!user.external", kithtest.Allow("DELETE"))).OK()
		steps.CreateRole(hana, g.Hub, "Sweeper", 30, "", kithtest.Allow("DELETE")).OK()
		steps.AssignRole(ana, g.Hub, ana.ID, "Sweeper").Fails("FORBIDDEN")
	})
}
