package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestBansCloseEveryWayIn(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, eve := g.hana, g.ana, g.eve
		hana.Prefer(g.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.Bring(g.open, ana, "Member")
		code := hana.Mutate("createInviteLink", "CreateInviteLinkInput", kithtest.V{"communityID": g.hub}, "{ code }").Str("it.code")
		redeem := mutation(`redeemInviteLink(code: %q) { membership { id } }`, code)
		for _, who := range []*kithtest.Actor{ana, eve} {
			byID, byAddress := hana.Invite(g.vault, who.ID).Str("it.0.invitation.id"), hana.Invite(g.deep, who.Email).Str("it.0.invitation.id")
			hana.Ban(g.hub, who.ID).Is("it", who.ID)
			kithtest.Same(t, who.Privileges(g.hub))
			failsSaying(t, who.Join(g.hub), "FORBIDDEN", "ban")
			who.Apply(g.hub).Fails("FORBIDDEN")
			who.Do(redeem).Fails("FORBIDDEN")
			who.Accept(byID).Fails("REQUEST_CLOSED")
			who.Accept(byAddress).Fails("NOT_FOUND")
			assignMember(g.Admin(), kithtest.V{"communityID": g.open, "contributorID": who.ID}).Fails("FORBIDDEN")
		}
		kithtest.Same(t, hana.Members(g.hub), hana.ID, g.ben.ID)
		for _, below := range []string{g.open, g.deep, g.vault} {
			if members := hana.Members(below); occurrences(members, ana.ID)+occurrences(members, eve.ID) > 0 {
				t.Errorf("someone banned is a member of %s", below)
			}
		}

		hana.Unban(g.hub, eve.ID).OK()
		hana.Unban(g.hub, ana.ID).OK()
		kithtest.Same(t, hana.Members(g.hub), hana.ID, g.ben.ID)
		ana.Join(g.hub).OK()
		eve.Do(redeem).OK()
	})
}

func TestBansReachBotsAndWhatLiesBelow(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		hana.Prefer(g.hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		bot, oak := ana.Bot("helper", nil), ana.Organization("oak")
		for _, id := range []string{bot.ID, oak} {
			assignMember(g.Admin(), kithtest.V{"communityID": g.hub, "contributorID": id}).OK()
		}
		bot.Join(g.open).OK()
		hana.Do(mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Spam")`, g.open, ana.ID)).OK()
		hana.Ban(g.open, ana.ID).OK()
		hana.Community(g.open, "bans { nodes { contributor { id } reason createdBy { id } } }").
			Is("community.bans.nodes.#.[contributor.id,reason,createdBy.id]", [][]string{{ana.ID, "Spam", hana.ID}})
		g.can(ana, "READ", g.hub)
		g.can(bot, "READ", g.hub)
		if occurrences(hana.Members(g.open), bot.ID) > 0 {
			t.Error("the bot is still a member")
		}
		forOak := kithtest.V{"communityID": g.open, "contributorID": oak}
		ana.Mutate("joinCommunity", "JoinCommunityInput", forOak, "{ id }").Fails("FORBIDDEN")

		hana.Unban(g.deep, ana.ID).OK() // The ban was not imposed there.
		g.can(ana, "READ", g.hub)
		hana.Unban(g.open, ana.ID).OK()
		g.can(bot, "READ", g.hub, g.open, g.deep)
		ana.Mutate("joinCommunity", "JoinCommunityInput", forOak, "{ id }").OK()
	})
}

func TestBansNeedAHigherPosition(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana, ben := g.hana, g.ana, g.ben
		hana.AssignRole(g.hub, ana.ID, "Moderator").OK()
		hana.AssignRole(g.hub, ben.ID, "Moderator").OK()
		for _, who := range []*kithtest.Actor{hana, ana, ben} {
			ana.Ban(g.open, who.ID).Fails("FORBIDDEN")
		}
		ana.Ban(g.hub, "nobody").Fails("NOT_FOUND")
		hana.Ban(g.hub, hana.ID).Fails("LAST_OWNER")
		hana.AssignRole(g.hub, ben.ID, "Owner").OK()
		hana.Ban(g.hub, hana.ID).Fails("BAD_USER_INPUT")
		hana.Ban(g.hub, ben.ID).OK()
		hana.Ban(g.open, ana.ID).OK()
		ana.Unban(g.open, ana.ID).Fails("FORBIDDEN")
		kithtest.Same(t, hana.Members(g.hub), hana.ID, ana.ID)
	})
}

