package app

// SharingConfig is the flags of resources, posts, the feed and mail.
type SharingConfig struct{}

// Sharing is the part of App for resources, posts, the feed and mail.
type Sharing struct{}

func (a *App) wireSharing() error { return nil }
