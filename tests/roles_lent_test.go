package tests

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

var powers = strings.Fields("GRANT UPDATE DELETE MANAGE_ROLES COMMUNITY_INVITE")

const heldRoles = "{ id heldRoles { role { id } expiresAt } }"

func endOfRole(membership kithtest.Result, role string) gjson.Result {
	return membership.Get(fmt.Sprintf("it.heldRoles.#(role.id==%q).expiresAt", role))
}

// roleEnds fails the test unless the membership holds the role until then, or for "" for good.
func roleEnds(t *testing.T, membership kithtest.Result, role, want string) {
	t.Helper()
	if got := endOfRole(membership.OK(), role); !got.Exists() || got.String() != want {
		t.Errorf("the role should end at %q: %s", want, membership.Body)
	}
}

// untilFriday runs a test in a grove where Ana has a role for a day. Friday is when it ends.
func untilFriday(t *testing.T, role string, test func(t *testing.T, g *grove, friday string)) {
	t.Helper()
	inGrove(t, func(t *testing.T, g *grove) {
		assignUntil(g.hana, g.hub, g.ana.ID, g.hana.Role(g.hub, role), g.In(oneDay)).OK()
		test(t, g, g.In(oneDay))
	})
}

func (g *grove) powerless(people ...*kithtest.Actor) {
	g.T.Helper()
	for _, who := range people {
		for _, power := range powers {
			kithtest.Same(g.T, who.WhereCan(who.ID, power))
		}
	}
}

func TestAPolicyThatGivesAPowerEndsWithItsMakersPower(t *testing.T) {
	for _, role := range []string{"Admin", "Owner"} {
		t.Run(role, func(t *testing.T) {
			untilFriday(t, role, func(t *testing.T, g *grove, friday string) {
				type V = kithtest.V
				ana, commons := g.ana, g.hana.Hub("commons")
				g.hana.Prefer(commons, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
				others := V{"memberOf": []string{commons}}
				policy := ana.CreatePolicy(g.hub, others, kithtest.Allow("GRANT")).Is("it.expiresAt", friday).Str("it.id")
				ana.CreatePolicy(g.hub, forUsers(ana), kithtest.Allow("UPDATE", "MANAGE_ROLES")).Is("it.expiresAt", friday)
				ana.CreatePolicy(g.hub, kithtest.With(others, V{"expiresAt": g.In(time.Hour)}), kithtest.Allow("GRANT")).Is("it.expiresAt", g.In(time.Hour))
				updatePolicy(ana, V{"id": policy, "clearExpiry": true}).Is("it.expiresAt", friday)

				// Other actions are given for good, but not to oneself.
				lasting := ana.CreatePolicy(g.hub, forUsers(g.ben), kithtest.Allow("edit")).Is("it.expiresAt", nil).Str("it.id")
				failsSaying(t, ana.CreatePolicy(g.hub, forUsers(ana), kithtest.Allow("edit")), "FORBIDDEN", "your own access")
				// Cutting this one would take from Ben what he has for good.
				failsSaying(t, updatePolicy(ana, V{"id": lasting, "permissions": []V{kithtest.Allow("edit", "GRANT")}}), "FORBIDDEN", "You hold GRANT only until "+friday)

				g.Advance(oneDay)
				ana.Join(commons).OK()
				g.powerless(ana, g.ben)
				g.can(g.ben, "edit", g.hub, g.open, g.deep)
			})
		})
	}
}

func TestARoleThatBringsAPowerEndsWithItsGiversPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		hana, ana, ben, bot := g.hana, g.ana, g.ben, g.ana.Bot("helper", nil)
		admin, moderator, editor := hana.Role(g.hub, "Admin"), hana.Role(g.hub, "Moderator"), newRole(hana, g.hub, "Editor", 30, "", kithtest.Allow("edit"))
		ana.Bring(g.hub, bot, "Member")
		roleEnds(t, assignUntil(ana, g.hub, bot.ID, admin, nil), admin, friday)
		roleEnds(t, assignUntil(bot, g.hub, ben.ID, moderator, g.In(9*oneDay)), moderator, friday)
		roleEnds(t, assignUntil(ana, g.hub, ben.ID, editor, nil), editor, "")

		// What someone has for longer already, they keep.
		hana.Bring(g.hub, g.eve, "Member")
		assignUntil(hana, g.hub, g.eve.ID, moderator, g.In(3*oneDay)).OK()
		roleEnds(t, assignUntil(ana, g.hub, g.eve.ID, moderator, nil), moderator, g.In(3*oneDay))
		roleEnds(t, assignUntil(ana, g.hub, g.eve.ID, moderator, g.In(2*oneDay)), moderator, g.In(2*oneDay))

		// What she holds for good by another role, she gives for good.
		g.give(ana, "Greeter", 30, kithtest.Allow("COMMUNITY_INVITE", "GRANT"))
		greeter := hana.Role(g.hub, "Greeter")
		roleEnds(t, assignUntil(ana, g.hub, g.eve.ID, greeter, nil), greeter, "")
		g.Advance(oneDay)
		g.powerless(bot, ben)
	})
}

