package app

import (
	"time"

	"github.com/kith-server/kith/internal/area/bots"
)

// Automation is the part of App for bots.
type Automation struct{ Bots *bots.Service }

func (a *App) wireAutomation() error {
	a.Bots = bots.New(a.Engine, a.Identity, a.Posts, a.Watcher, a.Webhooks)
	a.Jobs.Every(time.Hour, "prune bots' events", a.Bots.Prune)
	return nil
}
