package integration

import (
	"testing"

	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTheInstallationHearsOfAccountsByTheHostsIDs(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		follower, backEnd, receiver := w.Service("EVENTS"), w.Service("MANAGE", "ACT_FOR_USERS"), newWebhookReceiver(t)
		secret := follower.Do(kithtest.Mutation(`it: createServiceWebhook(url: %q) { secret }`, receiver.URL)).Str("it.secret")
		stream := follower.Subscribe(`subscription { installationEvents { type } }`)
		hears := func(kind, externalID string) webhookCall {
			t.Helper()
			call := receiver.next(secret)
			kithtest.Same(t, []string{call.Get("type").Str, call.Get("data.contributorExternalID").Str}, kind, externalID)
			stream.Next().Is("installationEvents.type", kind)
			return call
		}
		for _, id := range []string{"1", "2", "3"} {
			backEnd.Mutate("createUser", "CreateUserInput", kithtest.V{"externalID": id}, "{ id }").OK()
			kithtest.Same(t, []string{hears("user.created", id).Get("serviceID").Str}, backEnd.ID)
		}
		steps.EditAccount(backEnd.For("ext:1"), "ext:1", kithtest.V{"displayName": "Ana"}).OK()
		kithtest.Same(t, []string{hears("user.updated", "1").Get("actorExternalID").Str}, "1")
		steps.Merge(backEnd, "ext:2", "ext:1").OK()
		// The account that remains is updated too, and deliveries may come in any order.
		both := map[string]gjson.Result{}
		for range 2 {
			call := receiver.next(secret)
			both[call.Get("type").Str] = call.Get("data")
			stream.Next().OK()
		}
		kithtest.Same(t, []string{both["user.merged"].Get("contributorExternalID").Str + both["user.merged"].Get("intoExternalID").Str}, "21")
		steps.Suspend(backEnd, "ext:1").OK()
		hears("user.suspended", "1")
		w.Admin().Do(`mutation { deleteUser(id: "ext:3") }`).OK()
		hears("user.deleted", "3")
	}, withLoopbackWebhooks)
}

func TestARootsWebhookHasTheExternalIDsOfItsMembersAlone(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, ben, receiver := w.User("hana"), w.User("ana"), w.User("ben"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		w.Admin().Mutate("updateHub", "UpdateHubInput", kithtest.V{"id": hub, "externalID": "t-1"}, "{ id }").OK()
		steps.NameExternally(ana, "member")
		steps.NameExternally(ben, "outsider")
		steps.CreateWebhook(hana.Service(hub, "EVENTS"), hub, receiver.URL, "member.joined", "member.left", "member.banned").OK()
		hears := func(externalID string) {
			t.Helper()
			data := receiver.next().Get("data")
			kithtest.Same(t, []string{data.Get("communityExternalID").Str, data.Get("contributorExternalID").Str}, "t-1", externalID)
		}
		hana.Bring(hub, ana, "Member")
		hears("member")
		ana.Leave(hub).OK()
		hears("member")
		steps.Ban(hana, hub, ben.ID).OK()
		hears("")
	}, withLoopbackWebhooks)
}
