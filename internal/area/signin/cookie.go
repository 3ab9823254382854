package signin

import (
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
)

const (
	signInCookie = "kith_sign_in"
	flowCookie   = "kith_flow"
)

// Cookies reads and writes a site's cookies, and keeps other sites from using them.
type Cookies struct {
	secure bool
	// prefix, over HTTPS, stops a neighbouring subdomain from planting a cookie.
	prefix string
	guard  *http.CrossOriginProtection
}

func cookiesFor(https bool) Cookies {
	if https {
		return Cookies{secure: true, prefix: "__Host-"}
	}
	return Cookies{}
}

func newCookies(publicURL string) (*Cookies, error) {
	c := new(cookiesFor(strings.HasPrefix(publicURL, "https://")))
	c.guard = http.NewCrossOriginProtection()
	if publicURL != "" { // A proxy may have changed the Host that an Origin is compared with.
		if err := c.guard.AddTrustedOrigin(publicURL); err != nil {
			return nil, fmt.Errorf("--public-url: %w", err)
		}
	}
	return c, nil
}

// SameOrigin refuses, with FORBIDDEN, a request that a page of another origin made.
func (c *Cookies) SameOrigin(r *http.Request) error {
	// The guard lets every GET by, but a WebSocket and a query begin as one.
	asPost := *r
	asPost.Method = http.MethodPost
	if c.guard.Check(&asPost) != nil {
		return fault.New(fault.Forbidden, "This request came from a page of another site. Make it from Kith's own pages.")
	}
	return nil
}

// Token returns the secret in a request's sign-in cookie. It is empty if there
// is none, and if a page of another origin made the request.
func (c *Cookies) Token(r *http.Request) string {
	if token := c.get(r, signInCookie); token != "" && c.SameOrigin(r) == nil {
		return token
	}
	return ""
}

func (c *Cookies) get(r *http.Request, name string) string {
	cookie, err := r.Cookie(c.prefix + name)
	if err != nil {
		return ""
	}
	return cookie.Value
}

// set uses Lax, since the way back from a provider starts on another site.
func (c *Cookies) set(w http.ResponseWriter, name, value string, life time.Duration) {
	http.SetCookie(w, &http.Cookie{ //nolint:gosec // Secure wherever the site has HTTPS.
		Name: c.prefix + name, Value: value, Path: "/", MaxAge: int(life.Seconds()),
		Secure: c.secure, HttpOnly: true, SameSite: http.SameSiteLaxMode,
	})
}

func (c *Cookies) clear(w http.ResponseWriter, name string) { c.set(w, name, "", -time.Second) }
