package engine_test

import (
	"testing"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/dev/enginetest"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

func newToken(w *enginetest.World, user store.ID, end store.Instant) string {
	value, hash := secret.New("test_")
	w.Insert(&store.AccessToken{ID: store.NewID(), UserID: user, Kind: store.BearerToken, Hash: hash, CreatedAt: w.Now, ExpiresAt: end})
	return value
}

func TestBeginIdentifiesTheCaller(t *testing.T) {
	w := enginetest.New(t)
	ana := w.User()
	admin := w.User()
	w.Exec("UPDATE users SET platform_admin = TRUE WHERE id = ?", admin)
	token := newToken(w, ana, w.Now+1)
	expired := newToken(w, ana, w.Now)

	for _, c := range []struct {
		name        string
		credentials callers.Credentials
		user        store.ID
		code        fault.Code
	}{
		{"nobody", callers.Credentials{}, "", ""},
		{"a token", callers.Credentials{Token: token}, ana, ""},
		{"a token outranks an ID", callers.Credentials{Token: token, UserID: admin}, ana, ""},
		{"an unknown token", callers.Credentials{Token: "unknown"}, "", fault.Unauthenticated},
		{"an expired token", callers.Credentials{Token: expired}, "", fault.Unauthenticated},
		{"an expired cookie is anonymous", callers.Credentials{Token: expired, FromCookie: true}, "", ""},
		{"an unknown user", callers.Credentials{UserID: store.NewID()}, "", fault.Unauthenticated},
		{"a proof that has ended", callers.Credentials{UserID: ana, ExpiresAt: w.Now}, "", fault.Unauthenticated},
		{"an admin who does not ask to be", callers.Credentials{UserID: admin}, admin, ""},
		{"an acting admin", callers.Credentials{UserID: admin, AsAdmin: true}, admin, ""},
		{"a false admin", callers.Credentials{Token: token, AsAdmin: true}, "", fault.Forbidden},
		{"an anonymous admin", callers.Credentials{AsAdmin: true}, "", fault.Forbidden},
	} {
		t.Run(c.name, func(t *testing.T) {
			ctx, err := w.Engine.Begin(t.Context(), c.credentials)
			enginetest.WantCode(t, err, c.code)
			if err != nil {
				return
			}
			if got := engine.From(ctx).Caller(); got.UserID != c.user || got.Admin != c.credentials.AsAdmin {
				t.Errorf("the caller is %+v, want %q", got, c.user)
			}
		})
	}
}

func TestRenewChecksTheCallerAgain(t *testing.T) {
	w := enginetest.New(t)
	begin := func(token string) *engine.View {
		return engine.From(enginetest.Must(w.Engine.Begin(t.Context(), callers.Credentials{Token: token})))
	}
	ana := w.User()
	end := w.Now.Add(time.Hour)
	expiring := begin(newToken(w, ana, end))
	lasting := begin(newToken(w, ana, 0))

	w.Now = end
	enginetest.WantCode(t, expiring.Renew(), fault.Unauthenticated)
	enginetest.WantCode(t, lasting.Renew(), "")

	w.Exec("DELETE FROM access_tokens")
	enginetest.WantCode(t, lasting.Renew(), fault.Unauthenticated)
}
