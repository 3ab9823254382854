// Package mailtest runs a real SMTP server on loopback, for tests.
//
// [New] starts one, and [Server.Wait] returns the next mail for a recipient. With
// [Server.Refuse] and [Server.Answer] a test plays a server that turns mail away.
package mailtest

import (
	"crypto/tls"
	"crypto/x509"
	"io"
	"log"
	"net"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-smtp"
)

// patience only bounds a test that is going to fail.
const patience = 30 * time.Second

// Options says what a server demands. The zero value is plain SMTP for anyone.
type Options struct {
	// StartTLS demands STARTTLS, and ImplicitTLS speaks TLS from the start.
	// Clients must trust [Server.RootCAs].
	StartTLS, ImplicitTLS bool
	// Username, if set, demands AUTH PLAIN with it and Password.
	Username, Password string
	// ValidToken, if set, demands XOAUTH2 in its place, with a token that it takes.
	ValidToken func(token string) bool
	// ASCIIOnly does not offer SMTPUTF8.
	ASCIIOnly bool
}

// Server receives mail until its test ends. Call Start, Stop and Wait from the
// test's own goroutine.
type Server struct {
	// Addr is HOST:PORT, and stays the same across Stop and Start.
	Addr string
	// RootCAs trusts the server's certificate. It is nil without TLS.
	RootCAs *x509.CertPool

	t       testing.TB
	options Options
	tls     *tls.Config
	stop    func()

	mu       sync.Mutex
	messages []Message
	unread   []Message
	arrived  chan struct{}
	refusals map[string]int
	answer   func(Step) string
}

// New starts a server on a free port.
func New(t testing.TB, options Options) *Server {
	t.Helper()
	s := &Server{Addr: "127.0.0.1:0", t: t, options: options, arrived: make(chan struct{}, 1), refusals: map[string]int{}}
	if options.StartTLS || options.ImplicitTLS {
		s.tls, s.RootCAs = selfSigned(t)
	}
	s.Start()
	t.Cleanup(s.Stop)
	return s
}

// URL returns the smtp:// or smtps:// URL that meets the server's demands.
func (s *Server) URL() string {
	u := url.URL{Scheme: "smtp", Host: s.Addr}
	if s.options.ImplicitTLS {
		u.Scheme = "smtps"
	} else if s.options.StartTLS {
		u.RawQuery = "starttls=required"
	}
	if s.options.Username != "" {
		u.User = url.UserPassword(s.options.Username, s.options.Password)
	}
	return u.String()
}

// Start listens again after Stop.
func (s *Server) Start() {
	s.t.Helper()
	listener, err := net.Listen("tcp", s.Addr)
	if err != nil {
		s.t.Fatalf("starting the mail server: %v", err)
	}
	s.Addr = listener.Addr().String()
	if s.options.ImplicitTLS {
		listener = tls.NewListener(listener, s.tls)
	}
	server := smtp.NewServer(smtp.BackendFunc(func(conn *smtp.Conn) (smtp.Session, error) {
		return &session{server: s, conn: conn}, s.reply(Step{Command: "EHLO", Argument: conn.Hostname()})
	}))
	server.Domain, server.TLSConfig = "localhost", s.tls
	server.AllowInsecureAuth, server.EnableSMTPUTF8 = s.tls == nil, !s.options.ASCIIOnly
	server.ErrorLog = log.New(io.Discard, "", 0)
	done := make(chan struct{})
	go func() {
		defer close(done)
		_ = server.Serve(listener) // ends when the listener closes
	}()
	s.stop = func() {
		// The server does not know the listener until Serve has begun.
		_ = listener.Close()
		<-done
		_ = server.Close()
	}
}

// Stop closes the port and every connection. Received mail is kept.
func (s *Server) Stop() {
	if s.stop != nil {
		s.stop()
		s.stop = nil
	}
}

// Refuse answers mail for a recipient with an SMTP code such as 450 or 550,
// and the enhanced code of a bad mailbox. Code 0 accepts it again.
func (s *Server) Refuse(to string, code int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refusals[strings.ToLower(to)] = code
}

// Messages returns everything received so far, oldest first.
func (s *Server) Messages() []Message {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.messages)
}

// Wait returns the oldest message for a recipient that it has not returned
// before, as soon as there is one. It fails the test if none comes.
func (s *Server) Wait(to string) Message {
	s.t.Helper()
	deadline := time.After(patience)
	for {
		if m, ok := s.take(to); ok {
			return m
		}
		select {
		case <-s.arrived:
		case <-deadline:
			s.t.Fatalf("no mail for %s arrived within %s", to, patience)
		}
	}
}

func (s *Server) take(to string) (Message, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for i, m := range s.unread {
		if slices.ContainsFunc(m.To, func(recipient string) bool { return strings.EqualFold(recipient, to) }) {
			s.unread = slices.Delete(s.unread, i, i+1)
			return m, true
		}
	}
	return Message{}, false
}

func (s *Server) keep(m Message) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.messages, s.unread = append(s.messages, m), append(s.unread, m)
	select {
	case s.arrived <- struct{}{}:
	default:
	}
}
