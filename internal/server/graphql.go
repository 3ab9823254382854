package server

import (
	"context"
	"net/http"
	"time"

	"github.com/kith-server/kith/graph"
)

const requestTimeout = 2 * time.Minute

// graphQL identifies the caller, and hands the request to the first transport that takes it.
func (s *Server) graphQL() http.Handler {
	api := graph.NewServer(s.app, append(s.uploadTransports(), plainTransport{s})...)
	s.limitOperations(api)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		credentials, err := s.app.Credentials(r)
		if err != nil {
			s.refuse(w, r, err)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		if ctx, err = s.app.Engine.Begin(ctx, credentials); err != nil {
			s.refuse(w, r, err)
			return
		}
		api.ServeHTTP(w, r.WithContext(ctx))
	})
}
