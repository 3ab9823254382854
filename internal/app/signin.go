package app

import (
	"net/http"
	"time"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/store"
)

// SigningInConfig is the flags of sign-in.
type SigningInConfig struct {
	OIDC signin.ProviderConfig `embed:""`
}

// SigningIn is the part of App for sign-in.
type SigningIn struct {
	SignIn *signin.Service
	// DemoPerson finds whom a visitor has chosen to be. It is nil but in the demo.
	DemoPerson func(r *http.Request, nameID string) (store.ID, error)
}

func (a *App) wireSigningIn() (err error) {
	a.SignIn, err = signin.New(signin.Config{
		Engine: a.Engine, Identity: a.Identity, Jobs: a.Jobs, Outbox: a.Outbox, Log: a.Log,
		PublicURL: a.Config.PublicURL, Demo: a.Config.Demo, Provider: a.Config.OIDC,
	})
	if err == nil {
		a.Jobs.Every(10*time.Minute, "delete expired links and sign-ins", a.SignIn.Sweep)
	}
	return err
}
