package roles

import (
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

var powers = strings.Fields("GRANT UPDATE DELETE MANAGE_ROLES COMMUNITY_INVITE")

// powerless fails the test if any of the people holds one of the powers anywhere.
func powerless(g *fixture.Grove, people ...*kithtest.Actor) {
	g.T.Helper()
	for _, who := range people {
		for _, power := range powers {
			kithtest.Same(g.T, steps.WhereCan(who, who.ID, power))
		}
	}
}

// untilFriday runs a test in a grove where Ana has a role for a day. Friday is when it ends.
func untilFriday(t *testing.T, role string, test func(t *testing.T, g *fixture.Grove, friday string)) {
	t.Helper()
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.AssignUntil(g.Hana, g.Hub, g.Ana.ID, g.Hana.Role(g.Hub, role), g.In(kithtest.OneDay)).OK()
		test(t, g, g.In(kithtest.OneDay))
	})
}

func TestAPolicyThatGivesAPowerEndsWithItsMakersPower(t *testing.T) {
	for _, role := range []string{"Admin", "Owner"} {
		t.Run(role, func(t *testing.T) {
			untilFriday(t, role, func(t *testing.T, g *fixture.Grove, friday string) {
				type V = kithtest.V
				ana, commons := g.Ana, g.Hana.Hub("commons")
				g.Hana.Prefer(commons, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
				others := V{"memberOf": []string{commons}}
				policy := steps.CreatePolicy(ana, g.Hub, others, kithtest.Allow("GRANT")).Is("it.expiresAt", friday).Str("it.id")
				steps.CreatePolicy(ana, g.Hub, forUsers(ana), kithtest.Allow("UPDATE", "MANAGE_ROLES")).Is("it.expiresAt", friday)
				steps.CreatePolicy(ana, g.Hub, kithtest.With(others, V{"expiresAt": g.In(time.Hour)}), kithtest.Allow("GRANT")).Is("it.expiresAt", g.In(time.Hour))
				steps.UpdatePolicy(ana, V{"id": policy, "clearExpiry": true}).Is("it.expiresAt", friday)

				// Other actions are given for good, but not to oneself.
				lasting := steps.CreatePolicy(ana, g.Hub, forUsers(g.Ben), kithtest.Allow("edit")).Is("it.expiresAt", nil).Str("it.id")
				kithtest.FailsSaying(t, steps.CreatePolicy(ana, g.Hub, forUsers(ana), kithtest.Allow("edit")), "FORBIDDEN", "your own access")
				// Cutting this one would take from Ben what he has for good.
				kithtest.FailsSaying(t, steps.UpdatePolicy(ana, V{"id": lasting, "permissions": []V{kithtest.Allow("edit", "GRANT")}}), "FORBIDDEN", "You hold GRANT only until "+friday)

				g.Advance(kithtest.OneDay)
				ana.Join(commons).OK()
				powerless(g, ana, g.Ben)
				g.Can(g.Ben, "edit", g.Hub, g.Open, g.Deep)
			})
		})
	}
}

func TestARoleThatBringsAPowerEndsWithItsGiversPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		hana, ana, ben, bot := g.Hana, g.Ana, g.Ben, steps.NewBot(g.Ana, "helper", nil)
		admin, moderator, editor := hana.Role(g.Hub, "Admin"), hana.Role(g.Hub, "Moderator"), steps.NewRole(hana, g.Hub, "Editor", 30, "", kithtest.Allow("edit"))
		ana.Bring(g.Hub, bot, "Member")
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, bot.ID, admin, nil), admin, friday)
		steps.RoleEnds(t, steps.AssignUntil(bot, g.Hub, ben.ID, moderator, g.In(9*kithtest.OneDay)), moderator, friday)
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, ben.ID, editor, nil), editor, "")

		// What someone has for longer already, they keep.
		hana.Bring(g.Hub, g.Eve, "Member")
		steps.AssignUntil(hana, g.Hub, g.Eve.ID, moderator, g.In(3*kithtest.OneDay)).OK()
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, g.Eve.ID, moderator, nil), moderator, g.In(3*kithtest.OneDay))
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, g.Eve.ID, moderator, g.In(2*kithtest.OneDay)), moderator, g.In(2*kithtest.OneDay))

		// What she holds for good by another role, she gives for good.
		g.Give(ana, "Greeter", 30, kithtest.Allow("COMMUNITY_INVITE", "GRANT"))
		greeter := hana.Role(g.Hub, "Greeter")
		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, g.Eve.ID, greeter, nil), greeter, "")
		g.Advance(kithtest.OneDay)
		powerless(g, bot, ben)
	})
}

func TestOwnerIsLentEvenBySomeoneWhoHoldsEveryPowerForGood(t *testing.T) {
	untilFriday(t, "Owner", func(t *testing.T, g *fixture.Grove, friday string) {
		owner := g.Hana.Role(g.Hub, "Owner")
		g.Give(g.Ana, "Everything", 90, kithtest.Allow("*"))
		steps.RoleEnds(t, steps.AssignUntil(g.Ana, g.Hub, g.Ben.ID, owner, nil), owner, friday)
		steps.ExtendMembership(g.Ana, g.Hub, g.Ana.ID, nil).Fails("FORBIDDEN")
	})
}

