package server

import (
	"context"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/callers"
)

// credentials reads who an HTTP request says it is from: by its Authorization,
// or else by its cookie. A page of another origin gets no use of the cookie,
// whatever the method, a WebSocket's upgrade included.
func (s *Server) credentials(r *http.Request) (callers.Credentials, error) {
	credentials, err := s.bearer(r.Context(), r.Header.Get("Authorization"))
	if err != nil {
		return credentials, err
	}
	if credentials.Retry.Proof == "" {
		cookie := s.app.SignIn.Cookies.Token(r)
		credentials = callers.Credentials{Token: cookie, FromCookie: cookie != "", Retry: callers.Retry{Proof: cookie}}
	}
	credentials.Retry.Key = r.Header.Get("Idempotency-Key")
	if credentials.AsAdmin, err = asksAsAdmin(r); err != nil {
		return credentials, err
	}
	credentials.ActFor, err = asksToActFor(r)
	return credentials, err
}

// bearer reads the value of Authorization. None is anonymous; a malformed one never is.
func (s *Server) bearer(ctx context.Context, authorization string) (credentials callers.Credentials, err error) {
	if authorization == "" {
		return credentials, nil
	}
	scheme, token, _ := strings.Cut(authorization, " ")
	if token = strings.TrimSpace(token); token == "" || !strings.EqualFold(scheme, "Bearer") {
		return credentials, fault.New(fault.Unauthenticated, "Send the token as Authorization: Bearer TOKEN, or no Authorization at all.")
	}
	credentials, err = s.app.SignIn.Bearer(ctx, token)
	credentials.Retry.Proof = token
	return credentials, err
}

func asksAsAdmin(r *http.Request) (bool, error) {
	switch strings.ToLower(r.Header.Get("Kith-Admin")) {
	case "true":
		return true, nil
	case "", "false":
		return false, nil
	}
	return false, fault.Input("Kith-Admin", "Kith-Admin must be true or false.")
}

// asksToActFor refuses a header that is empty or repeated. Passing over it would judge a back
// end that has lost its user by its own, greater, scopes.
func asksToActFor(r *http.Request) (string, error) {
	users := r.Header.Values("Kith-Act-For")
	switch {
	case len(users) == 0:
		return "", nil
	case len(users) > 1 || users[0] == "":
		return "", fault.Input("Kith-Act-For", "Kith-Act-For must name one user: by ID, or by ext: and their external ID.")
	}
	return users[0], validation.Storable("Kith-Act-For", users[0])
}