func TestLiftingABanObeysTheCeiling(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		type V = kithtest.V
		hana, ana, ben, eve := g.hana, g.ana, g.ben, g.eve
		hana.AssignRole(g.hub, ana.ID, "Moderator").OK()
		refused := func(community string, who *kithtest.Actor, words string) {
			t.Helper()
			hana.Ban(community, who.ID).OK()
			failsSaying(t, ana.Unban(community, who.ID), "FORBIDDEN", words)
		}

		// A role held above, by the member and then by their bot.
		sweeper := g.give(ben, "Sweeper", 30, kithtest.Allow("DELETE"))
		refused(g.open, ben, `"privilege":"DELETE"`)
		g.can(ben, "DELETE", g.hub)
		hana.Ban(g.vault, ben.ID).OK()
		ana.Unban(g.vault, ben.ID).OK() // The role does not reach there.
		bot := ben.Bot("helper", nil)
		assignMember(g.Admin(), V{"communityID": g.hub, "contributorID": bot.ID, "roleID": sweeper}).OK()
		dropRole(hana, g.hub, ben.ID, "Sweeper").OK()
		refused(g.open, ben, `"privilege":"DELETE"`)
		hana.Remove(g.hub, bot.ID).OK()
		ana.Unban(g.open, ben.ID).OK()

		// A policy. One for a group counts whoever is in it, or a refusal would tell.
		oak, club := eve.Organization("oak"), hana.Group("Club")
		for _, binding := range []V{forUsers(eve), {"memberOf": []string{oak}}, {"memberOf": []string{club}}} {
			policy := hana.CreatePolicy(g.deep, binding, kithtest.Allow("export")).Str("it.id")
			refused(g.hub, eve, `"privilege":"export"`)
			hana.DeletePolicy(policy).OK()
		}

		// The role that joining would bring.
		hana.SetAdmission(g.vault, V{"defaultRoleID": hana.Role(g.hub, "Admin")}).OK()
		ana.Unban(g.hub, eve.ID).OK()
		hana.ListEmails(g.vault, eve.Email).OK()
		refused(g.hub, eve, "above your own")
		failsSaying(t, ana.Unban(g.hub, eve.ID), "FORBIDDEN", "Lifting this ban")
		hana.SetAdmission(g.vault, V{"emailList": V{"enabled": false}}).OK()
		ana.Unban(g.hub, eve.ID).OK()
		hana.SetAdmission(g.vault, V{
			"emailList": V{"enabled": true}, "defaultRoleID": hana.Role(g.hub, "Guest"),
			"roleRules": []V{{"method": "INVITE", "priority": 1, "roleID": hana.Role(g.hub, "Admin")}},
		}).OK()
		hana.Ban(g.hub, eve.ID).OK()
		ana.Unban(g.hub, eve.ID).OK()

		// With no domain at all, the override makes a listed address match a domain's role rule.
		hana.SetAdmission(g.vault, V{
			"domains":   V{"enabled": true, "allowEmailOverride": true},
			"roleRules": []V{{"method": "DOMAIN", "priority": 1, "roleID": hana.Role(g.hub, "Admin")}},
		}).OK()
		refused(g.hub, eve, "above your own")
		hana.SetAdmission(g.vault, V{"emailList": V{"expiresAt": g.In(time.Hour)}}).OK()
		g.Advance(time.Hour)
		ana.Unban(g.hub, eve.ID).OK()

		// A challenge's own Moderator may undo an ordinary ban.
		hana.Prefer(g.hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		hana.Bring(g.open, eve, "Moderator")
		eve.Ban(g.open, ben.ID).OK()
		eve.Unban(g.open, ben.ID).OK()
		ben.Join(g.open).OK()
	})
}

func TestLiftingABanTellsNothingOfTheEmailList(t *testing.T) {
	inGrove(t, func(_ *testing.T, g *grove) {
		g.hana.SetAdmission(g.hub, kithtest.V{"defaultRoleID": g.hana.Role(g.hub, "Guest")}).OK()
		g.hana.ListEmails(g.hub, g.eve.Email).OK()
		g.give(g.ana, "Doorkeeper", 50, kithtest.Allow("GRANT", "READ"))
		dropRole(g.hana, g.hub, g.ana.ID, "Member").OK()
		for _, who := range []*kithtest.Actor{g.eve, g.User("unlisted")} {
			g.hana.Ban(g.hub, who.ID).OK()
			g.ana.Unban(g.hub, who.ID).OK()
		}
	})
}
