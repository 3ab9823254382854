package tests

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestEveryWayInEndsALentPowerWithItsGivers(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		type V = kithtest.V
		hana, ana := g.hana, g.ana
		moderator := V{"roleID": hana.Role(g.hub, "Moderator")}
		invited, linked, applied, approved, plain := g.User("ida"), g.User("lin"), g.User("abe"), g.User("apu"), g.User("pat")

		assignMember(ana, kithtest.With(moderator, V{"communityID": g.vault, "contributorID": g.ben.ID})).OK()
		seatOf(g.ben, g.vault).Is("community.it.expiresAt", friday)

		invitation := ana.Mutate("inviteToCommunity", "InviteInput", kithtest.With(moderator, V{"communityID": g.hub, "invitees": []string{invited.Email}}),
			"{ invitation { id expiresAt membershipExpiresAt } }")
		invited.Accept(invitation.Is("it.0.invitation.membershipExpiresAt", friday).Is("it.0.invitation.expiresAt", friday).Str("it.0.invitation.id")).OK()

		code := ana.CreateLink(g.hub, moderator).Is("it.link.expiresAt", friday).Str("it.code")
		previewLink(linked, code).Is("it.membershipSeconds", seconds(oneDay))
		linked.Redeem(code).Is("it.membership.expiresAt", friday)
		hana.SetAdmission(g.hub, V{"invites": V{"requireApproval": true}}).OK()
		ana.Accept(approved.Redeem(hana.Link(g.hub, moderator)).Str("it.application.id")).OK()
		applied.Apply(g.hub).OK()
		assignMember(ana, kithtest.With(moderator, V{"communityID": g.hub, "contributorID": applied.ID})).OK()
		for _, who := range []*kithtest.Actor{invited, applied, approved} {
			seatOf(who, g.hub).Is("community.it.expiresAt", friday)
		}

		ana.Bring(g.hub, plain, "Member")
		seatOf(plain, g.hub).Is("community.it.expiresAt", nil)
		g.Advance(oneDay)
		g.powerless(g.ben, invited, linked, applied, approved)
	})
}

func TestAnInvitationGivesNoLongerThanItsSenderHasLeftWhenItIsAccepted(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		admin := g.hana.Role(g.hub, "Admin")
		g.hana.AssignRole(g.hub, g.ana.ID, "Admin").OK()
		input := kithtest.V{"communityID": g.hub, "invitees": []string{g.eve.ID}, "roleID": admin}
		invitation := g.ana.Mutate("inviteToCommunity", "InviteInput", input, "{ invitation { id } }").Str("it.0.invitation.id")
		assignUntil(g.hana, g.hub, g.ana.ID, admin, g.In(oneDay)).OK()
		g.eve.Accept(invitation).OK()
		g.can(g.eve, "GRANT", g.hub, g.open, g.deep, g.vault)
		g.Advance(oneDay)
		g.powerless(g.eve)
	})
}

func TestATemporaryOwnerInvitesAnOwnerOnlyForTheirOwnTime(t *testing.T) {
	untilFriday(t, "Owner", func(t *testing.T, g *grove, _ string) {
		g.ana.Bring(g.hub, g.eve, "Owner")
		g.eve.Check(g.hub, "DELETE").Is("it", true)
		g.Advance(oneDay)
		g.powerless(g.eve)
	})
}

func TestAMembershipThatAPolicyMakesAPowerIsLentToo(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, friday string) {
		g.hana.CreatePolicy(g.hub, kithtest.V{"memberOf": []string{g.vault}}, kithtest.Allow("MANAGE_ROLES")).OK()
		g.ana.Bring(g.vault, g.eve, "Member")
		seatOf(g.eve, g.vault).Is("community.it.expiresAt", friday)
		g.Advance(oneDay)
		g.powerless(g.eve)
	})
}

func TestAPlainLinkDoesNotMakeALentPowerLast(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *grove, _ string) {
		g.eve.Redeem(g.ana.Link(g.hub, kithtest.V{"roleID": g.hana.Role(g.hub, "Admin")})).OK()
		g.eve.Redeem(g.ana.Link(g.hub)).OK()
		g.Advance(oneDay)
		g.powerless(g.eve)
	})
}
