package integration

import (
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// webhookNotices returns the types of the notices about webhooks in someone's feed.
func webhookNotices(a *kithtest.Actor) []string {
	a.World.T.Helper()
	return a.Do(`{ me { notifications(first: 500) { nodes { type } } } }`).Strs(`me.notifications.nodes.#(type%"webhook.*")#.type`)
}

func webhookOf(a *kithtest.Actor, hook, selection string) kithtest.Result {
	a.World.T.Helper()
	return a.Do(kithtest.Query("it: webhook(id: %q) { %s }", hook, selection)).OK()
}

func TestOwnersAreToldOnceHoweverAWebhooksMakerLosesUpdate(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, olu, ada := w.User("hana"), w.User("olu"), w.User("ada")
		hub, staff := hana.Hub("harbour"), steps.NewGroup(hana, "Staff")
		hana.Bring(hub, olu, "Owner")
		hana.Bring(hub, ada, "Admin")
		steps.CreatePolicy(hana, hub, kithtest.V{"memberOf": []string{staff}}, kithtest.Allow("READ", "UPDATE")).OK()
		admin := func(maker *kithtest.Actor) { hana.Bring(hub, maker, "Admin") }
		var told []string
		for name, way := range map[string]struct{ gain, lose func(*kithtest.Actor) }{
			"leaves":  {admin, func(maker *kithtest.Actor) { maker.Leave(hub).OK() }},
			"removed": {admin, func(maker *kithtest.Actor) { steps.RemoveMember(hana, hub, maker.ID).OK() }},
			"banned":  {admin, func(maker *kithtest.Actor) { steps.Ban(hana, hub, maker.ID).OK() }},
			"deleted": {admin, func(maker *kithtest.Actor) { maker.Do(kithtest.Mutation("deleteUser(id: %q)", maker.ID)).OK() }},
			"demoted": {admin, func(maker *kithtest.Actor) { steps.DropRole(hana, hub, maker.ID, "Admin").OK() }},
			"denied": {admin, func(maker *kithtest.Actor) {
				steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{maker.ID}}, kithtest.Deny("UPDATE")).OK()
			}},
			"expired": {func(maker *kithtest.Actor) {
				hana.Bring(hub, maker, "Member")
				grant := kithtest.V{"communityID": hub, "contributorID": maker.ID, "roleID": hana.Role(hub, "Admin"), "expiresAt": w.In(time.Hour)}
				hana.Mutate("assignRole", "MemberRoleInput", grant, "{ id }").OK()
			}, func(*kithtest.Actor) { w.Advance(time.Hour) }},
			"elsewhere": {func(maker *kithtest.Actor) {
				hana.Bring(hub, maker, "Member")
				hana.Bring(staff, maker, "Member")
			}, func(maker *kithtest.Actor) { maker.Leave(staff).OK() }},
		} {
			maker := w.User(name)
			way.gain(maker)
			steps.CreateWebhook(maker, hub, "https://crm.example/one").OK() // No jobs run, so nothing is sent.
			steps.CreateWebhook(maker, hub, "https://crm.example/two").OK()
			way.lose(maker)
			w.RunChores()
			w.RunChores()
			told = append(told, "webhook.paused")
			if got := webhookNotices(hana); len(got) != len(told) {
				t.Fatalf("after a maker who %s, the Owner has %d notices, and should have %d", name, len(got), len(told))
			}
		}
		kithtest.Same(t, webhookNotices(olu), told...)
		kithtest.Same(t, webhookNotices(ada))
	})
}

func TestAnAdoptedWebhookSendsWhatItSkipped(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana, receiver := w.User("hana"), w.User("ana"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Admin")
		smtp.Wait(hana.Email)
		created := steps.CreateWebhook(ana, hub, receiver.URL+"/hush", "rules.published")
		hook, key := created.Str("it.id"), created.Str("it.secret")

		ana.Leave(hub).OK()
		first, second := steps.PublishRules(hana, hub, "One."), steps.PublishRules(hana, hub, "Two.")
		w.AwaitJobs()
		kithtest.Same(t, webhookNotices(hana), "webhook.paused")
		if m := smtp.Wait(hana.Email); !strings.Contains(m.Text, w.URL+"/c/"+hub+"/admin/webhooks") || strings.Contains(m.Text, "hush") {
			t.Errorf("the mail should lead to the webhooks, and not hold the URL: %s", m.Text)
		}
		webhookOf(hana, hook, "state missedCount").Is("it", kithtest.V{"state": "PAUSED", "missedCount": 2})
		adopt, replayMissed := kithtest.Mutation("it: adoptWebhook(id: %q) { paused createdBy { id } }", hook), kithtest.Mutation("it: replayMissedWebhookDeliveries(id: %q)", hook)
		ana.Do(adopt).Fails("NOT_FOUND")
		hana.Do(replayMissed).Fails("FORBIDDEN")
		hana.Do(kithtest.Mutation("resumeWebhook(id: %q) { id }", hook)).Fails("FORBIDDEN")

		for range 2 {
			hana.Do(adopt).Is("it.paused", false).Is("it.createdBy.id", hana.ID)
		}
		if n := kithtest.Occurrences(steps.Events(hana, hub), "webhook.adopted"); n != 1 {
			t.Errorf("the log has %d adoptions", n)
		}
		newest := awaitWebhookDelivery(hana, hook, "status", "SKIPPED").Get("id").Str
		hana.Do(kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", newest)).OK()
		kithtest.Same(t, []string{receiver.next(key).Get("data.rulesID").Str}, second)
		hana.Do(replayMissed).Is("it", 1)
		hana.Do(replayMissed).Is("it", 0)
		kithtest.Same(t, []string{receiver.next(key).Get("data.rulesID").Str}, first)
		webhookOf(hana, hook, "state missedCount").Is("it", kithtest.V{"state": "ACTIVE", "missedCount": 0})
	}, withLoopbackWebhooks)
}

func TestABotsWebhookPausesWhenItsMakerStopsBeingAPlatformAdmin(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, ada, receiver := w.User("hana"), w.User("ben"), w.User("ada"), newWebhookReceiver(t)
		setAdmin := func(on bool) {
			steps.EditAccount(w.Admin(), ada.ID, kithtest.V{"platformAdmin": on}).OK()
			ada.Admin = on
		}
		hub, bot := hana.Hub("harbour"), steps.NewBot(ben, "scribe", nil)
		setAdmin(true)
		hook := ada.Do(kithtest.Mutation("it: createBotWebhook(botID: %q, url: %q, eventTypes: [SPAWN]) { id }", bot.ID, receiver.URL)).Str("it.id")
		webhookOf(ben, hook, "state").Is("it.state", "ACTIVE")

		setAdmin(false)
		ben.Accept(hana.Invite(hub, bot.ID).Str("it.0.invitation.id")).OK()
		awaitWebhookDelivery(ben, hook, "status", "SKIPPED")
		w.RunChores()
		kithtest.Same(t, webhookNotices(ben), "webhook.paused")
		if len(receiver.calls) > 0 {
			t.Error("a former admin's receiver was called")
		}

		ada.Do(kithtest.Mutation("adoptWebhook(id: %q) { id }", hook)).Fails("NOT_FOUND")
		ben.Do(kithtest.Mutation("it: adoptWebhook(id: %q) { state }", hook)).Is("it.state", "ACTIVE")
		ben.Do(kithtest.Mutation("it: replayMissedWebhookDeliveries(id: %q)", hook)).Is("it", 1)
		awaitWebhookDelivery(ben, hook, "status", "DELIVERED")
	}, withLoopbackWebhooks)
}
