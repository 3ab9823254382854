package app

import (
	"maps"

	"github.com/kith-server/kith/internal/api/authzen"
	"github.com/kith-server/kith/internal/area/asking"
)

// Access is the part of App for questions about access, in GraphQL and AuthZEN.
type Access struct {
	Asking *asking.Service
}

func (a *App) wireAccess() error {
	a.Asking = &asking.Service{}
	decisions := &authzen.Server{Engine: a.Engine, Credentials: a.Credentials, PublicURL: a.Config.PublicURL, Log: a.Log}
	maps.Copy(a.Routes, decisions.Routes())
	return nil
}
