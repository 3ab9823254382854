package integration

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/tidwall/gjson"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func withLoopbackWebhooks(o *kithtest.Options) {
	o.Jobs, o.App.WebhooksAllowPrivate, o.App.KeepDeliveriesDays = true, true, 30
}

// A webhookReceiver listens on loopback, and answers with its status.
type webhookReceiver struct {
	*httptest.Server
	t      *testing.T
	status atomic.Int32
	calls  chan webhookCall
}

type webhookCall struct {
	header http.Header
	gjson.Result
}

func newWebhookReceiver(t *testing.T) *webhookReceiver {
	t.Helper()
	r := &webhookReceiver{t: t, calls: make(chan webhookCall, 1000)}
	r.status.Store(http.StatusNoContent)
	r.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		status := int(r.status.Load())
		body, _ := io.ReadAll(request.Body)
		r.calls <- webhookCall{request.Header, gjson.ParseBytes(body)}
		w.Header().Set("Location", "/moved")
		w.WriteHeader(status)
	}))
	t.Cleanup(r.Close)
	return r
}

// next returns the next call, which the library must verify with each secret.
func (r *webhookReceiver) next(secrets ...string) (call webhookCall) {
	r.t.Helper()
	select {
	case call = <-r.calls:
	case <-time.After(time.Minute):
		r.t.Fatal("no webhook was delivered")
	}
	for _, secret := range secrets {
		if !call.signedWith(secret) {
			r.t.Errorf("the signature of %s does not verify", call.Raw)
		}
	}
	return call
}

func (c webhookCall) signedWith(secret string) bool {
	verifier, err := standard.NewWebhook(secret)
	return err == nil && verifier.Verify([]byte(c.Raw), c.header) == nil
}

// awaitWebhookDelivery waits until a field of a webhook's newest delivery has a value.
func awaitWebhookDelivery(a *kithtest.Actor, hook, field, value string) (delivery gjson.Result) {
	a.World.T.Helper()
	a.World.Await("a delivery whose "+field+" is "+value, func() bool {
		delivery = a.Do(kithtest.Query("webhook(id: %q) { deliveries(first: 1) { nodes { id status attempts responseStatus problem nextAttemptAt } } }", hook)).
			OK().Get("webhook.deliveries.nodes.0")
		return delivery.Get(field).String() == value
	})
	return delivery
}

func TestWebhooksAreSignedRetriedReplayedAndRotated(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		challenge := hana.Challenge(hub, "shore-power", true)
		steps.PublishRules(hana, hub, "From before the webhook.")
		created := steps.CreateWebhook(hana, hub, receiver.URL+"/hush", "rules.published")
		hook, key := created.Str("it.id"), created.Str("it.secret")

		receiver.status.Store(http.StatusTemporaryRedirect)
		steps.PublishRules(hana, other, "Of another hub.")
		hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
		rules := steps.PublishRules(hana, challenge, "Be kind.")
		first := receiver.next(key)
		receiver.status.Store(http.StatusOK)
		kithtest.Same(t, []string{first.Get("type").Str, first.Get("actorID").Str, first.Get("data.communityID").Str, first.Get("data.rulesID").Str},
			"rules.published", hana.ID, challenge, rules)
		delivery := awaitWebhookDelivery(hana, hook, "status", "DELIVERED")
		if attempts := int(delivery.Get("attempts").Int()); attempts < 2 || len(receiver.calls) != attempts-1 {
			t.Fatalf("%d more calls for %s: a redirect is a failure, and is not followed", len(receiver.calls), delivery.Raw)
		}

		hana.Do(kithtest.Mutation("replayWebhookDelivery(id: %q) { status }", delivery.Get("id").Str)).OK()
		for range delivery.Get("attempts").Int() { // The retries, and then the replay.
			if again := receiver.next(key); again.Raw != first.Raw || again.header.Get("Webhook-Id") != first.header.Get("Webhook-Id") {
				t.Errorf("sent %s again as %s", first.Raw, again.Raw)
			}
		}

		rotated := hana.Do(kithtest.Mutation("it: rotateWebhookSecret(id: %q) { secret }", hook)).Str("it.secret")
		steps.PublishRules(hana, hub, "Signed twice.")
		receiver.next(rotated, key)
		w.Advance(24 * time.Hour)
		steps.PublishRules(hana, hub, "Signed once.")
		if receiver.next(rotated).signedWith(key) {
			t.Error("the previous secret still signs after a day")
		}

		count := kithtest.Query("webhook(id: %q) { deliveries { totalCount } }", hook)
		hana.Do(count).Is("webhook.deliveries.totalCount", 4)
		w.Advance(30 * 24 * time.Hour)
		w.RunChores()
		hana.Do(count).Is("webhook.deliveries.totalCount", 1)
		hana.Do(kithtest.Mutation("deleteWebhook(id: %q)", hook)).OK()
		hana.Community(hub, "webhooks { totalCount }").Is("community.webhooks.totalCount", 0)
		if told := hana.Community(hub, "auditLog { nodes { data } }").Body + w.Log(); strings.Contains(told, "hush") || strings.Contains(told, "whsec_") {
			t.Errorf("a URL or a secret is in a log: %s", told)
		}
	}, withLoopbackWebhooks)
}

