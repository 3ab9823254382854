package tests

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func membersOf(communities ...string) kithtest.V { return kithtest.V{"memberOf": communities} }

func TestAWeakerDeputyCannotUnlockAPowerPastTheirOwnTime(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		type V = kithtest.V
		hana, ben, deputy := g.hana, g.ben, g.User("deputy")
		hana.CreatePolicy(g.hub, membersOf(g.vault), kithtest.Allow("MANAGE_ROLES")).OK()
		hana.CreatePolicy(g.hub, forUsers(ben), kithtest.When("variables.lead", kithtest.Allow("MANAGE_ROLES"))).OK()
		g.ana.Bring(g.hub, deputy, "Moderator")

		failsSaying(t, deputy.SetVariables(g.hub, ben.ID, V{"lead": true}), "FORBIDDEN", "only until "+friday)
		deputy.Bring(g.vault, ben, "Member")
		seatOf(ben, g.vault).Is("community.it.expiresAt", friday)
		g.Advance(oneDay)
		g.powerless(ben)

		hana.AssignRole(g.hub, g.ana.ID, "Moderator").OK()
		g.ana.SetVariables(g.hub, ben.ID, V{"lead": true}).OK()
	})
}

func TestVariablesThatComeWithARoleOrAMembershipAreLentToo(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		type V = kithtest.V
		hana, ana, ben := g.hana, g.ana, g.ben
		lead, held := newRole(hana, g.hub, "Lead", 30, ""), g.give(ben, "Held", 15)
		hana.CreatePolicy(g.hub, membersOf(g.hub), kithtest.When("variables.lead", kithtest.Allow("GRANT"))).OK()
		hana.CreatePolicy(g.hub, V{"roleIDs": []string{lead}, "memberOf": []string{g.vault}, "variables": V{"lead": true}}).OK()
		hana.CreatePolicy(g.hub, V{"roleIDs": []string{held}, "variables": V{"lead": false}}).OK()

		roleEnds(t, assignUntil(ana, g.hub, ben.ID, lead, nil), lead, friday)
		ana.Bring(g.vault, ben, "Member")
		seatOf(ben, g.vault).Is("community.it.expiresAt", friday)
		failsSaying(t, dropRole(ana, g.hub, ben.ID, "Held"), "FORBIDDEN", "only until")
	})
}

func TestAMembershipThatKeepsAPolicysPowerAliveIsLent(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		hana, ana, ben, eve, fay := g.hana, g.ana, g.ben, g.eve, g.User("fay")
		hana.CreatePolicy(g.hub, forUsers(ben, fay), kithtest.Allow("GRANT")).OK()
		hana.Extend(g.hub, ben.ID, g.In(time.Hour)).OK()
		ana.Extend(g.hub, ben.ID, nil).Is("it.expiresAt", friday)
		ana.Bring(g.hub, fay, "Member")
		seatOf(fay, g.hub).Is("community.it.expiresAt", friday)

		// Her role ends first, but the policy is for any member.
		hana.CreatePolicy(g.hub, membersOf(g.vault), kithtest.Allow("MANAGE_ROLES")).OK()
		hana.Bring(g.vault, eve, "Member")
		assignUntil(hana, g.vault, eve.ID, hana.Role(g.hub, "Member"), g.In(time.Hour)).OK()
		hana.Extend(g.vault, eve.ID, g.In(time.Hour)).OK()
		ana.Extend(g.vault, eve.ID, nil).Is("it.expiresAt", friday)
		g.Advance(oneDay)
		g.powerless(ben, eve, fay)
	})
}

func TestAnInvitationDoesNotSaveAnotherRoleFromTurningReadOnly(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, _ string) {
		type V = kithtest.V
		setCleanup(g.hana, g.hub, "INVITE", "RESTRICT", "afterSeconds", seconds(time.Hour))
		g.ana.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.hub, "invitees": []string{g.eve.ID}}, "{ outcome }").OK()
		g.eve.Redeem(g.hana.Link(g.hub, V{"roleID": g.hana.Role(g.hub, "Moderator")})).OK()
		g.can(g.eve, "GRANT", g.hub, g.open, g.deep, g.vault)
		g.Advance(oneDay)
		g.powerless(g.eve)
		g.can(g.eve, "SEND_MESSAGES", g.hub)
	})
}

