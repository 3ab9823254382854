package app

import (
	"context"
	"fmt"
	"time"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Deliveries are retried for some days, and need their event and their log entry until then.
const minKeepDays, maxKeepDays = 7, 36_500

func (a *App) scheduleRetention() error {
	for _, kept := range []struct {
		flag  string
		days  int
		prune func(context.Context, *write.Writer, time.Duration) error
	}{
		{"--keep-events-days", a.Config.KeepEventsDays, audit.Prune},
		{"--keep-feed-days", a.Config.KeepFeedDays, pruneFeed},
		{"--keep-deliveries-days", a.Config.KeepDeliveriesDays, webhooks.Prune},
	} {
		if kept.days == 0 {
			continue
		}
		if kept.days < minKeepDays || kept.days > maxKeepDays {
			return fmt.Errorf("%s must be from %d to %d, or 0 to keep them for ever", kept.flag, minKeepDays, maxKeepDays)
		}
		a.Jobs.Every(time.Hour, "apply "+kept.flag, func(ctx context.Context) error {
			return kept.prune(ctx, a.Writer, time.Duration(kept.days)*24*time.Hour)
		})
	}
	return nil
}

func pruneFeed(ctx context.Context, w *write.Writer, age time.Duration) error {
	return write.Prune[store.Notification](ctx, w, "created_at", age)
}
