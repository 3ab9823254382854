package mail

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/textproto"
	"slices"
	"strings"
	"time"
	"unicode"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"

	"github.com/kith-server/kith/internal/base/address"
)

// The two long waits are those of RFC 5321, section 4.5.3.2.
const (
	dialTimeout = 30 * time.Second
	// handOverTimeout bounds all steps up to the end of the message. Giving up there sends nothing.
	handOverTimeout = 5 * time.Minute
	// acceptTimeout bounds the wait for the answer to it. Giving up there may send the mail twice.
	acceptTimeout = 10 * time.Minute
	quitTimeout   = 5 * time.Second

	// LongestSend is the most time that one Send can take.
	LongestSend = handOverTimeout + acceptTimeout + quitTimeout
)

// converse has one conversation with the server, and closes its connection.
func (s *SMTP) converse(ctx context.Context, to string, msg *gomail.Msg) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	patience := time.AfterFunc(handOverTimeout, func() { cancel(errors.New("the server took too long to answer")) })
	defer patience.Stop()
	// Cancelling closes the connection, so its cause says more than the failed read does.
	failure := func(err error) error {
		if err != nil && ctx.Err() != nil {
			return context.Cause(ctx)
		}
		return err
	}

	credentials, err := s.credentials(ctx)
	if err != nil {
		return failure(err)
	}
	conn, err := s.dial(ctx, "tcp", s.hostPort)
	if err != nil {
		return failure(err)
	}
	defer conn.Close()
	context.AfterFunc(ctx, func() { _ = conn.Close() })

	client, err := s.greet(ctx, conn, credentials)
	if err != nil {
		if _, refused := errors.AsType[*textproto.Error](err); refused && s.tokens != nil {
			s.tokens.forget()
		}
		return failure(err)
	}
	err = failure(s.submit(client, to, msg, func() { patience.Reset(acceptTimeout) }))
	patience.Reset(quitTimeout)
	_ = client.Quit() // A failed goodbye must not cause a second copy.
	return err
}

// credentials returns the options that sign in with a token, if tokens are used.
func (s *SMTP) credentials(ctx context.Context) ([]gomail.Option, error) {
	if s.tokens == nil {
		return nil, nil
	}
	token, err := s.tokens.get(ctx)
	return []gomail.Option{gomail.WithSMTPAuth(gomail.SMTPAuthXOAUTH2), gomail.WithPassword(token)}, err
}

// greet goes through EHLO, TLS and AUTH.
func (s *SMTP) greet(ctx context.Context, conn net.Conn, credentials []gomail.Option) (*smtp.Client, error) {
	name := greetingName(s.publicHost, conn.LocalAddr())
	if s.implicitTLS {
		conn = tls.Client(conn, s.tls)
	}
	client, err := gomail.NewClient(s.host, slices.Concat(s.options, credentials, []gomail.Option{
		gomail.WithHELO(name), gomail.WithTimeout(LongestSend),
		gomail.WithDialContextFunc(func(context.Context, string, string) (net.Conn, error) { return conn, nil }),
	})...)
	if err != nil {
		return nil, err
	}
	return client.DialToSMTPClientWithContext(ctx)
}

// greetingName returns a full domain name or else an address literal, since
// relays refuse a name with no dot (RFC 5321, section 4.1.4).
func greetingName(publicHost string, local net.Addr) string {
	ip, err := netip.ParseAddr(publicHost)
	if err != nil {
		if domain, err := address.NormalizeDomain(publicHost); err == nil && strings.Contains(domain, ".") {
			return domain
		}
	}
	if tcp, ok := local.(*net.TCPAddr); ok && (!ip.IsValid() || ip.IsUnspecified()) {
		ip = tcp.AddrPort().Addr()
	}
	ip = ip.Unmap().WithZone("")
	if ip.Is6() {
		return "[IPv6:" + ip.String() + "]"
	}
	return "[" + ip.String() + "]"
}

// submit goes through MAIL, RCPT and DATA. It calls written just before it ends the message.
func (s *SMTP) submit(client *smtp.Client, to string, msg *gomail.Msg, written func()) error {
	offered, _ := client.Extension("SMTPUTF8")
	switch {
	case !offered && needsUTF8(s.from.Address):
		return errors.New("the sender's address needs SMTPUTF8, which the server does not offer")
	case !offered && needsUTF8(to):
		return fmt.Errorf("%w: the recipient's address needs SMTPUTF8, which the server does not offer", ErrPermanent)
	}
	// Asking for it needlessly could have the mail bounce at a later server that lacks it.
	client.SkipSMTPUTF8(!needsUTF8(s.from.Address) && !needsUTF8(to))

	if err := client.Mail("<" + s.from.Address + ">"); err != nil {
		return err
	}
	if err := client.Rcpt("<" + to + ">"); err != nil {
		return markIfPermanent(err)
	}
	body, err := client.Data()
	if err != nil {
		return markIfPermanent(err)
	}
	if _, err := msg.WriteTo(body); err != nil {
		_ = client.Close() // Saying goodbye would end the unfinished message, and so send it.
		return err
	}
	written()
	return markIfPermanent(body.Close())
}

// needsUTF8 takes an address whose domain is in punycode already.
func needsUTF8(mailbox string) bool {
	return strings.ContainsFunc(mailbox, func(r rune) bool { return r > unicode.MaxASCII })
}
