package roles

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func membersOf(communities ...string) kithtest.V { return kithtest.V{"memberOf": communities} }

func TestAWeakerDeputyCannotUnlockAPowerPastTheirOwnTime(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		type V = kithtest.V
		hana, ben, deputy := g.Hana, g.Ben, g.User("deputy")
		steps.CreatePolicy(hana, g.Hub, membersOf(g.Vault), kithtest.Allow("MANAGE_ROLES")).OK()
		steps.CreatePolicy(hana, g.Hub, forUsers(ben), kithtest.When("variables.lead", kithtest.Allow("MANAGE_ROLES"))).OK()
		g.Ana.Bring(g.Hub, deputy, "Moderator")

		kithtest.FailsSaying(t, steps.SetVariables(deputy, g.Hub, ben.ID, V{"lead": true}), "FORBIDDEN", "only until "+friday)
		deputy.Bring(g.Vault, ben, "Member")
		steps.SeatOf(ben, g.Vault).Is("community.it.expiresAt", friday)
		g.Advance(kithtest.OneDay)
		powerless(g, ben)

		steps.AssignRole(hana, g.Hub, g.Ana.ID, "Moderator").OK()
		steps.SetVariables(g.Ana, g.Hub, ben.ID, V{"lead": true}).OK()
	})
}

func TestVariablesThatComeWithARoleOrAMembershipAreLentToo(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		type V = kithtest.V
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		lead, held := steps.NewRole(hana, g.Hub, "Lead", 30, ""), g.Give(ben, "Held", 15)
		steps.CreatePolicy(hana, g.Hub, membersOf(g.Hub), kithtest.When("variables.lead", kithtest.Allow("GRANT"))).OK()
		steps.CreatePolicy(hana, g.Hub, V{"roleIDs": []string{lead}, "memberOf": []string{g.Vault}, "variables": V{"lead": true}}).OK()
		steps.CreatePolicy(hana, g.Hub, V{"roleIDs": []string{held}, "variables": V{"lead": false}}).OK()

		steps.RoleEnds(t, steps.AssignUntil(ana, g.Hub, ben.ID, lead, nil), lead, friday)
		ana.Bring(g.Vault, ben, "Member")
		steps.SeatOf(ben, g.Vault).Is("community.it.expiresAt", friday)
		kithtest.FailsSaying(t, steps.DropRole(ana, g.Hub, ben.ID, "Held"), "FORBIDDEN", "only until")
	})
}

func TestAMembershipThatKeepsAPolicysPowerAliveIsLent(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		hana, ana, ben, eve, fay := g.Hana, g.Ana, g.Ben, g.Eve, g.User("fay")
		steps.CreatePolicy(hana, g.Hub, forUsers(ben, fay), kithtest.Allow("GRANT")).OK()
		steps.ExtendMembership(hana, g.Hub, ben.ID, g.In(time.Hour)).OK()
		steps.ExtendMembership(ana, g.Hub, ben.ID, nil).Is("it.expiresAt", friday)
		ana.Bring(g.Hub, fay, "Member")
		steps.SeatOf(fay, g.Hub).Is("community.it.expiresAt", friday)

		// Her role ends first, but the policy is for any member.
		steps.CreatePolicy(hana, g.Hub, membersOf(g.Vault), kithtest.Allow("MANAGE_ROLES")).OK()
		hana.Bring(g.Vault, eve, "Member")
		steps.AssignUntil(hana, g.Vault, eve.ID, hana.Role(g.Hub, "Member"), g.In(time.Hour)).OK()
		steps.ExtendMembership(hana, g.Vault, eve.ID, g.In(time.Hour)).OK()
		steps.ExtendMembership(ana, g.Vault, eve.ID, nil).Is("it.expiresAt", friday)
		g.Advance(kithtest.OneDay)
		powerless(g, ben, eve, fay)
	})
}

func TestAnInvitationDoesNotSaveAnotherRoleFromTurningReadOnly(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, _ string) {
		type V = kithtest.V
		steps.SetCleanup(g.Hana, g.Hub, "INVITE", "RESTRICT", "afterSeconds", kithtest.Seconds(time.Hour))
		g.Ana.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.Hub, "invitees": []string{g.Eve.ID}}, "{ outcome }").OK()
		steps.Redeem(g.Eve, steps.NewLink(g.Hana, g.Hub, V{"roleID": g.Hana.Role(g.Hub, "Moderator")})).OK()
		g.Can(g.Eve, "GRANT", g.Hub, g.Open, g.Deep, g.Vault)
		g.Advance(kithtest.OneDay)
		powerless(g, g.Eve)
		g.Can(g.Eve, "SEND_MESSAGES", g.Hub)
	})
}

