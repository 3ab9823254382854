package app

import (
	"context"
	"fmt"
	"time"

	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// Deliveries are retried for some days, and need their event and their log entry until then.
const minKeepDays, maxKeepDays = 7, 36_500

// RetentionConfig is the flags that say when old records go.
type RetentionConfig struct {
	KeepEventsDays     int `default:"0" help:"Days to keep the audit log, or 0 for ever."`
	KeepFeedDays       int `default:"365" help:"Days to keep notices in people's feeds, or 0 for ever."`
	KeepDeliveriesDays int `default:"30" help:"Days to keep the log of webhook deliveries, or 0 for ever."`
}

func (a *App) wireRetention() error {
	for _, kept := range []struct {
		flag  string
		days  int
		prune func(context.Context, *privileges.Engine, time.Duration) error
	}{
		{"--keep-events-days", a.Config.KeepEventsDays, audit.Prune},
		{"--keep-feed-days", a.Config.KeepFeedDays, pruneByCreation[store.Notification]},
		{"--keep-deliveries-days", a.Config.KeepDeliveriesDays, pruneByCreation[store.WebhookDelivery]},
	} {
		if kept.days == 0 {
			continue
		}
		if kept.days < minKeepDays || kept.days > maxKeepDays {
			return fmt.Errorf("%s must be from %d to %d, or 0 to keep them for ever", kept.flag, minKeepDays, maxKeepDays)
		}
		a.Jobs.Every(time.Hour, "apply "+kept.flag, func(ctx context.Context) error {
			return kept.prune(ctx, a.Engine, time.Duration(kept.days)*24*time.Hour)
		})
	}
	return nil
}

func pruneByCreation[T any](ctx context.Context, e *privileges.Engine, age time.Duration) error {
	return privileges.Prune[T](ctx, e, "created_at", age)
}
