package mail

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/netip"
	"net/url"
	"strconv"
	"strings"

	gomail "github.com/wneessen/go-mail"

	"github.com/kith-server/kith/internal/base/address"
)

// Config says how to reach a mail server.
type Config struct {
	// URL is smtp://[user:password@]host[:587], or smtps://…[:465] for TLS from
	// the start. smtp:// requires STARTTLS, unless the host is loopback or the
	// URL ends in ?starttls=off; ?starttls=required insists on it on loopback too.
	URL string
	// From is an address, with or without a name: Kith <kith@oak.example>.
	From string
	// PublicHost is the name by which Kith greets the server, if it is a full
	// domain name or an IP address. Otherwise it gives the connection's own address.
	PublicHost string
	// OAuth, if set, signs the URL's user in by XOAUTH2.
	OAuth OAuthConfig
	// RootCAs replaces the system's certificate authorities if it is set.
	RootCAs *x509.CertPool
}

// NewSMTP checks the configuration without connecting. Its errors never quote
// the URL, which may hold a password.
func NewSMTP(c Config) (*SMTP, error) {
	u, err := url.Parse(c.URL)
	// A / or # in a password makes the rest of it look like a path or a fragment.
	if err != nil || u.Hostname() == "" || u.Scheme != "smtp" && u.Scheme != "smtps" || len(u.Path) > 1 || u.Fragment != "" {
		return nil, errors.New("the SMTP URL must look like smtp://user:password@host:587 or smtps://host, with any symbols in the password percent-encoded")
	}
	s := &SMTP{host: u.Hostname(), implicitTLS: u.Scheme == "smtps", publicHost: c.PublicHost, dial: (&net.Dialer{Timeout: dialTimeout}).DialContext}
	s.tls = &tls.Config{ServerName: s.host, RootCAs: c.RootCAs, MinVersion: tls.VersionTLS12}

	port := "587"
	if s.implicitTLS {
		port = "465"
	}
	port = cmp.Or(u.Port(), port)
	if n, err := strconv.ParseUint(port, 10, 16); err != nil || n == 0 {
		return nil, errors.New("the port of the SMTP URL must be from 1 to 65535")
	}
	s.hostPort = net.JoinHostPort(s.host, port)

	switch {
	case u.RawQuery == "":
		s.startTLS = !s.implicitTLS && !isLoopback(s.host)
	case !s.implicitTLS && (u.RawQuery == "starttls=required" || u.RawQuery == "starttls=off"):
		s.startTLS = u.RawQuery == "starttls=required"
	default:
		return nil, errors.New("the only option of the SMTP URL is ?starttls=off or ?starttls=required, with smtp://")
	}

	policy := gomail.NoTLS
	if s.startTLS {
		policy = gomail.TLSMandatory
	}
	s.options = []gomail.Option{gomail.WithTLSPolicy(policy), gomail.WithTLSConfig(s.tls)}
	if u.User != nil {
		password, _ := u.User.Password()
		s.options = append(s.options, gomail.WithUsername(u.User.Username()), gomail.WithPassword(password),
			// Whether the line must be encrypted was settled above.
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlainNoEnc, gomail.SMTPAuthLoginNoEnc))
	}
	if c.OAuth != (OAuthConfig{}) {
		if _, hasPassword := u.User.Password(); hasPassword || u.User.Username() == "" {
			return nil, errors.New("with XOAUTH2 the SMTP URL must name the mailbox and no password, as in smtp://kith%40example.org@host")
		}
		s.tokens, err = newTokens(c.OAuth)
		if err != nil {
			return nil, err
		}
	}

	s.from, err = parseFrom(c.From)
	if err != nil {
		return nil, fmt.Errorf("the sender must look like kith@example.org or Kith <kith@example.org>: %w", err)
	}
	return s, nil
}

func parseFrom(s string) (*netmail.Address, error) {
	from, err := netmail.ParseAddress(s)
	if err != nil {
		return nil, err
	}
	local, domain := address.Split(from.Address)
	domain, err = address.NormalizeDomain(domain)
	if err != nil {
		return nil, err
	}
	from.Address = local + "@" + domain
	return from, nil
}

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
}