func TestTheRightToJoinDoesNotOutliveItselfAsAPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		steps.CreatePolicy(hana, g.Hub, membersOf(g.Open), kithtest.Allow("MANAGE_ROLES")).OK()
		kithtest.FailsSaying(t, steps.CreatePolicy(ana, g.Open, forUsers(g.Eve), kithtest.Allow("COMMUNITY_JOIN", "GRANT")), "FORBIDDEN", "only until")
		joiner := steps.NewRole(hana, g.Hub, "Joiner", 30, "", kithtest.Allow("COMMUNITY_JOIN"))
		kithtest.FailsSaying(t, steps.AssignUntil(ana, g.Hub, ben.ID, joiner, g.In(time.Hour)), "FORBIDDEN", "only until")

		steps.CreatePolicy(hana, g.Hub, kithtest.With(forUsers(ben), kithtest.V{"expiresAt": friday}), kithtest.Allow("*")).OK()
		ben.Join(g.Open).OK()
		steps.SeatOf(ben, g.Open).Is("community.it.expiresAt", friday)

		// Someone who was given only a time in which to join stays.
		steps.CreatePolicy(hana, g.Open, kithtest.With(forUsers(g.Eve), kithtest.V{"expiresAt": friday}), kithtest.Allow("COMMUNITY_JOIN")).OK()
		g.Eve.Join(g.Open).OK()
		steps.SeatOf(g.Eve, g.Open).Is("community.it.expiresAt", nil)
	})
}

func TestARoleThatIsOnOfferCountsAsHeldThere(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, _ string) {
		type V = kithtest.V
		linked, invited := steps.NewRole(g.Hana, g.Hub, "Linked", 30, ""), steps.NewRole(g.Hana, g.Hub, "Invited", 30, "")
		steps.NewLink(g.Hana, g.Vault, V{"roleID": linked})
		g.Hana.Mutate("inviteToCommunity", "InviteInput", V{"communityID": g.Vault, "invitees": []string{g.Eve.ID}, "roleID": invited}, "{ outcome }").OK()
		// This gives her UPDATE for good, but not in the vault.
		g.Give(g.Ana, "Editor", 30, kithtest.Allow("UPDATE"))
		steps.SetPermissions(g.Ana, steps.NewRole(g.Hana, g.Hub, "Spare", 30, ""), kithtest.Allow("UPDATE")).OK()
		for _, role := range []string{linked, invited} {
			kithtest.FailsSaying(t, steps.SetPermissions(g.Ana, role, kithtest.Allow("UPDATE")), "FORBIDDEN", "only until")
		}
	})
}

func TestAPowerThatWaitsForARoleOrAVariableLeavesMembershipPlain(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		hana, ana, fay := g.Hana, g.Ana, g.User("fay")
		steps.CreatePolicy(hana, g.Hub, membersOf(g.Hub), kithtest.When(`"Lead" in user.roles || variables.lead`, kithtest.Allow("GRANT"))).OK()
		ana.Bring(g.Hub, g.Eve, "Member")
		steps.SeatOf(g.Eve, g.Hub).Is("community.it.expiresAt", nil)
		steps.ListEmails(ana, g.Hub, "cy@elm.example").OK()

		steps.CreatePolicy(hana, g.Hub, membersOf(g.Hub), kithtest.When(`!("Muted" in user.roles)`, kithtest.Allow("UPDATE"))).OK()
		ana.Bring(g.Hub, fay, "Member")
		steps.SeatOf(fay, g.Hub).Is("community.it.expiresAt", friday)
	})
}

func TestATemporaryAdminTakesAddressesOffAListThatGivesAPower(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, _ string) {
		type V = kithtest.V
		moderator := V{"autoRoleID": g.Hana.Role(g.Hub, "Moderator")}
		steps.SetAdmission(g.Hana, g.Hub, V{"emailList": moderator}).OK()
		steps.ListEmails(g.Hana, g.Hub, "cy@elm.example di@elm.example").OK()
		unlist := func(address string) kithtest.Result {
			return g.Ana.Do(`mutation($id: ID!, $emails: [String!]!) { it: removeEmailsFromList(communityID: $id, emails: $emails) }`, V{"id": g.Hub, "emails": []string{address}})
		}
		unlist("cy@elm.example").Is("it", 1)
		// Off the list, Di would get the domain's role.
		steps.AttestedDomain(g.Hana, g.Hub, "elm.example", moderator)
		kithtest.FailsSaying(t, unlist("di@elm.example"), "FORBIDDEN", "only until")
	})
}
