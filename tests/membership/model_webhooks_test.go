package membership

import (
	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A modelWebhook runs while its keeper, who made or last adopted it, holds UPDATE.
type modelWebhook struct {
	id     string
	keeper int
}

// keepWebhook makes a place's one webhook, or else tries to start it, or to take it over.
func (r *modelRun) keepWebhook(t *rapid.T, mv move) {
	by, hook, may := r.users[mv.by], r.webhooks[mv.place], r.can(mv.by, mv.place, "UPDATE")
	switch {
	case hook == nil:
		// No jobs run, so nothing is sent.
		if made := steps.CreateWebhook(by, r.places[mv.place], "https://crm.example/", "form.changed"); expect(t, made, may) {
			r.webhooks[mv.place] = &modelWebhook{id: made.Str("it.id"), keeper: mv.by}
		}
	case mv.flag:
		sends := may && r.can(hook.keeper, mv.place, "UPDATE")
		expect(t, by.Do(kithtest.Mutation("resumeWebhook(id: %q) { id }", hook.id)), sends)
		expect(t, by.Do(kithtest.Mutation("replayMissedWebhookDeliveries(id: %q)", hook.id)), sends)
	case expect(t, by.Do(kithtest.Mutation("adoptWebhook(id: %q) { id }", hook.id)), may):
		hook.keeper = mv.by
	}
}

func (r *modelRun) checkWebhooks(t *rapid.T) {
	for place, hook := range r.webhooks {
		if hook == nil {
			continue
		}
		got := r.world.Admin().Do(kithtest.Query("webhook(id: %q) { paused createdBy { id } }", hook.id))
		runs := r.can(hook.keeper, place, "UPDATE")
		if got.Get("webhook.paused").Bool() == runs || got.Get("webhook.createdBy.id").Str != r.users[hook.keeper].ID {
			t.Fatalf("the model says that user %d keeps the webhook of place %d, that its running is %v, and the server said %s", hook.keeper, place, runs, got.Body)
		}
	}
}
