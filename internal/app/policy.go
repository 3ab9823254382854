package app

// Policy is the part of App for policies and bans.
type Policy struct{}

func (a *App) wirePolicy() error { return nil }
