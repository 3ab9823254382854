package integration

import (
	"net/http"
	"strconv"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// onWebhook runs a mutation that takes only an ID and returns an object.
func onWebhook(a *kithtest.Actor, mutation, id, selection string) kithtest.Result {
	a.World.T.Helper()
	return a.Do(kithtest.Mutation("it: "+mutation+"(id: %q) { "+selection+" }", id))
}

func sendWaiting(a *kithtest.Actor, hook string) kithtest.Result {
	a.World.T.Helper()
	return a.Do(kithtest.Mutation("it: sendWaitingWebhookDeliveries(id: %q)", hook))
}

// storeBacklog gives a webhook deliveries of its newest event that have failed so often,
// and are next due in a day. They have no job, so only a wake sends them.
func storeBacklog(w *kithtest.World, hook string, count, attempts int) []*store.WebhookDelivery {
	now := store.At(w.Now())
	rows := make([]*store.WebhookDelivery, count)
	kithtest.Succeed(w.T, w.App.Writer.Write(w.System(), func(tx *write.Tx) error {
		for i := range rows {
			rows[i] = &store.WebhookDelivery{
				ID: store.NewID(), WebhookID: store.ID(hook), EventSeq: tx.Seq(), EventType: "webhook.created",
				Status: store.WebhookPending, Attempts: attempts, CreatedAt: now, NextAttemptAt: now.Add(24 * time.Hour),
			}
		}
		return tx.DB().Create(rows).Error
	}))
	return rows
}

func TestAPausedWebhookLosesNothingHoweverLongItWaits(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ada, receiver := w.User("hana"), w.User("ada"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hana.Bring(hub, ada, "Admin")
		hook := steps.CreateWebhook(hana, hub, receiver.URL, "rules.published").Str("it.id")
		for range 2 {
			onWebhook(ada, "pauseWebhook", hook, "state paused pausedAt").
				Is("it", kithtest.V{"state": "PAUSED_BY_HAND", "paused": true, "pausedAt": store.At(w.Now())})
		}
		for i := range 3 {
			steps.PublishRules(hana, hub, "Version "+strconv.Itoa(i))
		}
		w.AwaitRows("webhook_deliveries", "status = 'PENDING'", 3)
		w.AwaitRows("river_job", "kind = 'deliver webhook' AND state = 'completed'", 3)

		waiting := awaitWebhookDelivery(hana, hook, "status", "PENDING").Get("id").Str
		onWebhook(hana, "sendWebhookDeliveryNow", waiting, "id").Fails("FORBIDDEN")
		onWebhook(hana, "replayWebhookDelivery", waiting, "id").Fails("FORBIDDEN")
		sendWaiting(hana, hook).Fails("FORBIDDEN")
		onWebhook(ada, "adoptWebhook", hook, "state").Is("it.state", "PAUSED_BY_HAND")
		w.Advance(40 * 24 * time.Hour)
		w.RunChores()
		webhookOf(hana, hook, "waitingCount missedCount").Is("it", kithtest.V{"waitingCount": 3, "missedCount": 0})
		if len(receiver.calls) > 0 {
			t.Fatal("a paused webhook was called")
		}

		onWebhook(hana, "resumeWebhook", hook, "state pausedAt").Is("it", kithtest.V{"state": "ACTIVE", "pausedAt": nil})
		w.AwaitRows("webhook_deliveries", "status = 'DELIVERED'", 3)
		if len(receiver.calls) != 3 {
			t.Errorf("three events made %d calls", len(receiver.calls))
		}
		w.AwaitRows("events", "type IN ('webhook.paused_by_hand', 'webhook.resumed')", 2)
	}, withLoopbackWebhooks)
}

func TestATestIsSignedTriedOnceAndChangesNothing(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		created := steps.CreateWebhook(hana, hana.Hub("harbour"), receiver.URL, "rules.published")
		hook, key := created.Str("it.id"), created.Str("it.secret")

		receiver.status.Store(http.StatusGone)
		onWebhook(hana, "testWebhook", hook, "isTest eventID").Is("it", kithtest.V{"isTest": true, "eventID": "0"})
		first := receiver.next(key)
		kithtest.Same(t, []string{first.Get("type").Str, first.Get("data.webhookID").Str}, "webhook.test", hook)
		awaitWebhookDelivery(hana, hook, "status", "FAILED")

		receiver.status.Store(http.StatusInternalServerError)
		onWebhook(hana, "testWebhook", hook, "id").OK()
		if receiver.next(key).header.Get("Webhook-Id") == first.header.Get("Webhook-Id") {
			t.Error("a receiver would drop the second test as a repeat")
		}
		w.AwaitRows("webhook_deliveries", "status = 'FAILED' AND attempts = 1", 2)
		webhookOf(hana, hook, "state missedCount").Is("it", kithtest.V{"state": "ACTIVE", "missedCount": 0})

		receiver.status.Store(http.StatusOK)
		onWebhook(hana, "pauseWebhook", hook, "id").OK()
		onWebhook(hana, "testWebhook", hook, "id").OK()
		awaitWebhookDelivery(hana, hook, "status", "DELIVERED")
	}, withLoopbackWebhooks)
}

