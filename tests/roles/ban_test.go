package roles

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestBansCloseEveryWayIn(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, eve := g.Hana, g.Ana, g.Eve
		hana.Prefer(g.Hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		hana.Bring(g.Open, ana, "Member")
		code := hana.Mutate("createInviteLink", "CreateInviteLinkInput", kithtest.V{"communityID": g.Hub}, "{ code }").Str("it.code")
		redeem := kithtest.Mutation(`redeemInviteLink(code: %q) { membership { id } }`, code)
		for _, who := range []*kithtest.Actor{ana, eve} {
			byID, byAddress := hana.Invite(g.Vault, who.ID).Str("it.0.invitation.id"), hana.Invite(g.Deep, who.Email).Str("it.0.invitation.id")
			steps.Ban(hana, g.Hub, who.ID).Is("it", who.ID)
			kithtest.Same(t, steps.Privileges(who, g.Hub))
			kithtest.FailsSaying(t, who.Join(g.Hub), "FORBIDDEN", "ban")
			who.Apply(g.Hub).Fails("FORBIDDEN")
			who.Do(redeem).Fails("FORBIDDEN")
			who.Accept(byID).Fails("REQUEST_CLOSED")
			who.Accept(byAddress).Fails("NOT_FOUND")
			steps.AssignMember(g.Admin(), kithtest.V{"communityID": g.Open, "contributorID": who.ID}).Fails("FORBIDDEN")
		}
		kithtest.Same(t, steps.Members(hana, g.Hub), hana.ID, g.Ben.ID)
		for _, below := range []string{g.Open, g.Deep, g.Vault} {
			if members := steps.Members(hana, below); kithtest.Occurrences(members, ana.ID)+kithtest.Occurrences(members, eve.ID) > 0 {
				t.Errorf("someone banned is a member of %s", below)
			}
		}

		steps.Unban(hana, g.Hub, eve.ID).OK()
		steps.Unban(hana, g.Hub, ana.ID).OK()
		kithtest.Same(t, steps.Members(hana, g.Hub), hana.ID, g.Ben.ID)
		ana.Join(g.Hub).OK()
		eve.Do(redeem).OK()
	})
}