func TestWebhooksPauseWhileTheirCreatorLacksUpdate(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana, receiver := w.User("hana"), w.User("ana"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		hana.Bring(hub, ana, "Admin")
		hook := steps.CreateWebhook(ana, hub, receiver.URL, "rules.published").Str("it.id")

		steps.RemoveMember(hana, hub, ana.ID).OK()
		hana.Community(hub, "webhooks { nodes { paused } }").Is("community.webhooks.nodes.#.paused", []bool{true})
		rules := steps.PublishRules(hana, hub, "Not for Ana.")
		replay := kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", awaitWebhookDelivery(hana, hook, "status", "SKIPPED").Get("id").Str)
		hana.Do(replay).Fails("FORBIDDEN")
		ana.Do(replay).Fails("NOT_FOUND")
		if len(receiver.calls) > 0 {
			t.Error("a paused webhook was called")
		}

		hana.Bring(hub, ana, "Admin")
		hana.Do(replay).OK()
		kithtest.Same(t, []string{receiver.next().Get("data.rulesID").Str}, rules)
	}, withLoopbackWebhooks)
}

func TestWebhooksOfRareTypesKeepUpWithABusyLog(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, receiver := w.User("hana"), newWebhookReceiver(t)
		hub := hana.Hub("harbour")
		steps.CreateWebhook(hana, hub, receiver.URL, "rules.published").OK()
		invitees := make([]string, 600)
		for i := range invitees {
			invitees[i] = fmt.Sprintf("guest%d@elm.example", i)
		}
		hana.Invite(hub, invitees...).OK()
		w.AwaitRows("webhooks", "queued_through = (SELECT seq FROM event_counter)", 1)
		rules := steps.PublishRules(hana, hub, "Be kind.")
		kithtest.Same(t, []string{receiver.next().Get("data.rulesID").Str}, rules)
	}, withLoopbackWebhooks)
}

func TestWebhooksRefuseBadInputAndPrivateAddresses(t *testing.T) {
	t.Parallel()
	database, receiver := kithtest.SQLiteFile(t), newWebhookReceiver(t)
	lax := kithtest.New(t, database, func(o *kithtest.Options) { o.App.WebhooksAllowPrivate = true })
	hana := lax.User("hana")
	hub, crowded := hana.Hub("harbour"), hana.Hub("crowded")
	steps.CreateWebhook(hana, hub, receiver.URL, "member.jioned").Fails("BAD_USER_INPUT")
	steps.CreateWebhook(hana, hub, receiver.URL, "user.created").Fails("BAD_USER_INPUT")
	steps.CreateWebhook(hana, hub, receiver.URL+"/"+strings.Repeat("x", 2000)).Fails("LIMIT_EXCEEDED")
	for range 20 {
		steps.CreateWebhook(hana, crowded, receiver.URL, "form.changed").OK()
	}
	steps.CreateWebhook(hana, crowded, receiver.URL).Fails("LIMIT_EXCEEDED")
	hook := steps.CreateWebhook(hana, hub, receiver.URL).Str("it.id")

	// The server that delivers has the guard on, so only the check at connect time stands in the way.
	hana = hana.On(kithtest.New(t, database, kithtest.WithJobs))
	for _, url := range []string{receiver.URL, strings.Replace(receiver.URL, "127.0.0.1", "localhost", 1), "not a URL", ""} {
		steps.CreateWebhook(hana, hub, url).Fails("BAD_USER_INPUT")
	}
	steps.PublishRules(hana, hub, "Be kind.")
	awaitWebhookDelivery(hana, hook, "problem", "The host is not at a public address.")
	if len(receiver.calls) > 0 {
		t.Error("a loopback address was called")
	}
}

func TestAReplayedWebhookHasNoErasedVariables(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		receiver := newWebhookReceiver(t)
		hook := steps.CreateWebhook(g.Hana, g.Hub, receiver.URL, "member.variables_set").Str("it.id")
		steps.SetVariables(g.Hana, g.Hub, g.Ana.ID, kithtest.V{"phone": "900001"}).OK()
		kithtest.Same(t, []string{receiver.next().Get("data.after").Raw}, `{"phone":"900001"}`)
		delivery := awaitWebhookDelivery(g.Hana, hook, "status", "DELIVERED").Get("id").Str
		steps.CloseAccount(g.Ana)
		g.Hana.Do(kithtest.Mutation("replayWebhookDelivery(id: %q) { id }", delivery)).OK()
		kithtest.Same(t, []string{receiver.next().Get("data.after").Raw}, `{}`)
	}, withLoopbackWebhooks)
}
