package signin

import (
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	signInLife = 30 * 24 * time.Hour
	// wayBackLife is long enough to mend a connection, and too short to do without one.
	wayBackLife = time.Hour
)

// An arrival is who is signing in, and how.
type arrival struct {
	user, way store.ID
	// who is what a provider has said, or nil.
	who *person
}

func (a arrival) life() time.Duration {
	if a.way == store.ByWayBack {
		return wayBackLife
	}
	return signInLife
}

func (a arrival) origin(cookie string) (store.Origin, error) {
	o := store.Origin{Way: a.way}
	if a.who == nil {
		return o, nil
	}
	o.SubjectHash, o.SessionHash, o.VouchedAt = hashOf(a.who.Subject), hashOf(a.who.Session), a.who.IssuedAt
	if a.who.SignOutHint == "" {
		return o, nil
	}
	sealed, err := hintKey(cookie).Seal([]byte(a.who.SignOutHint))
	o.SignOutHint = store.Key(sealed)
	return o, err
}

// hashOf is empty for an empty text.
func hashOf(text string) store.Key {
	if text == "" {
		return ""
	}
	return store.Key(secret.Hash(text))
}

// hintKey keeps a stored hint, which may be an ID token, from anyone but its browser.
func hintKey(cookie string) secret.Key { return secret.KeyFrom(cookie, "sign-out") }

// SignIn signs a browser in as the user whom identify names, in one write with
// it, and ends the sign-in that the browser had. It asks for no proof itself.
func (s *Service) SignIn(w http.ResponseWriter, r *http.Request, identify func(*write.Tx) (store.ID, error)) error {
	return s.signIn(w, r, func(tx *write.Tx) (arrival, error) {
		user, err := identify(tx)
		return arrival{user: user}, err
	})
}

func (s *Service) signIn(w http.ResponseWriter, r *http.Request, identify func(*write.Tx) (arrival, error)) error {
	var a arrival
	token, err := asSystem(r.Context(), s.writer, func(tx *write.Tx) (_ *identity.NewToken, err error) {
		if a, err = identify(tx); err != nil {
			return nil, err
		}
		if err := endSignIn(tx, s.Cookies.get(r, signInCookie)); err != nil {
			return nil, err
		}
		return identity.IssueToken(tx, store.CookieToken, identity.TokenInput{
			Name: browserName(r.UserAgent()), UserID: a.user, ExpiresAt: tx.Now().Add(a.life()), Origin: a.origin,
		})
	})
	if err != nil {
		return err
	}
	s.Cookies.set(w, signInCookie, token.Secret, a.life())
	return nil
}

// asBrowser begins a request as whoever a browser is signed in as, wherever it comes from.
func (s *Service) asBrowser(r *http.Request) (context.Context, error) {
	return s.engine.Begin(r.Context(), callers.Credentials{Token: s.Cookies.get(r, signInCookie), FromCookie: true})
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
