package server

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/coder/websocket"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
)

const subprotocol = "graphql-transport-ws"

// socketTransport is GraphQL over a WebSocket. gqlgen's own bounds neither the
// operations of a connection nor the time a client takes to read.
type socketTransport struct{ server *Server }

func (socketTransport) Supports(r *http.Request) bool {
	return strings.EqualFold(r.Header.Get("Upgrade"), "websocket")
}

func (t socketTransport) Do(w http.ResponseWriter, r *http.Request, executor graphql.GraphExecutor) {
	s, upgrade := t.server, r.Clone(r.Context())
	switch origin := r.Header.Get("Origin"); {
	case origin == "" || s.isOwnOrigin(origin, r):
	case slices.ContainsFunc(s.config.CORSOrigins, func(allowed string) bool { return matchesOrigin(allowed, origin) }):
		upgrade.Header.Del("Cookie") // Another site may bring a token, but never borrows its visitor's.
	default:
		s.refuse(w, r, fault.New(fault.Forbidden, "Pages of that origin may not open a WebSocket here. Add it to --cors-origins."))
		return
	}
	// Shutdown does not wait for a connection that has been taken over.
	s.sockets.Add(1)
	defer s.sockets.Done()
	conn, err := websocket.Accept(w, r, &websocket.AcceptOptions{
		Subprotocols:       []string{subprotocol},
		InsecureSkipVerify: true, // The origin was checked above.
	})
	if err != nil {
		return // Accept has answered.
	}
	c := &socket{server: s, executor: executor, conn: conn, upgrade: upgrade, operations: map[string]*operation{}}
	c.serve(r.Context())
}

func (s *Server) isOwnOrigin(origin string, r *http.Request) bool {
	from, err := url.Parse(origin)
	if err != nil || from.Host == "" {
		return false
	}
	if public, err := url.Parse(s.app.Config.PublicURL); err == nil && strings.EqualFold(public.Host, from.Host) {
		return public.Scheme == from.Scheme
	}
	return strings.EqualFold(from.Host, r.Host)
}

// matchesOrigin takes one * in the pattern for any text, as CORS does here.
func matchesOrigin(pattern, origin string) bool {
	origin = strings.ToLower(origin)
	prefix, suffix, wild := strings.Cut(strings.ToLower(pattern), "*")
	rest, begins := strings.CutPrefix(origin, prefix)
	return begins && (rest == "" && !wild || wild && strings.HasSuffix(rest, suffix))
}

// identify reads Authorization, Kith-Admin and Kith-Act-For from the payload of
// connection_init, and takes what is not there from the upgrade request. An empty
// Authorization sets the cookie aside, which a browser cannot leave out of a socket.
func (c *socket) identify(ctx context.Context, payload map[string]any) (callers.Credentials, error) {
	header := c.upgrade.Header
	for _, name := range []string{"Authorization", "Kith-Admin", "Kith-Act-For"} {
		if value, given := parameter(payload, name); value != "" || given && name == "Kith-Act-For" {
			header.Set(name, value)
		}
	}
	if payload["Authorization"] == "" {
		header.Del("Cookie")
	}
	header.Del("Idempotency-Key") // It would be that of every operation.
	credentials, err := c.server.credentials(c.upgrade)
	if err != nil {
		return credentials, err
	}
	_, err = c.server.app.Engine.Begin(ctx, credentials)
	return credentials, err
}

// parameter finds a name in any letter case, also under "headers", where some clients put it.
func parameter(payload map[string]any, name string) (value string, given bool) {
	for key, value := range payload {
		if strings.EqualFold(key, name) && value != nil {
			return fmt.Sprint(value), true
		}
	}
	if headers, ok := payload["headers"].(map[string]any); ok {
		return parameter(headers, name)
	}
	return "", false
}