func TestWhatHasNoEndCannotCarryALentPower(t *testing.T) {
	for _, role := range []string{"Admin", "Owner"} {
		t.Run(role, func(t *testing.T) {
			untilFriday(t, role, func(t *testing.T, g *fixture.Grove, friday string) {
				type V = kithtest.V
				hana, ana, ben, eve := g.Hana, g.Ana, g.Ben, g.Eve
				moderator := hana.Role(g.Hub, "Moderator")
				plain := g.Give(ben, "Plain", 30)
				muted := g.Give(ben, "Muted", 15, kithtest.Deny("COMMUNITY_INVITE"))
				deny := steps.CreatePolicy(hana, g.Hub, forUsers(ben), kithtest.Deny("GRANT")).Str("it.id")
				steps.CreatePolicy(hana, g.Hub, kithtest.With(forUsers(ben), V{"variables": V{"lead": false}}),
					kithtest.When(`variables.lead || "Lead" in user.roles`, kithtest.Allow("UPDATE"))).OK()
				hana.Bring(g.Hub, eve, "Moderator")
				steps.Ban(hana, g.Open, eve.ID).OK()
				refused := func(what string, attempt kithtest.Result) {
					t.Helper()
					if attempt.Code() != "FORBIDDEN" || !strings.Contains(attempt.Message(), "only until "+friday) {
						t.Errorf("%s: %s", what, attempt.Body)
					}
				}
				refused("a new role", steps.CreateRole(ana, g.Hub, "New", 30, "", kithtest.Allow("GRANT")))
				refused("a copy", ana.Mutate("copyRole", "CopyRoleInput", V{"roleID": moderator, "name": "Copy"}, "{ id }"))
				refused("permissions", steps.SetPermissions(ana, plain, kithtest.Allow("COMMUNITY_INVITE")))
				refused("inheriting", steps.UpdateRole(ana, V{"id": plain, "inheritsID": moderator}))
				refused("a name that a condition reads", steps.UpdateRole(ana, V{"id": plain, "name": "Lead"}))
				refused("variables", steps.SetVariables(ana, g.Hub, ben.ID, V{"lead": true}))
				refused("deleting a deny", steps.DeletePolicy(ana, deny))
				refused("shortening a deny", steps.UpdatePolicy(ana, V{"id": deny, "expiresAt": g.In(2 * kithtest.OneDay)}))
				refused("removing a role with a deny", steps.DropRole(ana, g.Hub, ben.ID, "Muted"))
				refused("deleting a role with a deny", steps.DeleteRole(ana, muted))
				refused("lifting a ban", steps.Unban(ana, g.Open, eve.ID))
				refused("the default role", steps.SetAdmission(ana, g.Hub, V{"defaultRoleID": moderator}))
				refused("a domain's role", steps.AddDomain(ana, g.Hub, "elm.example", V{"autoRoleID": moderator}))
				refused("making it public", ana.Mutate("updateChallenge", "UpdateChallengeInput", V{"id": g.Vault, "private": false}, "{ id }"))
				steps.SetAdmission(hana, g.Open, V{"emailList": V{"autoRoleID": moderator}}).OK()
				refused("listing an address", steps.ListEmails(ana, g.Open, "second@elm.example"))

				steps.CreatePolicy(ana, g.Hub, kithtest.With(forUsers(ben), V{"variables": V{"lead": true}})).Is("it.expiresAt", friday)
				steps.SetVariables(ana, g.Hub, ben.ID, V{"limit": 5}).OK()
				steps.SetPermissions(ana, plain, kithtest.Allow("edit")).OK()
				steps.ListEmails(ana, g.Hub, "cy@elm.example").OK()
				steps.DeletePolicy(ana, steps.CreatePolicy(hana, g.Hub, kithtest.With(forUsers(ben), V{"expiresAt": friday}), kithtest.Deny("GRANT")).Str("it.id")).OK()
				g.Advance(kithtest.OneDay)
				powerless(g, ana, ben)
			})
		})
	}
}

func TestAMemberIsKeptInPowerNoLongerThanWhoeverKeepsThem(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		type V = kithtest.V
		hana, ana, eve, fay := g.Hana, g.Ana, g.Eve, g.User("fay")
		moderator := V{"roleID": hana.Role(g.Hub, "Moderator")}
		steps.ExtendMembership(hana, g.Hub, g.Ben.ID, g.In(time.Hour)).OK()
		steps.ExtendMembership(ana, g.Hub, g.Ben.ID, nil).Is("it.expiresAt", nil)

		steps.Redeem(eve, steps.NewLink(hana, g.Hub, moderator, V{"membershipSeconds": kithtest.Seconds(time.Hour)})).OK()
		steps.ExtendMembership(ana, g.Hub, eve.ID, nil).Is("it.expiresAt", friday)
		steps.ExtendMembership(hana, g.Hub, eve.ID, g.In(2*kithtest.OneDay)).OK()
		steps.ExtendMembership(ana, g.Hub, eve.ID, nil).Is("it.expiresAt", g.In(2*kithtest.OneDay))

		// Someone who was to turn read-only does so then, and stays a member.
		steps.SetCleanup(hana, g.Hub, "INVITE", "RESTRICT", "afterSeconds", kithtest.Seconds(time.Hour))
		steps.Redeem(fay, steps.NewLink(hana, g.Hub, moderator)).OK()
		kithtest.FailsSaying(t, steps.SetAdmission(ana, g.Hub, V{"cleanupEnabled": false}), "FORBIDDEN", "only until")
		steps.ExtendMembership(ana, g.Hub, fay.ID, nil).Is("it.expiresAt", nil).Is("it.restrictsAt", friday)
		g.Advance(2 * kithtest.OneDay)
		powerless(g, eve, fay)
	})
}

