package signin

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	logoutEvent = "http://schemas.openid.net/event/backchannel-logout"
	// logoutLife is how old a logout token may be. Some providers give it no expiry.
	logoutLife     = 10 * time.Minute
	maxLogoutBytes = 64 << 10
)

// SignOut ends a browser's sign-in on every replica, if it has one, and clears its cookie. It returns where
// to go next: with ?provider=true, that is the page which signs it out at its provider too, if there is one.
func (s *Service) SignOut(w http.ResponseWriter, r *http.Request) (string, error) {
	ctx, err := s.asBrowser(r)
	if err != nil {
		return "", err
	}
	cookie := s.Cookies.get(r, signInCookie)
	var token *store.AccessToken
	if !engine.From(ctx).Caller().Anonymous() {
		token, err = write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (*store.AccessToken, error) {
			token, err := store.Find[store.AccessToken](tx.DB(), tx.Caller().TokenID)
			if token == nil {
				return nil, err
			}
			return token, identity.Revoke(tx, token)
		})
		if err != nil {
			return "", err
		}
	}
	s.Cookies.clear(w, signInCookie)
	if token == nil || r.URL.Query().Get("provider") != "true" {
		return "/", nil
	}
	if target := s.pageToSignOut(ctx, token, cookie); target != "" {
		return target, nil
	}
	return "/sign-in?error=still_at_provider", nil
}

// pageToSignOut is empty if the provider has none, or cannot be asked.
func (s *Service) pageToSignOut(ctx context.Context, token *store.AccessToken, cookie string) string {
	hint, err := hintKey(cookie).Open(string(token.SignOutHint))
	if err != nil {
		return ""
	}
	by, _, err := s.speakerBehind(engine.From(ctx), token)
	if by == nil || err != nil {
		return ""
	}
	target, err := by.signOutURL(ctx, string(hint))
	if err != nil || netguard.RequireTLS(target) != nil { // A page goes there, so it must not be a script.
		return ""
	}
	return target
}

// speakerBehind returns the provider at which a sign-in can be ended too, and its name. It is nil if there is none.
func (s *Service) speakerBehind(v *engine.View, token *store.AccessToken) (speaker, string, error) {
	if token.SignOutHint == "" {
		return nil, "", nil
	}
	if token.Way == store.ByProvider && s.provider != nil {
		return s.provider, s.provider.host, nil
	}
	c, err := store.Find[store.Connection](v.DB(), token.Way)
	if c == nil || c.Live == nil || c.WorkedAt == 0 || token.CreatedAt < c.WorkedAt { // Then it came by an earlier provider.
		return nil, "", err
	}
	by, err := s.speakerOf(c, c.Live, c.LiveSecret)
	return by, c.Name, err
}

// SignOutProvider names the provider at which the caller's sign-in can be ended too, or is nil.
func (s *Service) SignOutProvider(ctx context.Context) (*string, error) {
	v := engine.From(ctx)
	token, err := store.Find[store.AccessToken](v.DB(), v.Caller().TokenID)
	if token == nil {
		return nil, err
	}
	_, name, err := s.speakerBehind(v, token)
	return nullable.Text(name), err
}

// FollowLogout serves OpenID Connect's back-channel logout: the provider says that a session there has ended.
func (s *Service) FollowLogout(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, maxLogoutBytes)
	w.Header().Set("Cache-Control", "no-store")
	err := s.followLogout(r)
	if err == nil {
		return
	}
	status, reason := http.StatusBadRequest, "The logout token is not valid."
	if codeOf(err) == unavailable {
		status, reason = http.StatusServiceUnavailable, "The logout could not be carried out just now."
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(map[string]string{"error": "invalid_request", "error_description": reason})
}

func (s *Service) followLogout(r *http.Request) error {
	d, err := s.door(r, false)
	if err != nil {
		return err
	}
	p, way := s.provider, store.ByProvider
	if company, isCompany := d.(*companyDoor); isCompany {
		p, _ = company.speaker.(*provider)
		way = company.ID
	}
	if p == nil {
		return noProvider
	}
	ended, err := p.endedBy(r.Context(), r.PostFormValue("logout_token"))
	if err != nil {
		return d.report(r, nil, fmt.Errorf("a back-channel logout was refused: %w", err))
	}
	_, err = asSystem(r.Context(), s.writer, func(tx *write.Tx) (any, error) {
		return nil, identity.RevokeWhere(tx, gorm.Expr("way = ? AND ?", way, ended))
	})
	return err
}

// endedBy checks a logout token, and returns the condition that a sign-in is among those that it ends.
// Those that began after it are not, so sending it again does no harm.
func (p *provider) endedBy(ctx context.Context, jwt string) (clause.Expression, error) {
	token, c, err := p.checkSigned(ctx, jwt, oidc.Config{SkipExpiryCheck: true})
	if err != nil {
		return nil, err
	}
	now := p.engine.Now().Time()
	events, _ := c["events"].(map[string]any)
	subject, session := hashOf(token.Subject), hashOf(c.text("sid"))
	switch {
	case events[logoutEvent] == nil || c["nonce"] != nil || subject+session == "":
		return nil, badJWT("is no logout token")
	case !slices.Contains(token.Audience, p.ClientID):
		return nil, badJWT("is meant for another client")
	case now.Sub(token.IssuedAt).Abs() > logoutLife || !token.Expiry.IsZero() && token.Expiry.Before(now):
		return nil, badJWT("has expired")
	}
	which := gorm.Expr("session_hash = ?", session)
	if session == "" {
		which = gorm.Expr("subject_hash = ?", subject)
	} else if subject != "" { // The ID token may have named no session.
		which = gorm.Expr("subject_hash = ? AND (session_hash = ? OR session_hash IS NULL)", subject, session)
	}
	return gorm.Expr("? AND COALESCE(vouched_at, 0) <= ?", which, store.At(token.IssuedAt)), nil
}
