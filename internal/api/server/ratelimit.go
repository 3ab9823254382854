package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/kith-server/kith/internal/api/ratelimit"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxKnownTokens = 50_000
	// knownFor is how long a token is counted against its user without a second look.
	knownFor = time.Minute
)

// RateConfig is the flags of the rate limits.
type RateConfig struct {
	RateLimits     string   `enum:"on,off" default:"on" help:"Whether callers are rate-limited (${enum})."`
	TrustedProxies []string `placeholder:"CIDR" help:"Addresses and networks of the proxies whose X-Forwarded-For is believed, separated by commas."`
}

func (c RateConfig) limited() bool { return c.RateLimits == "on" }

// requestLimits count each request against the user whom it proves, or else against its address.
type requestLimits struct {
	server                               *Server
	users, anonymous, authZEN, badTokens *ratelimit.Limiter
	// A service account counts whether or not it acts for someone. Those of one root count together.
	services, rootServices *ratelimit.Limiter
	// known spares a good token a second identification on every request. It
	// only chooses whom to count against, and lets nobody in.
	known *otter.Cache[[sha256.Size]byte, knownToken]
}

type knownToken struct {
	payer payer
	until store.Instant
}

// A payer is whom a request counts against. The zero value is nobody, and so its address.
type payer struct {
	userID  store.ID
	service *store.User
}

func payerOf(caller callers.Caller) payer { return payer{caller.UserID, caller.Service} }

// A visit is what the limits on operations need to know of their HTTP request.
type visit struct {
	limits  *requestLimits
	address string
	// socket says that the request may carry any number of operations.
	socket bool
}

type visitKey struct{}

func (s *Server) limiter(what string, units int, period time.Duration) *ratelimit.Limiter {
	return ratelimit.New(what, units, period, func() time.Time { return s.app.Engine.Now().Time() })
}

func (s *Server) limitRequests(next http.Handler) (http.Handler, error) {
	proxies, err := ratelimit.ParseProxies(s.config.TrustedProxies)
	if err != nil {
		return nil, fmt.Errorf("--trusted-proxies: %w", err)
	}
	cors, err := s.cors()
	if err != nil || !s.config.limited() {
		return next, err
	}
	limits := &requestLimits{
		server:       s,
		users:        s.limiter("requests", 6000, time.Minute),
		anonymous:    s.limiter("requests from this address", 1200, time.Minute),
		authZEN:      s.limiter("AuthZEN requests", 600_000, time.Minute),
		badTokens:    s.limiter("bad tokens from this address", 1200, time.Minute),
		services:     s.limiter("requests of this service account", 600_000, time.Minute),
		rootServices: s.limiter("requests of this community's service accounts", 60_000, time.Minute),
		known:        otter.Must(&otter.Options[[sha256.Size]byte, knownToken]{MaximumSize: maxKnownTokens}),
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if isFree(r) {
			next.ServeHTTP(w, r)
			return
		}
		v := &visit{limits: limits, address: proxies.Client(r), socket: r.Header.Get("Upgrade") != ""}
		if err := limits.count(r, v.address); err != nil {
			if strings.HasPrefix(r.URL.Path, directory.Prefix) {
				s.scim.Refuse(w, r, err)
				return
			}
			// The refusal needs the CORS headers, or a front end could not read when to retry.
			cors(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { s.refuse(w, r, err) })).ServeHTTP(w, r)
			return
		}
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), visitKey{}, v)))
	}), nil
}

// isFree reports the requests that are never counted: pages, their files, probes and preflights.
func isFree(r *http.Request) bool {
	if r.Method == http.MethodOptions {
		return r.URL.Path == "/graphql" && r.Header.Get("Upgrade") == ""
	}
	first, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	return (r.Method == http.MethodGet || r.Method == http.MethodHead) &&
		!slices.Contains([]string{"graphql", "auth", "authzen", "scim", ".well-known"}, first) && !strings.HasSuffix(r.URL.Path, ".csv")
}

// count charges one HTTP request to its user or its address.
func (l *requestLimits) count(r *http.Request, address string) error {
	who, err := l.payerOf(r, address)
	if err != nil {
		return err
	}
	return l.take(who, address, strings.HasPrefix(r.URL.Path, "/authzen/"))
}

func (l *requestLimits) take(who payer, address string, authZEN bool) error {
	switch {
	case who.userID == "":
		return l.anonymous.Take(address, 1)
	case who.service != nil && who.service.ServiceRootID == "":
		return l.services.Take(string(who.service.ID), 1)
	case authZEN:
		return l.authZEN.Take(string(who.userID), 1)
	case who.service != nil:
		return l.rootServices.Take(string(who.service.ServiceRootID), 1)
	}
	return l.users.Take(string(who.userID), 1)
}

// payerOf returns whom a request proves, if anyone. Looking at a new token
// costs a read, so an address that has sent many bad ones is refused unseen.
func (l *requestLimits) payerOf(r *http.Request, address string) (payer, error) {
	a := l.server.app
	presented := cmp.Or(r.Header.Get("Authorization"), a.SignIn.Cookies.Token(r))
	if presented == "" {
		return payer{}, nil
	}
	key, now := sha256.Sum256([]byte(presented)), a.Engine.Now()
	known, found := l.known.GetIfPresent(key)
	if found && !known.until.Passed(now) {
		return known.payer, nil
	}
	if !found {
		if err := l.badTokens.Take(address, 1); err != nil {
			return payer{}, err
		}
	}
	var who payer
	own := r.Clone(r.Context())
	own.Header.Del("Kith-Act-For")
	if ctx, err := l.server.identify(own); err == nil { // The route itself answers a failure.
		who = payerOf(engine.From(ctx).Caller())
	}
	if who.userID == "" {
		l.known.Invalidate(key)
		return who, nil
	}
	if !found {
		l.badTokens.Adjust(address, -1)
	}
	l.known.Set(key, knownToken{who, now.Add(knownFor)})
	return who, nil
}

// identify begins a request as whoever it says it is from.
func (s *Server) identify(r *http.Request) (context.Context, error) {
	credentials, err := s.credentials(r)
	if err != nil {
		return nil, err
	}
	return s.app.Engine.Begin(r.Context(), credentials)
}
