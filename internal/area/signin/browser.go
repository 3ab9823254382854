package signin

import (
	"net/http"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const signInLife = 30 * 24 * time.Hour

// SignIn signs a browser in as the user whom identify names, in one write with
// it, and ends the sign-in that the browser had. It asks for no proof itself.
func (s *Service) SignIn(w http.ResponseWriter, r *http.Request, identify func(*write.Tx) (store.ID, error)) error {
	token, err := asSystem(r.Context(), s.writer, func(tx *write.Tx) (*identity.NewToken, error) {
		userID, err := identify(tx)
		if err != nil {
			return nil, err
		}
		if err := endSignIn(tx, s.Cookies.get(r, signInCookie)); err != nil {
			return nil, err
		}
		return identity.IssueToken(tx, store.CookieToken, identity.TokenInput{
			Name: browserName(r.UserAgent()), UserID: userID, ExpiresAt: tx.Now().Add(signInLife),
		})
	})
	if err != nil {
		return err
	}
	s.Cookies.set(w, signInCookie, token.Secret, signInLife)
	return nil
}

// SignOut ends a browser's sign-in on every replica, if it has one, and clears its cookie.
func (s *Service) SignOut(w http.ResponseWriter, r *http.Request) error {
	ctx, err := s.engine.Begin(r.Context(), callers.Credentials{Token: s.Cookies.Token(r), FromCookie: true})
	if err != nil {
		return err
	}
	if !engine.From(ctx).Caller().Anonymous() {
		err := s.writer.On("").Write(ctx, func(tx *write.Tx) error { return endSignIn(tx, s.Cookies.Token(r)) })
		if err != nil {
			return err
		}
	}
	s.Cookies.clear(w, signInCookie)
	return nil
}

func endSignIn(tx *write.Tx, cookie string) error {
	token, err := store.First[store.AccessToken](tx.DB().Where("hash = ? AND kind = ?", secret.Hash(cookie), store.CookieToken))
	if token == nil {
		return err
	}
	return identity.Revoke(tx, token)
}

// The order matters: the User-Agent of each browser or system may also name those after it.
var (
	browsers = [][2]string{{"Edg", "Edge"}, {"OPR/", "Opera"}, {"Firefox/", "Firefox"}, {"FxiOS/", "Firefox"}, {"CriOS/", "Chrome"}, {"Chrome/", "Chrome"}, {"Safari/", "Safari"}}
	systems  = [][2]string{{"Android", "Android"}, {"iPhone", "iPhone"}, {"iPad", "iPad"}, {"Windows", "Windows"}, {"CrOS", "ChromeOS"}, {"Mac OS", "macOS"}, {"Linux", "Linux"}}
)

// browserName helps people tell their sign-ins apart. Nothing of the header itself is kept.
func browserName(userAgent string) string {
	first := func(names [][2]string, otherwise string) string {
		for _, name := range names {
			if strings.Contains(userAgent, name[0]) {
				return name[1]
			}
		}
		return otherwise
	}
	return first(browsers, "A browser") + " on " + first(systems, "an unknown system")
}
