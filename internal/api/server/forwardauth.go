package server

import (
	"context"
	"net/http"

	"github.com/kith-server/kith/internal/api/forwardauth"
	"github.com/kith-server/kith/internal/base/jsonbody"
)

// routeForwardAuth adds the route that a proxy asks, and the one by which Kith's page sends a visitor back.
func (s *Server) routeForwardAuth(mux *http.ServeMux) error {
	hosts, err := forwardauth.NewHosts(s.config.ForwardAuthHosts, s.app.Config.PublicURL)
	if err != nil {
		return err
	}
	gate := &forwardauth.Gate{App: s.app, Hosts: hosts, Bearer: s.bearer}
	mux.HandleFunc("GET /forward-auth/{community}", func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		w.Header().Set("Cache-Control", "no-store")
		err := gate.Check(w, r.WithContext(ctx))
		// Caddy and Traefik hand a refusal to the browser as it is, where nginx takes only 401 and 403.
		redirects := r.URL.Query().Get("redirect") == "true" && wishFor(r, "text/html").Asked()
		switch {
		case err == nil:
		case redirects && w.Header().Get("Location") != "":
			w.WriteHeader(http.StatusSeeOther)
		default:
			s.refuse(w, r, err)
		}
	})
	mux.Handle("POST /auth/gate", s.form(func(w http.ResponseWriter, r *http.Request) (string, error) {
		var visit forwardauth.Visit
		if err := jsonbody.Read(w, r, &visit); err != nil {
			return "", err
		}
		return gate.Pass(r, visit)
	}))
	return nil
}
