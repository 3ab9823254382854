package integration

import (
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

func TestAReceiverThatIsGoneStopsItsWebhookUntilItIsResumed(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, mia, receiver := w.User("hana"), w.User("ada"), w.User("mia"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		hana.Bring(hub, mia, "Member")
		hook := steps.CreateWebhook(hana, hub, receiver.URL, "rules.published").Str("it.id")
		receiver.status.Store(http.StatusGone)
		steps.PublishRules(hana, hub, "Refused.")
		receiver.next()
		if delivery := awaitWebhookDelivery(hana, hook, "responseStatus", "410"); delivery.Get("status").Str != "FAILED" {
			t.Fatalf("a 410 should be final: %s", delivery.Raw)
		}
		steps.PublishRules(hana, hub, "Skipped.")
		skipped := awaitWebhookDelivery(hana, hook, "status", "SKIPPED").Get("id").Str
		hana.Do(kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", skipped)).Fails("FORBIDDEN")
		webhookOf(hana, hook, "state paused").Is("it", kithtest.V{"state": "STOPPED", "paused": true})
		kithtest.Same(t, webhookNotices(hana), "webhook.stopped")
		kithtest.Same(t, webhookNotices(ada), "webhook.stopped")
		kithtest.Same(t, webhookNotices(mia))
		if len(receiver.calls) > 0 {
			t.Error("a stopped webhook was called")
		}

		receiver.status.Store(http.StatusOK)
		ada.Do(kithtest.Mutation("it: resumeWebhook(id: %q) { state createdBy { id } }", hook)).Is("it.state", "ACTIVE").Is("it.createdBy.id", hana.ID)
		ada.Do(kithtest.Mutation("it: replayMissedWebhookDeliveries(id: %q)", hook)).Is("it", 2)
		w.AwaitRows("webhook_deliveries", "status = 'DELIVERED'", 2)
	}, withLoopbackWebhooks)
}

func TestABotsOwnerIsToldWhenItsWebhookStops(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ben, receiver := w.User("hana"), w.User("ben"), newWebhookReceiver(t)
		hub, bot := hana.Hub("harbour"), steps.NewBot(ben, "scribe", nil)
		hook := ben.Do(kithtest.Mutation("it: createBotWebhook(botID: %q, url: %q, eventTypes: [SPAWN]) { id }", bot.ID, receiver.URL)).Str("it.id")
		receiver.status.Store(http.StatusGone)
		ben.Accept(hana.Invite(hub, bot.ID).Str("it.0.invitation.id")).OK()
		awaitWebhookDelivery(ben, hook, "responseStatus", "410")
		kithtest.Same(t, steps.News(ben), "hana invited scribe to join harbour.",
			"A webhook of your bot scribe has stopped, because its receiver answered 410 Gone. Resume it, or delete it.")
		kithtest.Same(t, webhookNotices(hana))

		receiver.status.Store(http.StatusOK)
		hana.Do(kithtest.Mutation("resumeWebhook(id: %q) { id }", hook)).Fails("NOT_FOUND")
		ben.Do(kithtest.Mutation("resumeWebhook(id: %q) { id }", hook)).OK()
		ben.Do(kithtest.Mutation("it: replayMissedWebhookDeliveries(id: %q)", hook)).Is("it", 1)
		awaitWebhookDelivery(ben, hook, "status", "DELIVERED")
	}, withLoopbackWebhooks)
}

func TestRetryAfterHoldsEveryDeliveryOfItsWebhookAndNoOther(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, calm := w.User("hana"), newWebhookReceiver(t)
		var calls atomic.Int32
		busy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			calls.Add(1)
			w.Header().Set("Retry-After", "3600")
			w.WriteHeader(http.StatusTooManyRequests)
		}))
		t.Cleanup(busy.Close)
		hub := hana.Hub("harbour")
		hook := steps.CreateWebhook(hana, hub, busy.URL, "rules.published").Str("it.id")
		steps.CreateWebhook(hana, hub, calm.URL, "rules.published").OK()

		steps.PublishRules(hana, hub, "Refused.")
		next := awaitWebhookDelivery(hana, hook, "responseStatus", "429").Get("nextAttemptAt").Time()
		if wait := next.Sub(w.Now()); wait < time.Hour || wait > 72*time.Minute {
			t.Fatalf("the next attempt is in %s", wait)
		}
		steps.PublishRules(hana, hub, "Held.")
		w.AwaitRows("webhook_deliveries", "status = 'PENDING' AND attempts = 0 AND next_attempt_at IS NOT NULL", 1)
		w.AwaitRows("webhook_deliveries", "status = 'DELIVERED'", 2)
		if calls.Load() != 1 {
			t.Errorf("the receiver was called %d times", calls.Load())
		}
	}, withLoopbackWebhooks)
}

func TestLastingFailureIsToldOnce(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hook := steps.CreateWebhook(hana, hub, receiver.URL, "rules.published").Str("it.id")
		var sent int64
		failAfter := func(wait time.Duration) {
			w.Advance(wait)
			steps.PublishRules(hana, hub, w.Now().String())
			sent++
			w.AwaitRows("webhook_deliveries", "attempts > 0", sent)
		}
		receiver.status.Store(http.StatusInternalServerError)
		failAfter(0)
		failAfter(59 * time.Minute)
		kithtest.Same(t, webhookNotices(hana))
		failAfter(time.Minute)
		kithtest.Same(t, webhookNotices(hana), "webhook.failing")
		failAfter(48 * time.Hour)
		kithtest.Same(t, webhookNotices(hana), "webhook.failing")
		webhookOf(hana, hook, "state failingSince").Is("it.state", "FAILING").Is("it.failingSince", store.At(kithtest.Start))

		receiver.status.Store(http.StatusOK)
		steps.PublishRules(hana, hub, "Taken.")
		w.AwaitRows("webhooks", "failing_since IS NULL", 1)
	}, withLoopbackWebhooks)
}