func TestOwnerIsLentEvenBySomeoneWhoHoldsEveryPowerForGood(t *testing.T) {
	untilFriday(t, "Owner", func(t *testing.T, g *grove, friday string) {
		owner := g.hana.Role(g.hub, "Owner")
		g.give(g.ana, "Everything", 90, kithtest.Allow("*"))
		roleEnds(t, assignUntil(g.ana, g.hub, g.ben.ID, owner, nil), owner, friday)
		g.ana.Extend(g.hub, g.ana.ID, nil).Fails("FORBIDDEN")
	})
}

func TestWhatHasNoEndCannotCarryALentPower(t *testing.T) {
	for _, role := range []string{"Admin", "Owner"} {
		t.Run(role, func(t *testing.T) {
			untilFriday(t, role, func(t *testing.T, g *grove, friday string) {
				type V = kithtest.V
				hana, ana, ben, eve := g.hana, g.ana, g.ben, g.eve
				moderator := hana.Role(g.hub, "Moderator")
				plain := g.give(ben, "Plain", 30)
				muted := g.give(ben, "Muted", 15, kithtest.Deny("COMMUNITY_INVITE"))
				deny := hana.CreatePolicy(g.hub, forUsers(ben), kithtest.Deny("GRANT")).Str("it.id")
				hana.CreatePolicy(g.hub, kithtest.With(forUsers(ben), V{"variables": V{"lead": false}}),
					kithtest.When(`variables.lead || "Lead" in user.roles`, kithtest.Allow("UPDATE"))).OK()
				hana.Bring(g.hub, eve, "Moderator")
				hana.Ban(g.open, eve.ID).OK()
				refused := func(what string, attempt kithtest.Result) {
					t.Helper()
					if attempt.Code() != "FORBIDDEN" || !strings.Contains(attempt.Message(), "only until "+friday) {
						t.Errorf("%s: %s", what, attempt.Body)
					}
				}
				refused("a new role", ana.CreateRole(g.hub, "New", 30, "", kithtest.Allow("GRANT")))
				refused("a copy", ana.Mutate("copyRole", "CopyRoleInput", V{"roleID": moderator, "name": "Copy"}, "{ id }"))
				refused("permissions", ana.SetPermissions(plain, kithtest.Allow("COMMUNITY_INVITE")))
				refused("inheriting", updateRole(ana, V{"id": plain, "inheritsID": moderator}))
				refused("a name that a condition reads", updateRole(ana, V{"id": plain, "name": "Lead"}))
				refused("variables", ana.SetVariables(g.hub, ben.ID, V{"lead": true}))
				refused("deleting a deny", ana.DeletePolicy(deny))
				refused("shortening a deny", updatePolicy(ana, V{"id": deny, "expiresAt": g.In(2 * oneDay)}))
				refused("removing a role with a deny", dropRole(ana, g.hub, ben.ID, "Muted"))
				refused("deleting a role with a deny", ana.DeleteRole(muted))
				refused("lifting a ban", ana.Unban(g.open, eve.ID))
				refused("the default role", ana.SetAdmission(g.hub, V{"defaultRoleID": moderator}))
				refused("a domain's role", ana.AddDomain(g.hub, "elm.example", V{"autoRoleID": moderator}))
				refused("making it public", ana.Mutate("updateChallenge", "UpdateChallengeInput", V{"id": g.vault, "private": false}, "{ id }"))
				hana.SetAdmission(g.open, V{"emailList": V{"autoRoleID": moderator}}).OK()
				refused("listing an address", ana.ListEmails(g.open, "second@elm.example"))

				ana.CreatePolicy(g.hub, kithtest.With(forUsers(ben), V{"variables": V{"lead": true}})).Is("it.expiresAt", friday)
				ana.SetVariables(g.hub, ben.ID, V{"limit": 5}).OK()
				ana.SetPermissions(plain, kithtest.Allow("edit")).OK()
				ana.ListEmails(g.hub, "cy@elm.example").OK()
				ana.DeletePolicy(hana.CreatePolicy(g.hub, kithtest.With(forUsers(ben), V{"expiresAt": friday}), kithtest.Deny("GRANT")).Str("it.id")).OK()
				g.Advance(oneDay)
				g.powerless(ana, ben)
			})
		})
	}
}

