package mail

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"slices"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"

	"github.com/kith-server/kith/internal/address"
)

const timeout = 30 * time.Second

// SMTP sends mail through one server. It is safe for concurrent use.
type SMTP struct {
	host, hostPort        string
	implicitTLS, startTLS bool
	tls                   *tls.Config
	from                  *netmail.Address
	// The password lives only in these closures, where printing cannot reach it.
	options []gomail.Option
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
// [ErrPermanent] only if this message is at fault. A refused password or sender
// is not permanent, so that mail waits while an operator mends the settings.
func (s *SMTP) Send(ctx context.Context, m Message) error {
	msg, err := s.build(m)
	if err != nil {
		return err
	}
	// Cancelling closes the connection. Left alone, go-mail heeds the context
	// only while dialling, and leaves the connection open after a failed greeting.
	ctx, cancel := context.WithTimeout(ctx, 2*timeout)
	defer cancel()
	client, err := gomail.NewClient(s.host, slices.Concat(s.options, []gomail.Option{gomail.WithDialContextFunc(s.dialer(ctx))})...)
	if err == nil {
		err = client.DialAndSendWithContext(ctx, msg)
	}
	switch {
	case err == nil, msg.IsDelivered(): // a failed goodbye must not cause a second copy
		return nil
	case refusedForGood(err):
		return fmt.Errorf("%w: %w", ErrPermanent, err)
	}
	return fmt.Errorf("sending through %s: %w", s, cmp.Or(ctx.Err(), err))
}

func (s *SMTP) dialer(lifetime context.Context) gomail.DialContextFunc {
	return func(ctx context.Context, _, _ string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(ctx, "tcp", s.hostPort)
		if err != nil {
			return nil, err
		}
		context.AfterFunc(lifetime, func() { _ = conn.Close() })
		if s.implicitTLS {
			return tls.Client(conn, s.tls), nil
		}
		return conn, nil
	}
}

// refusedForGood goes by the reply code, because SendError.IsTemp is also
// false for a dropped connection.
func refusedForGood(err error) bool {
	const authenticationRequired = 530
	refusal, ok := errors.AsType[*gomail.SendError](err)
	return ok && refusal.ErrorCode() >= 500 && refusal.ErrorCode() != authenticationRequired && refusal.Reason != gomail.ErrSMTPMailFrom
}

func (s *SMTP) build(m Message) (*gomail.Msg, error) {
	m, err := m.checked()
	if err != nil {
		return nil, err
	}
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
	return msg, nil
}
