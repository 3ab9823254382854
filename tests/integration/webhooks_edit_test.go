package integration

import (
	"net/http"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func editWebhook(a *kithtest.Actor, hook string, change kithtest.V, began ...kithtest.V) kithtest.Result {
	a.World.T.Helper()
	id := kithtest.V{"id": hook}
	variables := kithtest.V{"input": kithtest.With(change, id)}
	for _, replaces := range began {
		variables["replaces"] = kithtest.With(replaces, id)
	}
	return a.Do(`mutation($input: UpdateWebhookInput!, $replaces: UpdateWebhookInput) {
		it: updateWebhook(input: $input, replaces: $replaces) { url eventTypes state failureReason createdBy { id } } }`, variables)
}

func TestWhoeverGivesAWebhookANewURLTakesItOver(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, broken, sound := w.User("hana"), w.User("ada"), newWebhookReceiver(t), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		created := steps.CreateWebhook(hana, hub, broken.URL, "rules.published")
		hook := created.Str("it.id")
		broken.status.Store(http.StatusInternalServerError)
		steps.PublishRules(hana, hub, "Refused at first.")
		awaitWebhookDelivery(hana, hook, "responseStatus", "500")

		editWebhook(ada, hook, kithtest.V{"url": broken.URL}).Is("it.createdBy.id", hana.ID).Is("it.state", "FAILING")
		editWebhook(ada, hook, kithtest.V{"url": sound.URL + "/hush"}).
			Is("it.createdBy.id", ada.ID).Is("it.state", "ACTIVE").Is("it.failureReason", nil)
		sendWaiting(ada, hook).OK()
		sound.next(created.Str("it.secret"))
		if log := hana.Community(hub, "auditLog { nodes { type data } }").Body; strings.Contains(log, "hush") || !strings.Contains(log, "webhook.updated") {
			t.Errorf("the log should tell of the change, and not of the URL: %s", log)
		}

		ada.Do(kithtest.Mutation("leaveCommunity(communityID: %q)", hub)).OK()
		onWebhook(hana, "testWebhook", hook, "id").Fails("FORBIDDEN")
		// Only a choice of URL says that the receiver is trusted.
		editWebhook(hana, hook, kithtest.V{"eventTypes": []string{}}).Is("it.state", "PAUSED")
		editWebhook(hana, hook, kithtest.V{"url": sound.URL}).Is("it.state", "ACTIVE").Is("it.createdBy.id", hana.ID)
	}, withLoopbackWebhooks)
}

func TestNewTypesOfEventCountFromTheEditOn(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		// No jobs run, so these events have not been looked at when the edit comes.
		hook := steps.CreateWebhook(hana, hub, "https://crm.example/", "rules.published").Str("it.id")
		steps.PublishRules(hana, hub, "Wanted then.")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		editWebhook(hana, hook, kithtest.V{"eventTypes": []string{"preference.changed"}}).OK()
		editWebhook(hana, hook, kithtest.V{}).Is("it.eventTypes", []string{"preference.changed"})
		webhookOf(hana, hook, "deliveries { nodes { eventType } }").Is("it.deliveries.nodes.#.eventType", []string{"rules.published"})
	})
}

func TestAnEditOfAWebhookIsCheckedAsANewOneIs(t *testing.T) {
	type V = kithtest.V
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hook := steps.CreateWebhook(hana, hana.Hub("harbour"), "https://crm.example/").Str("it.id")
		for _, url := range []string{receiver.URL, "ftp://crm.example/", " "} {
			editWebhook(hana, hook, V{"url": url}).Fails("BAD_USER_INPUT")
		}
		editWebhook(hana, hook, V{"eventTypes": []string{"SPAWN"}}).Fails("BAD_USER_INPUT")

		editWebhook(hana, hook, V{"url": "https://erp.example/"}, V{"url": "https://crm.example/"}).OK()
		editWebhook(hana, hook, V{"url": "https://old.example/"}, V{"url": "https://crm.example/"}).Fails("CONFLICT")
		editWebhook(hana, hook, V{"eventTypes": []string{"member.left"}}, V{"eventTypes": []string{}}).Is("it.url", "https://erp.example/")
		editWebhook(hana, hook, V{"eventTypes": []string{"member.joined"}}, V{"eventTypes": []string{}}).Fails("CONFLICT")

		bot := steps.NewBot(hana, "scribe", nil)
		ofBot := hana.Do(kithtest.Mutation(`it: createBotWebhook(botID: %q, url: "https://bot.example/") { id }`, bot.ID)).Str("it.id")
		editWebhook(hana, ofBot, V{"eventTypes": []string{"member.left"}}).Fails("BAD_USER_INPUT")
		var all []string
		for _, name := range hana.Do(`{ __type(name: "BotEventType") { enumValues { name } } }`).OK().Get("__type.enumValues.#.name").Array() {
			all = append(all, name.Str)
		}
		editWebhook(hana, ofBot, V{"eventTypes": all}).Is("it.eventTypes.#", len(all))
		editWebhook(w.User("ben"), ofBot, V{"url": "https://ben.example/"}).Fails("NOT_FOUND")
	})
}
