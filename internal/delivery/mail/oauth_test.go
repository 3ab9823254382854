package mail_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func TestXOAUTH2KeepsATokenUntilItAgesOrIsRefused(t *testing.T) {
	var issued, life, revoked atomic.Int32
	tokenOf := func(n int32) string { return fmt.Sprint(strings.Repeat("hunter2", 100), n) }
	issuer := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		if life.Load() == 0 || r.FormValue("grant_type") != "client_credentials" || r.FormValue("client_id") != "app" ||
			r.FormValue("client_secret") != "hunter2" || r.FormValue("scope") != "https://outlook.office365.com/.default" {
			http.Error(w, `{"error": "invalid_client"}`, http.StatusUnauthorized)
			return
		}
		_, _ = fmt.Fprintf(w, `{"token_type": "Bearer", "expires_in": %d, "access_token": %q}`, life.Load(), tokenOf(issued.Add(1)))
	}))
	defer issuer.Close()
	server := mailtest.New(t, mailtest.Options{StartTLS: true, Username: "kith@oak.example", ValidToken: func(token string) bool {
		return token == tokenOf(issued.Load()) && issued.Load() != revoked.Load()
	}})
	s, err := mail.NewSMTP(mail.Config{
		URL: "smtp://kith%40oak.example@" + server.Addr + "?starttls=required", From: "kith@oak.example", RootCAs: server.RootCAs,
		OAuth: mail.OAuthConfig{TokenURL: issuer.URL, ClientID: "app", ClientSecret: "hunter2"},
	})
	if err != nil {
		t.Fatal(err)
	}
	sendsWith := func(token int32) {
		t.Helper()
		if err := s.Send(t.Context(), hello); err != nil || issued.Load() != token {
			t.Fatalf("wanted a mail with token %d, got %v after %d tokens", token, err, issued.Load())
		}
	}

	wantFailure(t, "a token URL that refuses", s.Send(t.Context(), hello), false)
	life.Store(60)
	sendsWith(1)
	life.Store(3599)
	sendsWith(2)
	sendsWith(2)
	revoked.Store(2)
	wantFailure(t, "a revoked token", s.Send(t.Context(), hello), false)
	sendsWith(3)
	if len(server.Messages()) != 4 || strings.Contains(fmt.Sprintf("%#v", s), "hunter2") {
		t.Errorf("%d mails arrived from %#v", len(server.Messages()), s)
	}
}

func TestXOAUTH2FollowsARefreshTokenThatIsReplaced(t *testing.T) {
	var issued atomic.Int32
	issuer := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		if r.FormValue("grant_type") != "refresh_token" || r.FormValue("refresh_token") != fmt.Sprint("refresh", issued.Load()) {
			http.Error(w, `{"error": "invalid_grant"}`, http.StatusBadRequest)
			return
		}
		_, _ = fmt.Fprintf(w, `{"token_type": "Bearer", "expires_in": 60, "access_token": "access%d", "refresh_token": "refresh%[1]d"}`, issued.Add(1))
	}))
	defer issuer.Close()
	server := mailtest.New(t, mailtest.Options{Username: "kith", ValidToken: func(token string) bool { return token == fmt.Sprint("access", issued.Load()) }})
	s, err := mail.NewSMTP(mail.Config{
		URL: "smtp://kith@" + server.Addr, From: "kith@oak.example",
		OAuth: mail.OAuthConfig{TokenURL: issuer.URL, ClientID: "app", RefreshToken: "refresh0"},
	})
	if err != nil {
		t.Fatal(err)
	}
	for want := int32(1); want <= 3; want++ {
		if err := s.Send(t.Context(), hello); err != nil || issued.Load() != want {
			t.Fatalf("wanted a mail with token %d, got %v after %d tokens", want, err, issued.Load())
		}
	}
}

func TestXOAUTH2SettingsAreChecked(t *testing.T) {
	const url, tokens = "smtp://kith@mail.example", "https://login.example/token"
	for why, c := range map[string]mail.Config{
		"no user":      {URL: "smtp://mail.example", OAuth: mail.OAuthConfig{TokenURL: tokens, ClientID: "app", ClientSecret: "hunter2"}},
		"a password":   {URL: "smtp://kith:hunter2@mail.example", OAuth: mail.OAuthConfig{TokenURL: tokens, ClientID: "app", ClientSecret: "hunter2"}},
		"no token URL": {URL: url, OAuth: mail.OAuthConfig{ClientID: "app", ClientSecret: "hunter2"}},
		"plain HTTP":   {URL: url, OAuth: mail.OAuthConfig{TokenURL: "http://login.example", ClientID: "app", ClientSecret: "hunter2"}},
		"idle scope":   {URL: url, OAuth: mail.OAuthConfig{TokenURL: tokens, ClientID: "app", RefreshToken: "hunter2", Scope: "mail"}},
		"no secret":    {URL: url, OAuth: mail.OAuthConfig{TokenURL: tokens, ClientID: "app"}},
	} {
		c.From = ana
		_, err := mail.NewSMTP(c)
		wantFailure(t, why, err, false)
	}
}
