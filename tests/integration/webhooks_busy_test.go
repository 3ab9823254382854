package integration

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/engine/write"
)

// It is SQLite's one writer that can be kept from a write for so long.
func TestABusyDatabaseDoesNotRepeatADelivery(t *testing.T) {
	t.Parallel()
	const longerThanAWriteWaits = 9 * time.Second
	w := kithtest.New(t, filepath.Join(t.TempDir(), "kith.db"), withLoopbackWebhooks)
	system := w.System()
	var (
		calls   atomic.Int32
		holding sync.WaitGroup
	)
	defer holding.Wait()
	receiver := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		if calls.Add(1) > 1 {
			return
		}
		held := make(chan struct{})
		tell := sync.OnceFunc(func() { close(held) })
		holding.Go(func() {
			defer tell()
			err := w.App.Writer.Write(system, func(tx *write.Tx) error {
				var rows int64
				err := tx.DB().Table("webhooks").Count(&rows).Error
				tell()
				time.Sleep(longerThanAWriteWaits)
				return err
			})
			if err != nil {
				t.Error(err)
			}
		})
		<-held
	}))
	defer receiver.Close()

	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.CreateWebhook(hana, hub, receiver.URL, "rules.published")
	steps.PublishRules(hana, hub, "Be kind.")
	w.AwaitRows("webhook_deliveries", "status = 'DELIVERED'", 1)
	if calls.Load() != 1 {
		t.Errorf("one delivery made %d calls", calls.Load())
	}
}
