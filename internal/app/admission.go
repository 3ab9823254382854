package app

// AdmittingConfig is the flags of admission.
type AdmittingConfig struct{}

// Admitting is the part of App for admission.
type Admitting struct{}

func (a *App) wireAdmitting() error { return nil }
