package app

// IntegrationConfig is the flags of webhooks and subscriptions.
type IntegrationConfig struct{}

// Integration is the part of App for webhooks and subscriptions.
type Integration struct{}

func (a *App) wireIntegration() error { return nil }
