package membership

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAnInvitationFindsWhoeverProvesItsAddress(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for invited, account := range map[string]string{
			"Ana@Oak.example":    "ana@oak.example",
			"dee@bücher.example": "dee@xn--bcher-kva.example",
		} {
			invitation := hana.Invite(hub, invited).Str("it.0.invitation.id")
			unproven := w.Unverified(account)
			kithtest.Same(t, steps.OpenInvitations(unproven))
			unproven.Accept(invitation).Fails("NOT_FOUND")

			invitee := w.User(account)
			kithtest.Same(t, steps.OpenInvitations(invitee), invitation)
			seen := kithtest.Query(`request(id: %q) { ... on Invitation { email contributor { id } } }`, invitation)
			hana.Do(seen).OK().Is("request", kithtest.V{"email": invited, "contributor": nil})
			invitee.Accept(invitation).OK().Is("it.status", "ACCEPTED")
			hana.Do(seen).OK().Is("request.contributor.id", invitee.ID)
		}
	})
}

func TestEachInviteeHasAnOutcome(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana, ben, cy := w.User("hana"), w.User("ben"), w.User("cy")
		hub := hana.Hub("harbour")
		hana.Bring(hub, ben, "Member")
		cy.Apply(hub).OK()
		hana.Invite(hub, "BEN@oak.example", "new@oak.example", "NEW@oak.example", cy.ID, cy.Email, "no address", hub).OK().
			Is("it.#.outcome", []string{"ALREADY_MEMBER", "INVITED", "ALREADY_INVITED", "APPLICATION_PENDING", "INVITED", "INVALID", "INVALID"})
		hana.Invite(hub, make([]string, 1001)...).Fails("LIMIT_EXCEEDED")
	})
}

func TestADeclinedOrExpiredInvitationDoesNotBlockTheNext(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, fay := w.User("hana"), w.User("fay")
		hub := hana.Hub("harbour")
		first := hana.Invite(hub, fay.Email).Str("it.0.invitation.id")
		steps.DenyRequest(fay, first, "").OK()
		hana.Community(hub, "auditLog(first: 1) { nodes { type actor { id } } }").OK().
			Is("community.auditLog.nodes.0", kithtest.V{"type": "request.denied", "actor": nil})

		second := hana.Invite(hub, fay.Email).Is("it.0.outcome", "INVITED").Str("it.0.invitation.id")
		kithtest.Same(t, steps.OpenInvitations(fay), second)
		w.Advance(13 * 24 * time.Hour)
		hana.Do(kithtest.Mutation(`resendInvitation(id: %q) { id }`, second)).OK()
		w.Advance(14*24*time.Hour - time.Microsecond)
		kithtest.Same(t, steps.OpenInvitations(fay), second)
		w.Advance(time.Microsecond)
		fay.Accept(second).Fails("REQUEST_CLOSED")
		kithtest.Same(t, []string{steps.RequestStatus(fay, second)}, "EXPIRED")

		third := hana.Invite(hub, fay.Email).Is("it.0.outcome", "INVITED").Str("it.0.invitation.id")
		steps.CancelRequest(hana, third).OK()
		fay.Accept(third).Fails("REQUEST_CLOSED")
	})
}

func TestAcceptingTwentyTimesAtOnceMakesOneMember(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, nia := w.User("hana"), w.User("nia")
		hub := hana.Hub("harbour")
		invitation := hana.Invite(hub, nia.Email).Str("it.0.invitation.id")
		before := len(steps.Events(hana, hub))
		servers := []*kithtest.World{w, w.Replica(), w.Replica()}
		for _, result := range kithtest.AtOnce(20, func(i int) kithtest.Result { return nia.On(servers[i%3]).Accept(invitation) }) {
			result.OK().Is("it.status", "ACCEPTED")
		}
		kithtest.Same(t, steps.Members(hana, hub), hana.ID, nia.ID)
		events := steps.Events(hana, hub)
		kithtest.Same(t, events[:len(events)-before], "request.accepted", "member.joined")
	})
}

func TestAnInvitationToAChallengeGivesNothingOnItsHub(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, out := w.User("hana"), w.User("out@elm.example")
		hub := hana.Hub("harbour")
		challenge, other := hana.Challenge(hub, "power", false), hana.Challenge(hub, "water", false)
		hubRules, ownRules := steps.PublishRules(hana, hub, "Hub."), steps.PublishRules(hana, challenge, "Challenge.")
		invitation := hana.Invite(challenge, out.Email).Str("it.0.invitation.id")

		out.Community(challenge, "displayName rulesToAccept { id }").OK().Is("community.rulesToAccept.#.id", []string{hubRules, ownRules})
		out.Community(challenge, "members { totalCount }").Fails("FORBIDDEN")
		out.Accept(invitation, ownRules).Fails("RULES_NOT_ACCEPTED")
		out.Accept(invitation, ownRules, hubRules).OK()

		kithtest.Same(t, steps.Privileges(out, challenge), "READ", "SEND_MESSAGES", "COMMUNITY_LEAVE")
		kithtest.Same(t, steps.Privileges(out, hub), "COMMUNITY_APPLY")
		out.Community(other, "id").OK().Is("community", nil)
		out.Do(`{ hub(id: "harbour") { challenges { totalCount nodes { id } } } }`).OK().
			Is("hub.challenges", kithtest.V{"totalCount": 1, "nodes": []kithtest.V{{"id": challenge}}})
	})
}

func TestAnInvitationEndsWithItsSendersRight(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, mo, temp, ana := w.User("hana"), w.User("mo"), w.User("temp"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Bring(hub, mo, "Moderator")
		fromMo := mo.Invite(hub, ana.ID).Str("it.0.invitation.id")
		steps.DropRole(hana, hub, mo.ID, "Moderator").OK().Is("it.roles.#.name", []string{"Member"})
		kithtest.Same(t, []string{steps.RequestStatus(ana, fromMo)}, "CANCELLED")

		hana.Bring(hub, temp, "Member")
		hana.Mutate("assignRole", "MemberRoleInput", kithtest.V{
			"communityID": hub, "contributorID": temp.ID, "roleID": hana.Role(hub, "Moderator"), "expiresAt": w.In(time.Hour),
		}, "{ id }").OK()
		fromTemp := temp.Invite(hub, ana.ID).Str("it.0.invitation.id")
		w.Advance(time.Hour)
		ana.Accept(fromTemp).Fails("REQUEST_CLOSED")
		ana.Accept(hana.Invite(hub, ana.ID).Is("it.0.outcome", "INVITED").Str("it.0.invitation.id")).OK()
	})
}