func TestWaitingDeliveriesAreSentNowAtNoCostInRetries(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hook := steps.CreateWebhook(hana, hana.Hub("harbour"), receiver.URL, "rules.published").Str("it.id")
		// There are more than one write wakes, and each has only its last retry left.
		backlog := storeBacklog(w, hook, 520, 11)
		first := string(backlog[0].ID)

		receiver.status.Store(http.StatusServiceUnavailable)
		onWebhook(hana, "sendWebhookDeliveryNow", first, "status").Is("it.status", "PENDING")
		receiver.next()
		w.AwaitRows("webhook_deliveries", "status = 'PENDING' AND attempts = 12 AND next_attempt_at IS NOT NULL", 1)
		webhookOf(hana, hook, "state failureReason waitingCount").
			Is("it", kithtest.V{"state": "FAILING", "failureReason": "The receiver answered 503.", "waitingCount": 520})

		// Pausing and resuming is no way round the pace.
		onWebhook(hana, "pauseWebhook", hook, "id").OK()
		onWebhook(hana, "resumeWebhook", hook, "id").OK()
		w.AwaitRows("webhook_deliveries", "turn > 0", 1)

		receiver.status.Store(http.StatusOK)
		sendWaiting(hana, hook).Is("it", 520)
		w.AwaitRows("webhook_deliveries", "status = 'DELIVERED'", 520)
		if len(receiver.calls) != 520 {
			t.Errorf("520 deliveries made %d calls", len(receiver.calls))
		}
		webhookOf(hana, hook, "state failureReason").Is("it", kithtest.V{"state": "ACTIVE", "failureReason": nil})
		onWebhook(hana, "sendWebhookDeliveryNow", first, "status").Is("it.status", "DELIVERED")
		sendWaiting(hana, hook).Is("it", 0)
		if wait := kithtest.RetryAfter(onWebhook(hana, "testWebhook", hook, "id")); wait < 15*time.Minute {
			t.Errorf("after a whole backlog the wait is only %s", wait)
		}
	}, withLoopbackWebhooks)
}

func TestSendingNowLeavesADeliveryOneJob(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hook := steps.CreateWebhook(hana, hub, receiver.URL, "rules.published").Str("it.id")
		receiver.status.Store(http.StatusInternalServerError)
		steps.PublishRules(hana, hub, "Refused.")
		delivery := awaitWebhookDelivery(hana, hook, "responseStatus", "500").Get("id").Str
		onWebhook(hana, "sendWebhookDeliveryNow", delivery, "id").OK()
		w.AwaitRows("river_job", "kind = 'deliver webhook' AND state = 'completed'", 1)
		webhookOf(hana, hook, "waitingCount").Is("it.waitingCount", 1)
	}, withLoopbackWebhooks)
}

func TestWhatIsSentByHandIsPaced(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		// No jobs run, so nothing is sent.
		hook := steps.CreateWebhook(hana, hub, "https://crm.example/").Str("it.id")
		other := steps.CreateWebhook(hana, hub, "https://erp.example/").Str("it.id")
		delivery := string(storeBacklog(w, hook, 1, 1)[0].ID)
		asks := [][2]string{{"testWebhook", hook}, {"sendWebhookDeliveryNow", delivery}}
		for i := range 30 {
			onWebhook(hana, asks[i%2][0], asks[i%2][1], "id").OK()
		}
		for _, ask := range asks {
			if wait := kithtest.RetryAfter(onWebhook(hana, ask[0], ask[1], "id")); wait != 2*time.Second {
				t.Errorf("%s is to wait %s", ask[0], wait)
			}
		}
		sendWaiting(hana, hook).Fails("RATE_LIMITED")
		onWebhook(hana, "replayWebhookDelivery", delivery, "id").OK()
		onWebhook(hana, "testWebhook", other, "id").OK()
		w.Advance(2 * time.Second)
		onWebhook(hana, "testWebhook", hook, "id").OK()
		onWebhook(hana, "testWebhook", hook, "id").Fails("RATE_LIMITED")
	})
}
