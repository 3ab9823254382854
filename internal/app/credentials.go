package app

import (
	"context"
	"net/http"
	"strings"

	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/privileges"
)

// Credentials reads who an HTTP request says it is from.
func (a *App) Credentials(r *http.Request) (privileges.Credentials, error) {
	return a.ParseCredentials(r.Context(), r.Header.Get("Authorization"), r.Header.Get("Kith-Admin"))
}

// ParseCredentials reads the values of Authorization and Kith-Admin, wherever
// they came from. No authorization is anonymous; a malformed one never is.
func (a *App) ParseCredentials(_ context.Context, authorization, admin string) (credentials privileges.Credentials, err error) {
	if credentials.AsAdmin = strings.EqualFold(admin, "true"); !credentials.AsAdmin && admin != "" && !strings.EqualFold(admin, "false") {
		return credentials, fault.Input("Kith-Admin", "Kith-Admin must be true or false.")
	}
	if authorization == "" {
		return credentials, nil
	}
	scheme, token, _ := strings.Cut(authorization, " ")
	if credentials.Token = strings.TrimSpace(token); credentials.Token == "" || !strings.EqualFold(scheme, "Bearer") {
		return credentials, fault.New(fault.Unauthenticated, "Send the token as Authorization: Bearer TOKEN, or no Authorization at all.")
	}
	return credentials, nil
}
