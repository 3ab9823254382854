package membership

import (
	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

// A modelWebhook runs while its keeper, who made it or last took it over, holds UPDATE, unless it is paused by hand.
type modelWebhook struct {
	id     string
	keeper int
	paused bool
}

// keepWebhook makes a place's one webhook, or else tries one of the things that can be done with it.
func (r *modelRun) keepWebhook(t *rapid.T, mv move) {
	by, hook, may := r.users[mv.by], r.webhooks[mv.place], r.can(mv.by, mv.place, "UPDATE")
	if hook == nil {
		// No jobs run, so nothing is sent.
		if made := steps.CreateWebhook(by, r.places[mv.place], "https://crm.example/", "form.changed"); expect(t, made, may) {
			r.webhooks[mv.place] = &modelWebhook{id: made.Str("it.id"), keeper: mv.by}
		}
		return
	}
	try := func(mutation string, succeeds bool) bool {
		return expect(t, by.Do(kithtest.Mutation(mutation, hook.id)), succeeds)
	}
	reachable := may && r.can(hook.keeper, mv.place, "UPDATE")
	switch rapid.SampledFrom([]string{"adopt", "resume", "pause", "move", "send"}).Draw(t, "action") {
	case "adopt":
		if try("adoptWebhook(id: %q) { id }", may) {
			hook.keeper = mv.by
		}
	case "move":
		if try(`updateWebhook(input: {id: %q, url: "https://crm.example/`+string(store.NewID())+`"}) { id }`, may) {
			hook.keeper = mv.by
		}
	case "pause":
		if try("pauseWebhook(id: %q) { id }", may) {
			hook.paused = true
		}
	case "resume":
		if try("resumeWebhook(id: %q) { id }", reachable) {
			hook.paused = false
		}
	case "send":
		r.sendByHand(t, by, hook, reachable)
	}
}

// sendByHand tries each way of sending. The pace of what is sent by hand is no part of the model.
func (r *modelRun) sendByHand(t *rapid.T, by *kithtest.Actor, hook *modelWebhook, reachable bool) {
	send := func(mutation, id string, succeeds bool) kithtest.Result {
		result := by.Do(kithtest.Mutation(mutation, id))
		if !succeeds || result.Code() != "RATE_LIMITED" {
			expect(t, result, succeeds)
		}
		return result
	}
	sends := reachable && !hook.paused
	if delivery := send("it: testWebhook(id: %q) { id }", hook.id, reachable).Get("it.id").Str; delivery != "" {
		send("sendWebhookDeliveryNow(id: %q) { id }", delivery, sends)
	}
	send("sendWaitingWebhookDeliveries(id: %q)", hook.id, sends)
	send("replayMissedWebhookDeliveries(id: %q)", hook.id, sends)
}

func (r *modelRun) checkWebhooks(t *rapid.T) {
	for place, hook := range r.webhooks {
		if hook == nil {
			continue
		}
		got := r.world.Admin().Do(kithtest.Query("webhook(id: %q) { paused createdBy { id } }", hook.id))
		runs := r.can(hook.keeper, place, "UPDATE") && !hook.paused
		if got.Get("webhook.paused").Bool() == runs || got.Get("webhook.createdBy.id").Str != r.users[hook.keeper].ID {
			t.Fatalf("the model says that user %d keeps the webhook of place %d, that its running is %v, and the server said %s", hook.keeper, place, runs, got.Body)
		}
	}
}