func TestNobodyIsLetJoinWhereMembershipIsALentPower(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		steps.CreatePolicy(hana, g.Hub, kithtest.V{"memberOf": []string{g.Open}}, kithtest.Allow("MANAGE_ROLES")).OK()
		steps.AssignUntil(hana, g.Hub, ana.ID, hana.Role(g.Hub, "Admin"), g.In(kithtest.OneDay)).OK()
		kithtest.FailsSaying(t, ana.Prefer(g.Hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true), "FORBIDDEN", "only until")
		kithtest.FailsSaying(t, steps.CreatePolicy(ana, g.Hub, forUsers(g.Ben), kithtest.Allow("COMMUNITY_JOIN")), "FORBIDDEN", "only until")
		kithtest.FailsSaying(t, steps.ListEmails(ana, g.Open, g.Eve.Email), "FORBIDDEN", "only until")
		ana.Prefer(g.Hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		steps.CreatePolicy(ana, g.Vault, forUsers(g.Ben), kithtest.Allow("COMMUNITY_JOIN")).Is("it.expiresAt", nil)
	})
}

func TestAPowerIsLentHoweverItsHolderIsToLoseIt(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ben, oak := g.Hana, g.Ben, g.Hana.Organization("oak")
		greeter := steps.NewRole(hana, g.Hub, "Greeter", 15, "", kithtest.Within(kithtest.Allow("COMMUNITY_INVITE"), g.Deep))
		hana.Bring(g.Open, ben, "Member")
		invites, end := kithtest.Allow("COMMUNITY_INVITE"), g.In(kithtest.OneDay)
		for name, lend := range map[string]func(*kithtest.Actor){
			"by-a-policy-below": func(who *kithtest.Actor) {
				steps.CreatePolicy(hana, g.Deep, kithtest.With(forUsers(who), V{"expiresAt": end}), invites).OK()
			},
			"by-the-membership-above": func(who *kithtest.Actor) {
				hana.Bring(g.Deep, who, "Moderator")
				steps.ExtendMembership(hana, g.Hub, who.ID, end).OK()
			},
			"by-another-tree": func(who *kithtest.Actor) {
				steps.CreatePolicy(hana, g.Hub, V{"memberOf": []string{oak}}, invites).OK()
				hana.Bring(oak, who, "Member")
				steps.ExtendMembership(hana, oak, who.ID, end).OK()
			},
		} {
			who := g.User(name)
			hana.Bring(g.Hub, who, "Member")
			g.Give(who, name, 30, kithtest.Allow("GRANT"))
			lend(who)
			steps.RoleEnds(t, steps.AssignUntil(who, g.Open, ben.ID, greeter, nil), greeter, end)
			steps.DropRole(hana, g.Open, ben.ID, "Greeter").OK()
		}
	})
}

func TestCeilingReadsAConditionAndNotItsText(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		steps.AssignRole(hana, g.Hub, ana.ID, "Admin").OK()
		for _, name := range []string{"Finance", "Fin", "Audit 2"} {
			steps.CreateRole(hana, g.Hub, name, 30, "").OK()
		}
		steps.AddDomain(hana, g.Hub, "staff.example").OK()
		steps.CreatePolicy(hana, g.Hub, kithtest.V{"memberOf": []string{g.Hub}},
			kithtest.When(`"\x46inance" in user.roles || user.roles.exists(r, r.startsWith("Audit")) || "Finland" in user.roles`, kithtest.Allow("DELETE")),
			kithtest.When(`resource.properties.external`, kithtest.Allow("DELETE"))).OK()
		steps.AssignRole(ana, g.Hub, ana.ID, "Finance").Fails("FORBIDDEN")
		steps.AssignRole(ana, g.Hub, ana.ID, "Audit 2").Fails("FORBIDDEN")
		steps.AssignRole(ana, g.Hub, ana.ID, "Fin").OK()
		steps.AddDomain(ana, g.Hub, "elm.example").OK()

		steps.CreatePolicy(hana, g.Hub, forUsers(ana), kithtest.When("!user. // who\n external", kithtest.Allow("DELETE"))).OK()
		steps.AddDomain(ana, g.Hub, "oak.example").Fails("FORBIDDEN")
		steps.Check(ana, g.Hub, "DELETE").Is("it", false)
	})
}
