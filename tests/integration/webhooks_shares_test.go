package integration

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/delivery/jobs"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/store"
)

// withPatientWebhooks waits for a receiver as long as a job may, so that on a slow
// machine it is still the test that ends a call.
func withPatientWebhooks(o *kithtest.Options) {
	withLoopbackWebhooks(o)
	o.Prepare = func(_ context.Context, a *app.App) error {
		a.Webhooks.Client.Timeout = jobs.JobTimeout
		return nil
	}
}

// A stuckReceiver answers no call until it is told to, and then all at once.
type stuckReceiver struct {
	*httptest.Server
	calls  atomic.Int32
	answer func()
}

func newStuckReceiver(t *testing.T) *stuckReceiver {
	t.Helper()
	stuck := make(chan struct{})
	r := &stuckReceiver{answer: sync.OnceFunc(func() { close(stuck) })}
	r.Server = httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		r.calls.Add(1)
		<-stuck
	}))
	t.Cleanup(r.Close)
	t.Cleanup(r.answer)
	return r
}

func TestASlowReceiverHoldsUpNobodyElse(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		const events = 50
		slow := newStuckReceiver(t)
		hana, prompt := w.User("hana"), newWebhookReceiver(t)
		hub, other := hana.Hub("harbour"), hana.Hub("other")
		passes := func(community string, occupied int32) {
			t.Helper()
			hana.Invite(hub, strings.Fields(strings.ReplaceAll(fixture.NumberedAddresses(events), "person", community))...).OK()
			w.Await("the slow receiver's share", func() bool { return slow.calls.Load() >= occupied })
			steps.PublishRules(hana, community, "Be kind.")
			prompt.next()
			if slow.calls.Load() != occupied {
				t.Fatalf("the slow receiver was called %d times first, want %d", slow.calls.Load(), occupied)
			}
		}
		for _, community := range []string{hub, other} {
			steps.CreateWebhook(hana, community, prompt.URL, "rules.published").OK()
		}
		steps.CreateWebhook(hana, hub, slow.URL, "request.opened").OK()
		passes(hub, 16)
		steps.CreateWebhook(hana, hub, slow.URL, "request.opened").OK()
		steps.CreateWebhook(hana, hub, slow.URL, "request.opened").OK()
		passes(other, 32)

		slow.answer()
		w.AwaitRows("webhook_deliveries", "status = 'DELIVERED' AND attempts = 1", 4*events+2)
	}, withPatientWebhooks)
}

// On SQLite the queue itself would wait for the write that this test holds open.
func TestASlowDatabaseIsNotTakenForASlowReceiver(t *testing.T) {
	t.Parallel()
	const events = 50
	w, slow := kithtest.New(t, pgtest.URL(t), withPatientWebhooks), newStuckReceiver(t)
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.CreateWebhook(hana, hub, slow.URL, "request.opened").OK()
	hana.Invite(hub, strings.Fields(fixture.NumberedAddresses(events))...).OK()
	w.Await("the receiver's share", func() bool { return slow.calls.Load() >= 16 })

	err := w.App.Store.Write(t.Context(), func(*store.Tx) error {
		slow.answer()
		w.Await("every call, while no outcome can be saved", func() bool { return slow.calls.Load() == events })
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	w.AwaitRows("webhook_deliveries", "status = 'DELIVERED' AND attempts = 1", events)
}
