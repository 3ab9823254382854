package roles

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestEveryWayInEndsALentPowerWithItsGivers(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		type V = kithtest.V
		hana, ana := g.Hana, g.Ana
		moderator := V{"roleID": hana.Role(g.Hub, "Moderator")}
		invited, linked, applied, approved, plain := g.User("ida"), g.User("lin"), g.User("abe"), g.User("apu"), g.User("pat")

		steps.AssignMember(ana, kithtest.With(moderator, V{"communityID": g.Vault, "contributorID": g.Ben.ID})).OK()
		steps.SeatOf(g.Ben, g.Vault).Is("community.it.expiresAt", friday)

		invitation := ana.Mutate("inviteToCommunity", "InviteInput", kithtest.With(moderator, V{"communityID": g.Hub, "invitees": []string{invited.Email}}),
			"{ invitation { id expiresAt membershipExpiresAt } }")
		invited.Accept(invitation.Is("it.0.invitation.membershipExpiresAt", friday).Is("it.0.invitation.expiresAt", friday).Str("it.0.invitation.id")).OK()

		code := steps.CreateLink(ana, g.Hub, moderator).Is("it.link.expiresAt", friday).Str("it.code")
		steps.PreviewLink(linked, code).Is("it.membershipSeconds", kithtest.Seconds(kithtest.OneDay))
		steps.Redeem(linked, code).Is("it.membership.expiresAt", friday)
		steps.SetAdmission(hana, g.Hub, V{"invites": V{"requireApproval": true}}).OK()
		ana.Accept(steps.Redeem(approved, steps.NewLink(hana, g.Hub, moderator)).Str("it.application.id")).OK()
		applied.Apply(g.Hub).OK()
		steps.AssignMember(ana, kithtest.With(moderator, V{"communityID": g.Hub, "contributorID": applied.ID})).OK()
		for _, who := range []*kithtest.Actor{invited, applied, approved} {
			steps.SeatOf(who, g.Hub).Is("community.it.expiresAt", friday)
		}

		ana.Bring(g.Hub, plain, "Member")
		steps.SeatOf(plain, g.Hub).Is("community.it.expiresAt", nil)
		g.Advance(kithtest.OneDay)
		powerless(g, g.Ben, invited, linked, applied, approved)
	})
}

func TestAnInvitationGivesNoLongerThanItsSenderHasLeftWhenItIsAccepted(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		admin := g.Hana.Role(g.Hub, "Admin")
		steps.AssignRole(g.Hana, g.Hub, g.Ana.ID, "Admin").OK()
		input := kithtest.V{"communityID": g.Hub, "invitees": []string{g.Eve.ID}, "roleID": admin}
		invitation := g.Ana.Mutate("inviteToCommunity", "InviteInput", input, "{ invitation { id } }").Str("it.0.invitation.id")
		steps.AssignUntil(g.Hana, g.Hub, g.Ana.ID, admin, g.In(kithtest.OneDay)).OK()
		g.Eve.Accept(invitation).OK()
		g.Can(g.Eve, "GRANT", g.Hub, g.Open, g.Deep, g.Vault)
		g.Advance(kithtest.OneDay)
		powerless(g, g.Eve)
	})
}

func TestATemporaryOwnerInvitesAnOwnerOnlyForTheirOwnTime(t *testing.T) {
	untilFriday(t, "Owner", func(t *testing.T, g *fixture.Grove, _ string) {
		g.Ana.Bring(g.Hub, g.Eve, "Owner")
		steps.Check(g.Eve, g.Hub, "DELETE").Is("it", true)
		g.Advance(kithtest.OneDay)
		powerless(g, g.Eve)
	})
}

func TestAMembershipThatAPolicyMakesAPowerIsLentToo(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, friday string) {
		steps.CreatePolicy(g.Hana, g.Hub, kithtest.V{"memberOf": []string{g.Vault}}, kithtest.Allow("MANAGE_ROLES")).OK()
		g.Ana.Bring(g.Vault, g.Eve, "Member")
		steps.SeatOf(g.Eve, g.Vault).Is("community.it.expiresAt", friday)
		g.Advance(kithtest.OneDay)
		powerless(g, g.Eve)
	})
}

func TestAPlainLinkDoesNotMakeALentPowerLast(t *testing.T) {
	untilFriday(t, "Admin", func(t *testing.T, g *fixture.Grove, _ string) {
		steps.Redeem(g.Eve, steps.NewLink(g.Ana, g.Hub, kithtest.V{"roleID": g.Hana.Role(g.Hub, "Admin")})).OK()
		steps.Redeem(g.Eve, steps.NewLink(g.Ana, g.Hub)).OK()
		g.Advance(kithtest.OneDay)
		powerless(g, g.Eve)
	})
}
