package signin

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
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
)

func (f failure) Error() string { return string(f) }

// A flow is one visit to the provider. It lives in the browser's cookie, so any
// replica can finish it and no other browser can.
type flow struct{ state, nonce, verifier, returnTo string }

func (f flow) encode() string {
	return strings.Join([]string{f.state, f.nonce, f.verifier, base64.RawURLEncoding.EncodeToString([]byte(f.returnTo))}, ".")
}

func decodeFlow(cookie string) (f flow, ok bool) {
	parts := strings.Split(cookie, ".")
	if len(parts) != 4 || parts[0] == "" || parts[1] == "" {
		return f, false
	}
	path, err := base64.RawURLEncoding.DecodeString(parts[3])
	if err != nil {
		return f, false
	}
	returnTo, err := returnPath("return", string(path))
	if err != nil {
		return f, false
	}
	return flow{state: parts[0], nonce: parts[1], verifier: parts[2], returnTo: returnTo}, true
}

// StartFlow sends the browser to the provider.
func (s *Service) StartFlow(w http.ResponseWriter, r *http.Request) { s.step(w, r, s.start) }

// FinishFlow signs in the browser that the provider sent back.
func (s *Service) FinishFlow(w http.ResponseWriter, r *http.Request) { s.step(w, r, s.finish) }

// step runs one half of the flow, and redirects to the address that it returns. If it
// fails, step redirects to the sign-in page, and passes that address on for the next try.
func (s *Service) step(w http.ResponseWriter, r *http.Request, take func(http.ResponseWriter, *http.Request) (string, error)) {
	next, err := "", error(noProvider)
	if s.provider != nil {
		next, err = take(w, r)
	}
	if err != nil {
		code, known := errors.AsType[failure](err)
		if !known {
			s.config.Log.Warn("a sign-in through the provider failed", "error", err)
			code = failed
			if fault.Is(err, fault.Unavailable) || store.IsOutage(err) {
				code = unavailable
			}
		}
		query := url.Values{"error": {string(code)}}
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

func (s *Service) start(w http.ResponseWriter, r *http.Request) (string, error) {
	returnTo, err := returnPath("return", r.URL.Query().Get("return"))
	if err != nil {
		return "", badReturn
	}
	d, err := s.provider.discovery.get(r.Context())
	if err != nil {
		return returnTo, err
	}
	f := flow{state: rand.Text(), nonce: rand.Text(), verifier: oauth2.GenerateVerifier(), returnTo: returnTo}
	s.Cookies.set(w, flowCookie, f.encode(), flowLife)
	return d.oauth.AuthCodeURL(f.state, oidc.Nonce(f.nonce), oauth2.S256ChallengeOption(f.verifier)), nil
}

func (s *Service) finish(w http.ResponseWriter, r *http.Request) (string, error) {
	query := r.URL.Query()
	f, ok := decodeFlow(s.Cookies.get(r, flowCookie))
	if !ok || subtle.ConstantTimeCompare([]byte(f.state), []byte(query.Get("state"))) != 1 {
		return "", expired
	}
	s.Cookies.clear(w, flowCookie)
	if refusal := query.Get("error"); refusal == "access_denied" {
		return f.returnTo, denied
	} else if refusal != "" {
		return f.returnTo, fmt.Errorf("the provider answered %.100q", refusal)
	}
	who, err := s.exchange(r, f)
	if err != nil {
		return f.returnTo, err
	}
	err = s.SignIn(w, r, func(tx *write.Tx) (store.ID, error) { return s.resolveUser(tx, who, f.returnTo) })
	switch {
	case errors.Is(err, errNotInvited):
		err = notInvited
	case errors.Is(err, identity.ErrSuspended):
		err = suspended
	}
	return f.returnTo, err
}

// exchange trades the code for what the provider says of the person.
func (s *Service) exchange(r *http.Request, f flow) (*person, error) {
	d, err := s.provider.discovery.get(r.Context())
	if err != nil {
		return nil, err
	}
	ctx := oidc.ClientContext(r.Context(), s.provider.client)
	tokens, err := d.oauth.Exchange(ctx, r.URL.Query().Get("code"), oauth2.VerifierOption(f.verifier))
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](err); ok { // Its text may repeat the code.
		return nil, fmt.Errorf("the provider refused the code: %s %.100q", refusal.Response.Status, refusal.ErrorCode)
	} else if _, ok := errors.AsType[*url.Error](err); ok {
		return nil, errors.Join(providerDown(), err)
	} else if err != nil {
		return nil, err
	}
	idToken, _ := tokens.Extra("id_token").(string)
	token, c, err := s.provider.verify(ctx, idToken)
	switch {
	case err != nil:
		return nil, err
	case !slices.Contains(token.Audience, s.provider.ClientID):
		return nil, errors.New("the ID token is meant for another client")
	case token.Nonce != f.nonce:
		return nil, errors.New("the ID token has another sign-in's nonce")
	}
	// In the code flow a provider may keep the address, or its verdict on it, out of the ID token.
	if given, _ := c.verdict(); (!given || c.text("email") == "") && d.UserInfoEndpoint() != "" {
		info, err := d.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
		if err != nil {
			return nil, err
		}
		if info.Subject != token.Subject {
			return nil, errors.New("the user info is about another subject")
		}
		// A verdict in the ID token is not about whatever address the user info has.
		c = claims{"email": c["email"], "name": c["name"], "hd": c["hd"]}
		if err := info.Claims(&c); err != nil {
			return nil, err
		}
	}
	return s.provider.person(token.Subject, token.IssuedAt, c), nil
}
