package webhooks

import (
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/kith-server/kith/internal/store"
)

func TestAFewOfABurstWaitForAQuickReceiver(t *testing.T) {
	const burst = 100
	for answersIn, want := range map[time.Duration]int32{10 * time.Millisecond: workersPerWebhook + maxWaiting, time.Minute: workersPerWebhook} {
		synctest.Test(t, func(t *testing.T) {
			s := shares{inUse: map[store.ID]*share{}}
			hook := &store.Webhook{ID: "hook", Location: store.Location{RootID: "hub"}}
			var served atomic.Int32
			var workers sync.WaitGroup
			for range burst {
				workers.Go(func() {
					if s.take(hook) == 0 {
						served.Add(1)
						time.Sleep(answersIn)
						s.release(hook)
					}
				})
			}
			workers.Wait()
			if served.Load() != want || len(s.inUse) > 0 {
				t.Errorf("at %s each, %d were served and %d shares are left, want %d and none", answersIn, served.Load(), len(s.inUse), want)
			}
		})
	}
}
