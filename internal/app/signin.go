package app

// SigningInConfig is the flags of sign-in.
type SigningInConfig struct{}

// SigningIn is the part of App for sign-in.
type SigningIn struct{}

func (a *App) wireSigningIn() error { return nil }
