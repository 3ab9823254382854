package host

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSuspensionStopsEverythingAtOnceAndKeepsTheMemberships(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, admin := w.User("hana"), w.User("ana"), w.Admin()
		hub := hana.Hub("harbour")
		bot, link := steps.NewBot(hana, "helper", nil), steps.NewLink(hana, hub)
		hana.Bring(hub, bot, "Member")
		invitation := hana.Invite(hub, ana.Email).Str("it.0.invitation.id")
		elsewhere := hana.On(w.Replica())
		steps.Holds(elsewhere, hub, "DELETE", true)
		stream := hana.Subscribe(kithtest.Subscription("myPrivileges(communityID: %q)", hub))
		stream.Next().OK()

		steps.Suspend(admin, hana.ID).Is("it.suspended", true)
		stream.Ends("UNAUTHENTICATED")
		for _, caller := range []*kithtest.Actor{hana, elsewhere, bot} {
			caller.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		}
		for _, id := range []string{hana.ID, bot.ID} {
			steps.Check(admin, hub, "READ", V{"user": id}).Is("it", false)
		}
		kithtest.Same(t, steps.WhoCan(admin, hub, "READ"))
		admin.Mutate("createAccessToken", "CreateAccessTokenInput", V{"name": "x", "userID": hana.ID}, "{ id }").Fails("FORBIDDEN")
		if steps.Redeem(w.User("ben"), link).Code() == "" || ana.Accept(invitation).Code() == "" {
			t.Error("a suspended user's link or invitation let someone in")
		}

		ended := *hana
		steps.Restore(hana)
		ended.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		steps.Holds(hana, hub, "DELETE", true)
		steps.Check(admin, hub, "READ", V{"user": bot.ID}).Is("it", true)
		steps.Suspend(admin, admin.ID).Fails("BAD_USER_INPUT")
	})
}

func TestAMergeMovesWhatIsHeldAndWhatIsDenied(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, old, kept, admin := w.User("hana"), w.User("old"), w.User("kept"), w.Admin()
		shared, closed, applied := hana.Hub("shared"), hana.Hub("closed"), hana.Hub("applied")
		owned := old.Hub("owned")
		steps.PublishRules(hana, shared, "Be kind.")
		hana.Bring(shared, old, "Admin")
		hana.Bring(shared, kept, "Member")
		hana.Bring(closed, kept, "Member")
		steps.Say(old, shared, "Hello.").OK()
		steps.Ban(hana, closed, old.ID).OK()
		steps.CreatePolicy(hana, shared, V{"userIDs": []string{old.ID}}, kithtest.Deny("SEND_MESSAGES")).OK()
		application, reference := old.Apply(applied).Str("it.id"), steps.NameExternally(old, "1")
		elsewhere := kept.On(w.Replica())
		steps.Holds(elsewhere, shared, "UPDATE", false)

		steps.Merge(admin, old.ID, kept.ID).Is("it", V{"id": kept.ID, "email": kept.Email, "externalID": "1"})
		old.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		steps.HasRoles(w, shared, kept.ID, "Admin", "Member")
		steps.Holds(elsewhere, shared, "UPDATE", true)
		steps.Holds(elsewhere, shared, "SEND_MESSAGES", false)
		steps.Holds(kept, owned, "DELETE", true)
		steps.StandsAs(kept, closed, "BANNED")
		kithtest.Same(t, steps.SaidBy(hana, shared, kept), "Hello.")
		hana.Accept(application).OK()
		steps.StandsAs(kept, applied, "MEMBER")
		for _, name := range []string{old.ID, reference} {
			admin.Do(kithtest.Query(`user(id: %q) { id }`, name)).Is("user.id", kept.ID)
		}
		admin.Do(kithtest.Mutation(`deleteUser(id: %q)`, old.ID)).Fails("NOT_FOUND")

		suspended := w.User("suspended")
		steps.Suspend(admin, suspended.ID).OK()
		for _, other := range []string{admin.ID, suspended.ID, steps.NewBot(hana, "helper", nil).ID} {
			steps.Merge(admin, other, kept.ID).Fails("FORBIDDEN")
			steps.Merge(admin, kept.ID, other).Fails("FORBIDDEN")
		}
		steps.Merge(admin, kept.ID, old.ID).Fails("BAD_USER_INPUT")
	})
}

func TestABotIsHandedOver(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub, bot := hana.Hub("harbour"), steps.NewBot(hana, "helper", nil)
		hana.Bring(hub, bot, "Member")
		transfer := kithtest.Mutation(`transferBot(id: %q, ownerID: %q) { id }`, bot.ID, ana.ID)
		if hana.Do(transfer).Code() == "" {
			t.Error("a stranger was given a bot")
		}
		hana.Bring(hub, ana, "Owner")
		hana.Do(transfer).OK()
		bot.Do(`{ me { id } }`).Fails("UNAUTHENTICATED")
		hana.Do(transfer).Fails("NOT_FOUND")
		steps.CloseAccount(hana)
		bot.Token = ana.Do(kithtest.Mutation(`it: rotateBotToken(id: %q) { secret }`, bot.ID)).Str("it.secret")
		steps.StandsAs(bot, hub, "MEMBER")
	})
}

func TestAnInvitationFollowsItsAddressIntoAnAccountThatHadNone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, old := w.User("hana"), w.User("old")
		hub := hana.Hub("harbour")
		hana.Invite(hub, old.Email).OK()
		blank := w.Admin().Mutate("createUser", "CreateUserInput", V{"externalID": "1"}, "{ id }").Str("it.id")
		steps.Merge(w.Admin(), old.ID, blank).OK()
		old.ID = blank
		steps.Restore(old)
		steps.StandsAs(old, hub, "INVITATION_PENDING")
	})
}
