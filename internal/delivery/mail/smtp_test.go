package mail_test

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

const ana = "ana@oak.example"

var hello = mail.Message{To: ana, Subject: "Hello", Text: "Hello\n"}

func sender(t *testing.T, server *mailtest.Server, url string) *mail.SMTP {
	t.Helper()
	s, err := mail.NewSMTP(mail.Config{URL: url, From: "Kith <kith@oak.example>", RootCAs: server.RootCAs})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func deliver(t *testing.T, server *mailtest.Server, m mail.Message) mailtest.Message {
	t.Helper()
	if err := sender(t, server, server.URL()).Send(t.Context(), m); err != nil {
		t.Fatal(err)
	}
	return server.Wait(m.To)
}

func TestDelivery(t *testing.T) {
	for name, options := range map[string]mailtest.Options{
		"plain":           {},
		"plain with AUTH": {Username: "kith", Password: "p@ss/word"},
		"STARTTLS":        {StartTLS: true, Username: "kith", Password: "p@ss/word"},
		"TLS":             {ImplicitTLS: true, Username: "kith", Password: "p@ss/word"},
	} {
		t.Run(name, func(t *testing.T) {
			stop := "https://kith.example/stop?t=" + strings.Repeat("a", 90)
			m := mail.Compose(mail.Content{Sentence: "Zoë invited you.", Quote: "Come!\n.\nZ", LinkURL: "https://kith.example/r/1", UnsubscribeURL: stop})
			m.To, m.MessageID = ana, "notice-7"
			got := deliver(t, mailtest.New(t, options), m)
			if got.From != "kith@oak.example" || got.Subject != m.Subject || got.Text != m.Text || got.HTML != m.HTML {
				t.Errorf("sent %+v\ngot %+v", m, got)
			}
			for header, want := range map[string]string{
				"Message-ID": "<notice-7@oak.example>", "List-Unsubscribe": "<" + stop + ">", "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
			} {
				if value := got.Header.Get(header); value != want {
					t.Errorf("%s is %q, want %q", header, value, want)
				}
			}
		})
	}
}

func TestInternationalDomainIsSentAsPunycode(t *testing.T) {
	server := mailtest.New(t, mailtest.Options{})
	if err := sender(t, server, server.URL()).Send(t.Context(), mail.Message{To: "Dee@bücher.example"}); err != nil {
		t.Fatal(err)
	}
	if to := server.Messages()[0].To[0]; to != "Dee@xn--bcher-kva.example" {
		t.Errorf("sent to %q", to)
	}
}

func wantFailure(t *testing.T, why string, err error, permanent bool) {
	t.Helper()
	if err == nil || errors.Is(err, mail.ErrPermanent) != permanent || strings.Contains(err.Error(), "hunter2") {
		t.Errorf("%s gave %v; want a failure with permanent = %v and no password", why, err, permanent)
	}
}

func TestRefusalsAndOutages(t *testing.T) {
	server := mailtest.New(t, mailtest.Options{})
	s := sender(t, server, server.URL())
	for code, permanent := range map[int]bool{450: false, 530: false, 550: true} {
		server.Refuse(ana, code)
		wantFailure(t, fmt.Sprint(code), s.Send(t.Context(), hello), permanent)
	}
	server.Refuse(ana, 0)
	server.Stop()
	wantFailure(t, "an outage", s.Send(t.Context(), hello), false)
	server.Start()
	if got := deliver(t, server, hello); got.Text != hello.Text || len(server.Messages()) != 1 {
		t.Errorf("after the outage: %+v", server.Messages())
	}
}

func TestWrongSettingsAreWorthARetry(t *testing.T) {
	plain := mailtest.New(t, mailtest.Options{})
	secure := mailtest.New(t, mailtest.Options{StartTLS: true, Username: "kith", Password: "right"})
	for why, s := range map[string]*mail.SMTP{
		"no STARTTLS on offer":     sender(t, plain, plain.URL()+"?starttls=required"),
		"an untrusted certificate": sender(t, plain, secure.URL()),
		"a wrong password":         sender(t, secure, strings.Replace(secure.URL(), "right", "hunter2", 1)),
		"no password":              sender(t, secure, "smtp://"+secure.Addr+"?starttls=required"),
	} {
		wantFailure(t, why, s.Send(t.Context(), hello), false)
	}
	if n := len(plain.Messages()) + len(secure.Messages()); n > 0 {
		t.Errorf("%d messages got through", n)
	}
}

func TestCancellingEndsAStalledSend(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		if conn, err := listener.Accept(); err == nil {
			context.AfterFunc(t.Context(), func() { _ = conn.Close() })
		}
	}()
	if err := sender(t, &mailtest.Server{}, "smtp://"+listener.Addr().String()).Send(ctx, hello); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestConfig(t *testing.T) {
	for url, want := range map[string]string{
		"smtp://u:hunter2@mail.example":       "mail.example:587 (STARTTLS)",
		"smtps://mail.example/":               "mail.example:465 (TLS)",
		"smtp://mail.example:25?starttls=off": "mail.example:25 (not encrypted)",
		"smtp://localhost:1025":               "localhost:1025 (not encrypted)",
		"smtp://[::1]?starttls=required":      "[::1]:587 (STARTTLS)",
	} {
		if s := sender(t, &mailtest.Server{}, url); s.String() != want || strings.Contains(fmt.Sprintf("%#v", s), "hunter2") {
			t.Errorf("%s gave %s: %#v", url, s, s)
		}
	}
	for _, c := range []mail.Config{
		{URL: "mail.example:25", From: ana},
		{URL: "smtp://u:hunter2/x@mail.example", From: ana},
		{URL: "smtp://u:hunter2@mail.example:70000", From: ana},
		{URL: "smtp://u:hunter2@mail.example?tls=no", From: ana},
		{URL: "smtp://u:hunter2@mail.example", From: "Kith"},
	} {
		_, err := mail.NewSMTP(c)
		wantFailure(t, c.URL, err, false)
	}
}
