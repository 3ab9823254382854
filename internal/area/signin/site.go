package signin

import (
	"context"
	"net/http"
	"net/url"
	"strings"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A site on another host cannot see Kith's cookie. Its visitor is sent here with a state, and back
// with a one-time code, which the site's proxy trades for a cookie of the site's own. That cookie
// is good for forward auth on that host and for nothing else, and it ends with the sign-in.

const (
	siteCookie  = "kith_site"
	stateCookie = "kith_site_state"
	codeLife    = time.Minute
	stateLife   = time.Hour // Long enough to sign in by mail, and to join.
)

// A Site is one that stands behind forward auth, as a visitor's request reached it.
type Site struct {
	host    string
	cookies Cookies
}

// SiteAt returns the site of an address. It does not ask whether the site is one that the server knows.
func SiteAt(address *url.URL) Site {
	return Site{strings.ToLower(address.Host), cookiesFor(address.Scheme == "https")}
}

// State gives a browser that is sent away from a site a secret to keep, and returns its hash.
// A browser keeps the one that it has, so that several tabs can be on their way at once.
func (site Site) State(w http.ResponseWriter, r *http.Request) string {
	state := site.cookies.get(r, stateCookie)
	if state == "" {
		state, _ = secret.New("")
	}
	site.cookies.set(w, stateCookie, state, stateLife)
	return secret.Hash(state)
}

// IssueCode returns a code with which the caller's browser enters a site, if it has the state's
// secret. The caller must be signed in by a cookie. Their earlier codes that are unused stay good.
func (s *Service) IssueCode(ctx context.Context, returnTo *url.URL, state string) (string, error) {
	return write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (string, error) {
		code, hash := secret.New("")
		return code, tx.DB().Create(&store.SiteVisit{
			ID: store.NewID(), TokenID: tx.Caller().TokenID, Host: SiteAt(returnTo).host, Hash: hash,
			StateHash: secret.Hash(state), ReturnTo: returnTo.String(), CodeEndsAt: tx.Now().Add(codeLife),
		}).Error
	})
}

// Enter trades a code for the site's cookie, and returns where the visitor was going. That is
// empty for a code that is unknown, used or old, or that is for another site or another browser.
func (s *Service) Enter(w http.ResponseWriter, r *http.Request, site Site, code string) (returnTo string, err error) {
	cookie, hash := secret.New("")
	state := secret.Hash(secret.Hash(site.cookies.get(r, stateCookie)))
	usable := gorm.Expr("hash = ? AND host = ? AND state_hash = ? AND code_ends_at > ?", secret.Hash(code), site.host, state, s.engine.Now())
	visit, err := store.First[store.SiteVisit](s.engine.Store().Read(r.Context()).Where(usable))
	if visit == nil { // Anyone can send a code, so a wrong one must not cost a write.
		return "", err
	}
	entered, err := asSystem(r.Context(), s.writer, func(tx *write.Tx) (bool, error) {
		tx.Lock(visit.TokenID)
		if unused, err := store.First[store.SiteVisit](tx.DB().Where(usable)); unused == nil {
			return false, err
		}
		if err := tx.DB().Exec("UPDATE site_visits SET hash = ?, return_to = '', code_ends_at = NULL WHERE id = ?", hash, visit.ID).Error; err != nil {
			return false, err
		}
		replaced := tx.DB().Where("token_id = ? AND host = ? AND code_ends_at IS NULL AND id <> ?", visit.TokenID, site.host, visit.ID)
		return true, replaced.Delete(&store.SiteVisit{}).Error
	})
	if !entered || err != nil {
		return "", err
	}
	site.cookies.set(w, siteCookie, cookie, signInLife)
	return visit.ReturnTo, nil
}

// Visitor returns the credentials of a request to a site: those of the site's cookie, or else of
// Kith's own, which a site on Kith's host gets. The site is nil if its host is not a known one.
func (s *Service) Visitor(r *http.Request, site *Site) (callers.Credentials, error) {
	// A link from elsewhere must lead to the page, so the request's origin does not count here.
	own := callers.Credentials{Token: s.Cookies.get(r, signInCookie), FromCookie: true}
	if site == nil || own.Token != "" || site.cookies.get(r, siteCookie) == "" {
		return own, nil
	}
	credentials := callers.Credentials{FromCookie: true}
	query := s.engine.Store().Read(r.Context()).Raw(
		"SELECT t.hash FROM site_visits v JOIN access_tokens t ON t.id = v.token_id WHERE v.hash = ? AND v.host = ? AND v.code_ends_at IS NULL",
		secret.Hash(site.cookies.get(r, siteCookie)), site.host)
	err := store.Each(query, func() {}, &credentials.TokenHash)
	return credentials, err
}