func TestTheRightToJoinDoesNotOutliveItselfAsAPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		hana, ana, ben := g.hana, g.ana, g.ben
		hana.CreatePolicy(g.hub, membersOf(g.open), kithtest.Allow("MANAGE_ROLES")).OK()
		failsSaying(t, ana.CreatePolicy(g.open, forUsers(g.eve), kithtest.Allow("COMMUNITY_JOIN", "GRANT")), "FORBIDDEN", "only until")
		joiner := newRole(hana, g.hub, "Joiner", 30, "", kithtest.Allow("COMMUNITY_JOIN"))
		failsSaying(t, assignUntil(ana, g.hub, ben.ID, joiner, g.In(time.Hour)), "FORBIDDEN", "only until")

		hana.CreatePolicy(g.hub, kithtest.With(forUsers(ben), kithtest.V{"expiresAt": friday}), kithtest.Allow("*")).OK()
		ben.Join(g.open).OK()
		seatOf(ben, g.open).Is("community.it.expiresAt", friday)

		// Someone who was given only a time in which to join stays.
		hana.CreatePolicy(g.open, kithtest.With(forUsers(g.eve), kithtest.V{"expiresAt": friday}), kithtest.Allow("COMMUNITY_JOIN")).OK()
		g.eve.Join(g.open).OK()
		seatOf(g.eve, g.open).Is("community.it.expiresAt", nil)
	})
}

func TestARoleThatIsOnOfferCountsAsHeldThere(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, _ string) {
		type V = kithtest.V
		linked, invited := newRole(g.hana, g.hub, "Linked", 30, ""), newRole(g.hana, g.hub, "Invited", 30, "")
		g.hana.Link(g.vault, V{"roleID": linked})
		g.hana.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.vault, "invitees": []string{g.eve.ID}, "roleID": invited}, "{ outcome }").OK()
		// This gives her UPDATE for good, but not in the vault.
		g.give(g.ana, "Editor", 30, kithtest.Allow("UPDATE"))
		g.ana.SetPermissions(newRole(g.hana, g.hub, "Spare", 30, ""), kithtest.Allow("UPDATE")).OK()
		for _, role := range []string{linked, invited} {
			failsSaying(t, g.ana.SetPermissions(role, kithtest.Allow("UPDATE")), "FORBIDDEN", "only until")
		}
	})
}

func TestAPowerThatWaitsForARoleOrAVariableLeavesMembershipPlain(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		hana, ana, fay := g.hana, g.ana, g.User("fay")
		hana.CreatePolicy(g.hub, membersOf(g.hub), kithtest.When(`"Lead" in user.roles || variables.lead`, kithtest.Allow("GRANT"))).OK()
		ana.Bring(g.hub, g.eve, "Member")
		seatOf(g.eve, g.hub).Is("community.it.expiresAt", nil)
		ana.ListEmails(g.hub, "cy@elm.example").OK()

		hana.CreatePolicy(g.hub, membersOf(g.hub), kithtest.When(`!("Muted" in user.roles)`, kithtest.Allow("UPDATE"))).OK()
		ana.Bring(g.hub, fay, "Member")
		seatOf(fay, g.hub).Is("community.it.expiresAt", friday)
	})
}

func TestATemporaryAdminTakesAddressesOffAListThatGivesAPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, _ string) {
		type V = kithtest.V
		moderator := V{"autoRoleID": g.hana.Role(g.hub, "Moderator")}
		g.hana.SetAdmission(g.hub, V{"emailList": moderator}).OK()
		g.hana.ListEmails(g.hub, "cy@elm.example di@elm.example").OK()
		unlist := func(address string) kithtest.Result {
			return g.ana.Do(`mutation($id: ID!, $emails: [String!]!) { it: removeEmailsFromList(communityID: $id, emails: $emails) }`, V{"id": g.hub, "emails": []string{address}})
		}
		unlist("cy@elm.example").Is("it", 1)
		// Off the list, Di would get the domain's role.
		g.hana.AttestedDomain(g.hub, "elm.example", moderator)
		failsSaying(t, unlist("di@elm.example"), "FORBIDDEN", "only until")
	})
}
