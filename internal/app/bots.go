package app

// Automation is the part of App for bots.
type Automation struct{}

func (a *App) wireAutomation() error { return nil }
