package mail

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/tls"
	"fmt"
	"net"
	netmail "net/mail"
	"strings"

	gomail "github.com/wneessen/go-mail"

	"github.com/kith-server/kith/internal/base/address"
)

// SMTP sends mail through one server. It is safe for concurrent use.
type SMTP struct {
	host, hostPort        string
	implicitTLS, startTLS bool
	tls                   *tls.Config
	from                  *netmail.Address
	// The password lives only in these closures, where printing cannot reach it.
	options []gomail.Option
	// tokens is nil unless it signs in by XOAUTH2.
	tokens     *tokens
	publicHost string
	dial       func(ctx context.Context, network, hostPort string) (net.Conn, error)
}

// String describes the server for a log, without the credentials.
func (s *SMTP) String() string {
	switch {
	case s.implicitTLS:
		return s.hostPort + " (TLS)"
	case s.startTLS:
		return s.hostPort + " (STARTTLS)"
	}
	return s.hostPort + " (not encrypted)"
}

// Send delivers the message over a connection of its own. The error wraps
// [ErrPermanent] only if this message or its recipient is at fault. A refused
// password or sender is not permanent, so that mail waits while an operator
// mends the settings.
func (s *SMTP) Send(ctx context.Context, m Message) error {
	m, err := m.checked()
	if err != nil {
		return err
	}
	if err := s.converse(ctx, m.To, s.build(m)); err != nil {
		return fmt.Errorf("sending through %s: %w", s, err)
	}
	return nil
}

func (s *SMTP) build(m Message) *gomail.Msg {
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.SetAddrHeaderFromMailAddress(gomail.HeaderFrom, s.from)
	msg.SetAddrHeaderFromMailAddress(gomail.HeaderTo, &netmail.Address{Address: m.To})
	msg.Subject(m.Subject)

	id := cmp.Or(m.MessageID, rand.Text())
	if !strings.Contains(id, "@") {
		_, domain := address.Split(s.from.Address)
		id += "@" + domain
	}
	msg.SetMessageIDWithValue(id)
	// Tells holiday responders not to answer (RFC 3834).
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	if m.UnsubscribeURL != "" {
		// Preformatted, because some providers miss a URL folded onto the next line.
		msg.SetGenHeaderPreformatted(gomail.HeaderListUnsubscribe, "<"+m.UnsubscribeURL+">")
		msg.SetListUnsubscribePost()
	}

	msg.SetBodyString(gomail.TypeTextPlain, m.Text)
	if m.HTML != "" {
		msg.AddAlternativeString(gomail.TypeTextHTML, m.HTML)
	}
	return msg
}
