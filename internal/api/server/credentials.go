package server

import (
	"context"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/callers"
)

// credentials reads who an HTTP request says it is from: by its Authorization,
// or else by its cookie. A page of another origin gets no use of the cookie,
// whatever the method, a WebSocket's upgrade included.
func (s *Server) credentials(r *http.Request) (callers.Credentials, error) {
	authorization := r.Header.Get("Authorization")
	credentials, err := s.parseCredentials(r.Context(), authorization, r.Header.Get("Kith-Admin"))
	if err == nil && authorization == "" {
		credentials.Token = s.app.SignIn.Cookies.Token(r)
		credentials.FromCookie = credentials.Token != ""
	}
	return credentials, err
}

// parseCredentials reads the values of Authorization and Kith-Admin, wherever
// they came from. No authorization is anonymous; a malformed one never is.
func (s *Server) parseCredentials(ctx context.Context, authorization, admin string) (credentials callers.Credentials, err error) {
	credentials.AsAdmin = strings.EqualFold(admin, "true")
	if !credentials.AsAdmin && admin != "" && !strings.EqualFold(admin, "false") {
		return credentials, fault.Input("Kith-Admin", "Kith-Admin must be true or false.")
	}
	if authorization == "" {
		return credentials, nil
	}
	scheme, token, _ := strings.Cut(authorization, " ")
	if token = strings.TrimSpace(token); token == "" || !strings.EqualFold(scheme, "Bearer") {
		return credentials, fault.New(fault.Unauthenticated, "Send the token as Authorization: Bearer TOKEN, or no Authorization at all.")
	}
	bearer, err := s.app.SignIn.Bearer(ctx, token)
	bearer.AsAdmin = credentials.AsAdmin
	return bearer, err
}
