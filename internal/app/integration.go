package app

import (
	"time"

	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/area/webhooks"
)

// IntegrationConfig is the flags of webhooks and subscriptions.
type IntegrationConfig struct {
	WebhooksAllowPrivate bool          `help:"Let webhooks call private, loopback and link-local addresses. Anyone who administers a community, or owns a bot, can then reach this server's network."`
	StreamSendTimeout    time.Duration `default:"30s" help:"How long a subscriber may take to accept one message before it is dropped."`
}

// Integration is the part of App for webhooks and subscriptions.
type Integration struct {
	Watcher  *streams.Watcher
	Webhooks *webhooks.Service
}

func (a *App) wireIntegration() (err error) {
	a.Watcher = streams.NewWatcher(a.Store)
	a.Webhooks, err = webhooks.New(a.Engine, a.Jobs, a.Feed, a.Config.WebhooksAllowPrivate)
	a.Jobs.Every(time.Minute, "tell of paused webhooks", a.Webhooks.ReviewAll)
	return err
}
