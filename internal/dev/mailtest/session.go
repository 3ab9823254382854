package mailtest

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"io"
	"net"
	"strings"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// session is one client's conversation with the server.
type session struct {
	server   *Server
	conn     *smtp.Conn
	signedIn bool
	from     string
	to       []string
	utf8     bool
}

func (s *session) AuthMechanisms() []string {
	if s.server.options.ValidToken != nil {
		return []string{"XOAUTH2"}
	}
	return []string{sasl.Plain}
}

// xoauth2 is the server's side of that mechanism.
type xoauth2 struct{ *session }

func (x xoauth2) Next(response []byte) (challenge []byte, done bool, err error) {
	token, begins := strings.CutPrefix(string(response), "user="+x.server.options.Username+"\x01auth=Bearer ")
	token, ends := strings.CutSuffix(token, "\x01\x01")
	x.signedIn = begins && ends && x.server.options.ValidToken(token)
	if !x.signedIn {
		return nil, true, smtp.ErrAuthFailed
	}
	return nil, true, nil
}

func (s *session) Auth(string) (sasl.Server, error) {
	if s.server.options.ValidToken != nil {
		return xoauth2{s}, nil
	}
	return sasl.NewPlainServer(func(_, username, password string) error {
		s.signedIn = username == s.server.options.Username && password == s.server.options.Password
		if !s.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *session) Mail(from string, options *smtp.MailOptions) error {
	if _, encrypted := s.conn.TLSConnectionState(); s.server.tls != nil && !encrypted {
		return &smtp.SMTPError{Code: 530, Message: "Use STARTTLS first"}
	}
	if s.server.options.Username != "" && !s.signedIn {
		return smtp.ErrAuthRequired
	}
	s.from, s.utf8 = from, options.UTF8
	return s.server.reply(Step{Command: "MAIL", Argument: from})
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	if err := s.server.reply(Step{Command: "RCPT", Argument: to}); err != nil {
		return err
	}
	s.server.mu.Lock()
	defer s.server.mu.Unlock()
	if code := s.server.refusals[strings.ToLower(to)]; code != 0 {
		return &smtp.SMTPError{Code: code, EnhancedCode: smtp.EnhancedCode{code / 100, 1, 1}, Message: "Refused"}
	}
	s.to = append(s.to, to)
	return nil
}

func (s *session) Data(r io.Reader) error {
	m, err := parse(r)
	if err != nil {
		return err
	}
	m.From, m.To, m.UTF8 = s.from, s.to, s.utf8
	if err := s.server.reply(Step{Command: "DATA", Message: m}); err != nil {
		return err
	}
	s.server.keep(m)
	return nil
}

func (s *session) Reset() { s.from, s.to = "", nil }

func (s *session) Logout() error { return nil }

func selfSigned(t testing.TB) (*tls.Config, *x509.CertPool) {
	t.Helper()
	public, private, err := ed25519.GenerateKey(nil)
	if err != nil {
		t.Fatal(err)
	}
	template := &x509.Certificate{IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, NotAfter: time.Now().Add(24 * time.Hour)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	if err != nil {
		t.Fatal(err)
	}
	certificate, err := x509.ParseCertificate(der)
	if err != nil {
		t.Fatal(err)
	}
	roots := x509.NewCertPool()
	roots.AddCert(certificate)
	return &tls.Config{Certificates: []tls.Certificate{{Certificate: [][]byte{der}, PrivateKey: private}}}, roots
}
