package roles

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// seesNoInvitation fails the test if an invitation to a private community shows anywhere.
func seesNoInvitation(who *kithtest.Actor, invitation, community string) {
	who.World.T.Helper()
	who.Do(kithtest.Query(`me { invitations { totalCount } notifications { totalCount } } request(id: %q) { id } community(id: %q) { id }`, invitation, community)).OK().
		Is("[me.invitations.totalCount,me.notifications.totalCount,request,community]", []any{0, 0, nil, nil})
	who.Accept(invitation).Fails("NOT_FOUND")
	steps.DenyRequest(who, invitation, "Let me in").Fails("NOT_FOUND")
}

func TestABannedPersonHearsNothingOfAnInvitationToTheirAddress(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, eve, gone := w.User("hana"), w.User("eve"), w.User("gone")
		hub := hana.Hub("grove")
		vault := hana.Challenge(hub, "vault", true)
		steps.Ban(hana, hub, eve.ID).OK()
		steps.Ban(hana, hub, gone.ID).OK()
		steps.CloseAccount(gone)

		// The inviter sees the same of all three.
		const stranger = "stranger@oak.example"
		all := []string{eve.Email, gone.Email, stranger}
		thrice := func(value any) []any { return []any{value, value, value} }
		sent := hana.Invite(vault, all...).Is("it.#.outcome", thrice("INVITED")).Strs("it.#.invitation.id")
		hana.Invite(vault, all...).Is("it.#.outcome", thrice("ALREADY_INVITED"))
		for _, id := range sent {
			hana.Do(kithtest.Mutation("it: resendInvitation(id: %q) { status }", id)).Is("it.status", "OPEN")
		}
		hana.Community(vault, "invitations { nodes { status contributor { id } } }").Is("community.invitations.nodes", thrice(kithtest.V{"status": "OPEN", "contributor": nil}))
		list := strings.Join(all, "\n")
		hana.Mutate("inviteFromList", "InviteFromListInput", kithtest.V{"communityID": hub, "text": list}, "{ results { outcome } }").Is("it.results.#.outcome", thrice("INVITED"))
		hana.Do(kithtest.Mutation("it: addEmailsToList(communityID: %q, text: %q, notify: true) { added }", vault, list)).Is("it.added", 3)
		kithtest.Same(t, fixture.Recipients(w, smtp), stranger, stranger, stranger, stranger)

		seesNoInvitation(eve, sent[0], vault)
		seesNoInvitation(w.User(gone.Email), sent[1], vault)
		eve.Community(hub, "myRequest { id }").Is("community.myRequest", nil)

		steps.Unban(hana, hub, eve.ID).OK()
		eve.Accept(sent[0]).OK()
	})
}

func TestABanHidesAnInvitationThatCameFirst(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		withMail := func(o *kithtest.Options) { o.App.SMTP = smtp.URL() }
		w := kithtest.New(t, database, withMail) // It runs no jobs, so its mail waits.
		hana, eve, ivy := w.User("hana"), w.User("eve"), w.User("ivy")
		hub := hana.Hub("grove")
		vault := hana.Challenge(hub, "vault", true)
		sent := hana.Invite(vault, eve.Email, "ivy@next.example", "stranger@oak.example").Strs("it.#.invitation.id")
		eve.Community(vault, "id").Is("community.id", vault)
		steps.Ban(hana, hub, eve.ID).OK()
		steps.Ban(hana, hub, ivy.ID).OK()
		steps.MoveTo(ivy, "ivy@next.example")
		seesNoInvitation(eve, sent[0], vault)
		seesNoInvitation(ivy, sent[1], vault)
		kithtest.Same(t, []string{steps.RequestStatus(hana, sent[0]), steps.RequestStatus(hana, sent[1])}, "OPEN", "OPEN")

		mailed := fixture.Recipients(kithtest.New(t, database, withMail, kithtest.WithJobs), smtp)
		if kithtest.Occurrences(mailed, "stranger@oak.example") != 1 || kithtest.Occurrences(mailed, eve.Email)+kithtest.Occurrences(mailed, ivy.Email) > 0 {
			t.Errorf("mail went to %v", mailed)
		}
	})
}

func TestAnAddressIsBannedOnlyToThoseWhoKnewItAsAMembers(t *testing.T) {
	fixture.InGrove(t, func(_ *testing.T, g *fixture.Grove) {
		hana, ana, ben := g.Hana, g.Ana, g.Ben
		hana.Bring(g.Open, ana, "Member")
		ben.Leave(g.Hub).OK()
		for _, who := range []*kithtest.Actor{ana, ben, g.Eve} {
			steps.Ban(hana, g.Hub, who.ID).OK()
		}
		hana.Invite(g.Hub, ana.Email, ben.Email, g.Eve.Email).Is("it.#.outcome", []string{"BANNED", "BANNED", "INVITED"}).Is("it.0.invitation", nil)
		hana.Invite(g.Open, ana.Email, ben.Email).Is("it.#.outcome", []string{"BANNED", "INVITED"})
		steps.MoveTo(ana, "ana@next.example")
		hana.Invite(g.Hub, ana.Email).Is("it.0.outcome", "INVITED")
	})
}

func TestABannedPersonHearsNothingOfTheirOrganizationsInvitation(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, eve, ana := w.User("hana"), w.User("eve"), w.User("ana")
		hub, oak := hana.Hub("grove"), eve.Organization("oak")
		steps.AssignMember(w.Admin(), kithtest.V{"communityID": oak, "contributorID": ana.ID, "roleID": eve.Role(oak, "Admin")}).OK()
		steps.Ban(hana, hub, eve.ID).OK()
		hana.Invite(hub, oak).Is("it.0.outcome", "INVITED")
		steps.Hears(eve, 0, "invited")
		steps.Hears(ana, 1, "invited")
		if mailed := fixture.Recipients(w, smtp); kithtest.Occurrences(mailed, eve.Email) > 0 {
			t.Errorf("mail went to %v", mailed)
		}
	})
}
