package server

import (
	"cmp"
	"context"
	"net/http"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/graph"
)

const requestTimeout = 2 * time.Minute

// graphQL identifies the caller, and hands the request to the first transport
// that takes it. Those that stream identify the caller for each operation instead.
func (s *Server) graphQL() http.Handler {
	socket, sse := socketTransport{s}, sseTransport{s}
	transports := append([]graphql.Transport{socket, sse}, s.uploadTransports()...)
	api := graph.NewServer(s.app, &s.answers, append(transports, plainTransport{s})...)
	s.limitOperations(api)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if socket.Supports(r) || sse.Supports(r) {
			api.ServeHTTP(w, r)
			return
		}
		credentials, err := s.credentials(r)
		if err != nil {
			s.refuse(w, r, err)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), requestTimeout)
		defer cancel()
		ctx, err = s.app.Engine.Begin(ctx, credentials)
		if err != nil {
			s.refuse(w, r, err)
			return
		}
		api.ServeHTTP(w, r.WithContext(ctx))
	})
}

// sendTimeout is how long a stream's client may take to accept one message.
func (s *Server) sendTimeout() time.Duration {
	return cmp.Or(s.app.Config.StreamSendTimeout, writeTimeout)
}
