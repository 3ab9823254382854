package signin

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"net/http"
	"net/url"
	"strings"
	"time"

	"golang.org/x/oauth2"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const flowLife = 15 * time.Minute

// A failure is the short code with which the sign-in page is told what went wrong.
type failure string

const (
	noProvider  failure = "no_provider"
	badReturn   failure = "bad_return"
	unavailable failure = "unavailable"
	expired     failure = "expired"
	denied      failure = "denied"
	noAccount   failure = "no_account"
	notInvited  failure = "not_invited"
	suspended   failure = "suspended"
	failed      failure = "failed"

	// These are of connections alone.
	noConnection    failure = "no_connection"
	wrongDomain     failure = "wrong_domain"
	isAdmin         failure = "platform_admin"
	moved           failure = "moved"
	someoneElse     failure = "someone_else"
	confirmByMail   failure = "confirm_by_mail"
	confirmSignedIn failure = "confirm_signed_in"
)

func (f failure) Error() string { return string(f) }

// A flow is one visit to the provider. It lives in the browser's cookie, so any
// replica can finish it and no other browser can.
type flow struct{ state, nonce, verifier, returnTo string }

func (f flow) encode() string {
	return strings.Join([]string{f.state, f.nonce, f.verifier, encodePath(f.returnTo)}, ".")
}

func decodeFlow(cookie string) (f flow, ok bool) {
	parts := strings.Split(cookie, ".")
	if len(parts) != 4 || parts[0] == "" || parts[1] == "" {
		return f, false
	}
	returnTo, ok := decodePath(parts[3])
	return flow{state: parts[0], nonce: parts[1], verifier: parts[2], returnTo: returnTo}, ok
}

// encodePath returns a return path as a cookie can hold it.
func encodePath(path string) string { return base64.RawURLEncoding.EncodeToString([]byte(path)) }

func decodePath(encoded string) (string, bool) {
	decoded, err := base64.RawURLEncoding.DecodeString(encoded)
	if err != nil {
		return "", false
	}
	path, err := returnPath("return", string(decoded))
	return path, err == nil
}

// A speaker is a provider, in one protocol or the other.
type speaker interface {
	signInURL(ctx context.Context, f flow, loginHint string) (string, error)
	// answer returns whom the provider has sent a browser back as.
	answer(r *http.Request, f flow) (*person, error)
	// signOutURL is empty if the provider has no such page.
	signOutURL(ctx context.Context, hint string) (string, error)
}

// A door is a provider, and what comes of its word. It is the installation's, or a connection's.
type door interface {
	speaker
	// statePrefix begins the states of this door, and of no other.
	statePrefix() string
	// enter acts on the provider's word, and returns where the browser goes next.
	enter(w http.ResponseWriter, r *http.Request, who *person, returnTo string) (string, error)
	// report tells whoever can mend it why a visit failed. It returns nil if the browser need not be told.
	report(r *http.Request, who *person, err error) error
}

// door returns the one that a request's path names.
func (s *Service) door(r *http.Request, testing bool) (door, error) {
	if id := r.PathValue("connection"); id != "" {
		return s.companyDoor(r, store.ID(id), testing)
	}
	if s.provider == nil {
		return nil, noProvider
	}
	return mainDoor{s.provider, s}, nil
}

// StartFlow sends the browser to the provider.
func (s *Service) StartFlow(w http.ResponseWriter, r *http.Request) { s.step(w, r, s.start) }

// FinishFlow signs in the browser that the provider sent back.
func (s *Service) FinishFlow(w http.ResponseWriter, r *http.Request) { s.step(w, r, s.finish) }

// step runs one part of the flow, and redirects to the address that it returns. If it
// fails, step redirects to the sign-in page, and passes that address on for the next try.
func (s *Service) step(w http.ResponseWriter, r *http.Request, take func(http.ResponseWriter, *http.Request) (string, error)) {
	next, err := take(w, r)
	if err != nil {
		query := url.Values{"error": {string(codeOf(err))}}
		if next != "" && next != "/" {
			query.Set("return", next)
		}
		next = "/sign-in?" + query.Encode()
	}
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Referrer-Policy", "no-referrer")
	w.Header().Set("Location", next) // http.Redirect would rewrite a path after it was checked.
	w.WriteHeader(http.StatusSeeOther)
}

func codeOf(err error) failure {
	code, known := errors.AsType[failure](err)
	switch {
	case known:
		return code
	case errors.Is(err, errNotInvited):
		return notInvited
	case errors.Is(err, identity.ErrSuspended):
		return suspended
	case fault.Is(err, fault.Unavailable) || store.IsOutage(err):
		return unavailable
	}
	return failed
}

func (s *Service) start(w http.ResponseWriter, r *http.Request) (string, error) {
	query := r.URL.Query()
	testing := query.Get("test") == "true"
	if testing && s.Cookies.SameOrigin(r) != nil {
		return "", noConnection
	}
	d, err := s.door(r, testing)
	if err != nil {
		return "", err
	}
	returnTo, err := returnPath("return", query.Get("return"))
	if err != nil {
		return "", badReturn
	}
	f := flow{state: d.statePrefix() + rand.Text(), nonce: rand.Text(), verifier: oauth2.GenerateVerifier(), returnTo: returnTo}
	target, err := d.signInURL(r.Context(), f, query.Get("login_hint"))
	if err != nil {
		return returnTo, d.report(r, nil, err)
	}
	s.Cookies.set(w, flowCookie, f.encode(), flowLife)
	return target, nil
}

func (s *Service) finish(w http.ResponseWriter, r *http.Request) (string, error) {
	state := r.URL.Query().Get("state")
	d, err := s.door(r, isTest(state))
	if err != nil {
		return "", err
	}
	f, ok := decodeFlow(s.Cookies.get(r, flowCookie))
	if !ok || subtle.ConstantTimeCompare([]byte(f.state), []byte(state)) != 1 || !isOf(d, state) {
		return "", expired
	}
	s.Cookies.clear(w, flowCookie)
	who, err := d.answer(r, f)
	if err != nil {
		return f.returnTo, d.report(r, nil, err)
	}
	next, err := d.enter(w, r, who, f.returnTo)
	if err != nil {
		return f.returnTo, d.report(r, who, err)
	}
	return next, nil
}

// isOf reports whether a state began at a door, so that no provider can pass a browser on to another.
func isOf(d door, state string) bool {
	return state[:strings.LastIndex(state, "_")+1] == d.statePrefix()
}

// mainDoor is the installation's provider.
type mainDoor struct {
	*provider
	service *Service
}

func (mainDoor) statePrefix() string { return "" }

func (d mainDoor) enter(w http.ResponseWriter, r *http.Request, who *person, returnTo string) (string, error) {
	return returnTo, d.service.signIn(w, r, func(tx *write.Tx) (arrival, error) {
		user, err := d.service.resolveUser(tx, who, returnTo)
		return arrival{user: user, way: store.ByProvider, who: who}, err
	})
}

func (d mainDoor) report(_ *http.Request, _ *person, err error) error {
	if code := codeOf(err); code == failed || code == unavailable {
		d.log.Warn("a sign-in through the provider failed", "error", err)
	}
	return err
}