func TestBansReachBotsAndWhatLiesBelow(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		hana.Prefer(g.Hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		bot, oak := steps.NewBot(ana, "helper", nil), ana.Organization("oak")
		for _, id := range []string{bot.ID, oak} {
			steps.AssignMember(g.Admin(), kithtest.V{"communityID": g.Hub, "contributorID": id}).OK()
		}
		bot.Join(g.Open).OK()
		hana.Do(kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: "Spam")`, g.Open, ana.ID)).OK()
		steps.Ban(hana, g.Open, ana.ID).OK()
		hana.Community(g.Open, "bans { nodes { contributor { id } reason createdBy { id } } }").
			Is("community.bans.nodes.#.[contributor.id,reason,createdBy.id]", [][]string{{ana.ID, "Spam", hana.ID}})
		g.Can(ana, "READ", g.Hub)
		g.Can(bot, "READ", g.Hub)
		if kithtest.Occurrences(steps.Members(hana, g.Open), bot.ID) > 0 {
			t.Error("the bot is still a member")
		}
		forOak := kithtest.V{"communityID": g.Open, "contributorID": oak}
		ana.Mutate("joinCommunity", "JoinCommunityInput", forOak, "{ id }").Fails("FORBIDDEN")

		steps.Unban(hana, g.Deep, ana.ID).OK() // The ban was not imposed there.
		g.Can(ana, "READ", g.Hub)
		steps.Unban(hana, g.Open, ana.ID).OK()
		g.Can(bot, "READ", g.Hub, g.Open, g.Deep)
		ana.Mutate("joinCommunity", "JoinCommunityInput", forOak, "{ id }").OK()
	})
}

func TestBansNeedAHigherPosition(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		steps.AssignRole(hana, g.Hub, ana.ID, "Moderator").OK()
		steps.AssignRole(hana, g.Hub, ben.ID, "Moderator").OK()
		for _, who := range []*kithtest.Actor{hana, ana, ben} {
			steps.Ban(ana, g.Open, who.ID).Fails("FORBIDDEN")
		}
		steps.Ban(ana, g.Hub, "nobody").Fails("NOT_FOUND")
		steps.Ban(hana, g.Hub, hana.ID).Fails("LAST_OWNER")
		steps.AssignRole(hana, g.Hub, ben.ID, "Owner").OK()
		steps.Ban(hana, g.Hub, hana.ID).Fails("BAD_USER_INPUT")
		steps.Ban(hana, g.Hub, ben.ID).OK()
		steps.Ban(hana, g.Open, ana.ID).OK()
		steps.Unban(ana, g.Open, ana.ID).Fails("FORBIDDEN")
		kithtest.Same(t, steps.Members(hana, g.Hub), hana.ID, ana.ID)
	})
}

func TestLiftingABanObeysTheCeiling(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		type V = kithtest.V
		hana, ana, ben, eve := g.Hana, g.Ana, g.Ben, g.Eve
		steps.AssignRole(hana, g.Hub, ana.ID, "Moderator").OK()
		refused := func(community string, who *kithtest.Actor, words string) {
			t.Helper()
			steps.Ban(hana, community, who.ID).OK()
			kithtest.FailsSaying(t, steps.Unban(ana, community, who.ID), "FORBIDDEN", words)
		}

		// A role held above, by the member and then by their bot.
		sweeper := g.Give(ben, "Sweeper", 30, kithtest.Allow("DELETE"))
		refused(g.Open, ben, `"privilege":"DELETE"`)
		g.Can(ben, "DELETE", g.Hub)
		steps.Ban(hana, g.Vault, ben.ID).OK()
		steps.Unban(ana, g.Vault, ben.ID).OK() // The role does not reach there.
		bot := steps.NewBot(ben, "helper", nil)
		steps.AssignMember(g.Admin(), V{"communityID": g.Hub, "contributorID": bot.ID, "roleID": sweeper}).OK()
		steps.DropRole(hana, g.Hub, ben.ID, "Sweeper").OK()
		refused(g.Open, ben, `"privilege":"DELETE"`)
		steps.RemoveMember(hana, g.Hub, bot.ID).OK()
		steps.Unban(ana, g.Open, ben.ID).OK()

		// A policy. One for a group counts whoever is in it, or a refusal would tell.
		oak, club := eve.Organization("oak"), steps.NewGroup(hana, "Club")
		for _, binding := range []V{forUsers(eve), {"memberOf": []string{oak}}, {"memberOf": []string{club}}} {
			policy := steps.CreatePolicy(hana, g.Deep, binding, kithtest.Allow("export")).Str("it.id")
			refused(g.Hub, eve, `"privilege":"export"`)
			steps.DeletePolicy(hana, policy).OK()
		}

		// The role that joining would bring.
		steps.SetAdmission(hana, g.Vault, V{"defaultRoleID": hana.Role(g.Hub, "Admin")}).OK()
		steps.Unban(ana, g.Hub, eve.ID).OK()
		steps.ListEmails(hana, g.Vault, eve.Email).OK()
		refused(g.Hub, eve, "above your own")
		kithtest.FailsSaying(t, steps.Unban(ana, g.Hub, eve.ID), "FORBIDDEN", "Lifting this ban")
		steps.SetAdmission(hana, g.Vault, V{"emailList": V{"enabled": false}}).OK()
		steps.Unban(ana, g.Hub, eve.ID).OK()
		steps.SetAdmission(hana, g.Vault, V{
			"emailList": V{"enabled": true}, "defaultRoleID": hana.Role(g.Hub, "Guest"),
			"roleRules": []V{{"method": "INVITE", "priority": 1, "roleID": hana.Role(g.Hub, "Admin")}},
		}).OK()
		steps.Ban(hana, g.Hub, eve.ID).OK()
		steps.Unban(ana, g.Hub, eve.ID).OK()

		// With no domain at all, the override makes a listed address match a domain's role rule.
		steps.SetAdmission(hana, g.Vault, V{
			"domains":   V{"enabled": true, "allowEmailOverride": true},
			"roleRules": []V{{"method": "DOMAIN", "priority": 1, "roleID": hana.Role(g.Hub, "Admin")}},
		}).OK()
		refused(g.Hub, eve, "above your own")
		steps.SetAdmission(hana, g.Vault, V{"emailList": V{"expiresAt": g.In(time.Hour)}}).OK()
		g.Advance(time.Hour)
		steps.Unban(ana, g.Hub, eve.ID).OK()

		// A challenge's own Moderator may undo an ordinary ban.
		hana.Prefer(g.Hub, "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true).OK()
		hana.Bring(g.Open, eve, "Moderator")
		steps.Ban(eve, g.Open, ben.ID).OK()
		steps.Unban(eve, g.Open, ben.ID).OK()
		ben.Join(g.Open).OK()
	})
}

func TestLiftingABanTellsNothingOfTheEmailList(t *testing.T) {
	fixture.InGrove(t, func(_ *testing.T, g *fixture.Grove) {
		steps.SetAdmission(g.Hana, g.Hub, kithtest.V{"defaultRoleID": g.Hana.Role(g.Hub, "Guest")}).OK()
		steps.ListEmails(g.Hana, g.Hub, g.Eve.Email).OK()
		g.Give(g.Ana, "Doorkeeper", 50, kithtest.Allow("GRANT", "READ"))
		steps.DropRole(g.Hana, g.Hub, g.Ana.ID, "Member").OK()
		for _, who := range []*kithtest.Actor{g.Eve, g.User("unlisted")} {
			steps.Ban(g.Hana, g.Hub, who.ID).OK()
			steps.Unban(g.Ana, g.Hub, who.ID).OK()
		}
	})
}