func TestAMemberIsKeptInPowerNoLongerThanWhoeverKeepsThem(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		type V = kithtest.V
		hana, ana, eve, fay := g.hana, g.ana, g.eve, g.User("fay")
		moderator := V{"roleID": hana.Role(g.hub, "Moderator")}
		hana.Extend(g.hub, g.ben.ID, g.In(time.Hour)).OK()
		ana.Extend(g.hub, g.ben.ID, nil).Is("it.expiresAt", nil)

		eve.Redeem(hana.Link(g.hub, moderator, V{"membershipSeconds": seconds(time.Hour)})).OK()
		ana.Extend(g.hub, eve.ID, nil).Is("it.expiresAt", friday)
		hana.Extend(g.hub, eve.ID, g.In(2*oneDay)).OK()
		ana.Extend(g.hub, eve.ID, nil).Is("it.expiresAt", g.In(2*oneDay))

		// Someone who was to turn read-only does so then, and stays a member.
		setCleanup(hana, g.hub, "INVITE", "RESTRICT", "afterSeconds", seconds(time.Hour))
		fay.Redeem(hana.Link(g.hub, moderator)).OK()
		failsSaying(t, ana.SetAdmission(g.hub, V{"cleanupEnabled": false}), "FORBIDDEN", "only until")
		ana.Extend(g.hub, fay.ID, nil).Is("it.expiresAt", nil).Is("it.restrictsAt", friday)
		g.Advance(2 * oneDay)
		g.powerless(eve, fay)
	})
}

func TestNobodyIsLetJoinWhereMembershipIsALentPower(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		hana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.open}}, kithtest.Allow("MANAGE_ROLES")).OK()
		assignUntil(hana, g.hub, ana.ID, hana.Role(g.hub, "Admin"), g.In(oneDay)).OK()
		failsSaying(t, ana.Prefer(g.hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true), "FORBIDDEN", "only until")
		failsSaying(t, ana.CreatePolicy(g.hub, forUsers(g.ben), kithtest.Allow("COMMUNITY_JOIN")), "FORBIDDEN", "only until")
		failsSaying(t, ana.ListEmails(g.open, g.eve.Email), "FORBIDDEN", "only until")
		ana.Prefer(g.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		ana.CreatePolicy(g.vault, forUsers(g.ben), kithtest.Allow("COMMUNITY_JOIN")).Is("it.expiresAt", nil)
	})
}

func TestAPowerIsLentHoweverItsHolderIsToLoseIt(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ben, oak := g.hana, g.ben, g.hana.Organization("oak")
		greeter := newRole(hana, g.hub, "Greeter", 15, "", kithtest.Within(kithtest.Allow("COMMUNITY_INVITE"), g.deep))
		hana.Bring(g.open, ben, "Member")
		invites, end := kithtest.Allow("COMMUNITY_INVITE"), g.In(oneDay)
		for name, lend := range map[string]func(*kithtest.Actor){
			"by-a-policy-below": func(who *kithtest.Actor) {
				hana.CreatePolicy(g.deep, kithtest.With(forUsers(who), V{"expiresAt": end}), invites).OK()
			},
			"by-the-membership-above": func(who *kithtest.Actor) {
				hana.Bring(g.deep, who, "Moderator")
				hana.Extend(g.hub, who.ID, end).OK()
			},
			"by-another-tree": func(who *kithtest.Actor) {
				hana.CreatePolicy(g.hub, V{"memberOf": []string{oak}}, invites).OK()
				hana.Bring(oak, who, "Member")
				hana.Extend(oak, who.ID, end).OK()
			},
		} {
			who := g.User(name)
			hana.Bring(g.hub, who, "Member")
			g.give(who, name, 30, kithtest.Allow("GRANT"))
			lend(who)
			roleEnds(t, assignUntil(who, g.open, ben.ID, greeter, nil), greeter, end)
			dropRole(hana, g.open, ben.ID, "Greeter").OK()
		}
	})
}

func TestCeilingReadsAConditionAndNotItsText(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		hana.AssignRole(g.hub, ana.ID, "Admin").OK()
		for _, name := range []string{"Finance", "Fin", "Audit 2"} {
			hana.CreateRole(g.hub, name, 30, "").OK()
		}
		hana.AddDomain(g.hub, "staff.example").OK()
		hana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.hub}},
			kithtest.When(`"\x46inance" in user.roles || user.roles.exists(r, r.startsWith("Audit")) || "Finland" in user.roles`, kithtest.Allow("DELETE")),
			kithtest.When(`resource.properties.external`, kithtest.Allow("DELETE"))).OK()
		ana.AssignRole(g.hub, ana.ID, "Finance").Fails("FORBIDDEN")
		ana.AssignRole(g.hub, ana.ID, "Audit 2").Fails("FORBIDDEN")
		ana.AssignRole(g.hub, ana.ID, "Fin").OK()
		ana.AddDomain(g.hub, "elm.example").OK()

		hana.CreatePolicy(g.hub, forUsers(ana), kithtest.When("!user. // who\n external", kithtest.Allow("DELETE"))).OK()
		ana.AddDomain(g.hub, "oak.example").Fails("FORBIDDEN")
		ana.Check(g.hub, "DELETE").Is("it", false)
	})
}
