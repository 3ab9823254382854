package netguard

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"syscall"
	"time"
)

// Timeout bounds a whole request, the reading of its answer included.
const Timeout = 15 * time.Second

// NewClient returns a client that uses no proxy and returns a redirect instead
// of following it. Unless allowPrivate is set, it applies [Check] to each
// address just before connecting, so no DNS answer can lead it elsewhere.
func NewClient(allowPrivate bool) *http.Client {
	dialer := &net.Dialer{}
	if !allowPrivate {
		dialer.Control = func(_, address string, _ syscall.RawConn) error {
			target, err := netip.ParseAddrPort(address)
			if err != nil {
				return fmt.Errorf("%s is %w", address, ErrRefused)
			}
			return Check(target.Addr())
		}
	}
	return &http.Client{
		Timeout:       Timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:            dialer.DialContext,
			TLSHandshakeTimeout:    Timeout,
			ForceAttemptHTTP2:      true,
			DisableCompression:     true,
			MaxIdleConns:           100,
			IdleConnTimeout:        time.Minute,
			MaxResponseHeaderBytes: 64 << 10,
		},
	}
}

// CheckURL refuses, without any look-up, a URL that the client could never
// call, so that its author hears at once. It does not replace the client's check.
func CheckURL(rawURL string, allowPrivate bool) error {
	u, err := url.Parse(rawURL)
	if err != nil || u.Hostname() == "" || u.Scheme != "http" && u.Scheme != "https" {
		return errors.New("it is not an http or https URL")
	}
	if allowPrivate {
		return nil
	}
	host := strings.TrimSuffix(strings.ToLower(u.Hostname()), ".")
	if ip, err := netip.ParseAddr(host); err == nil {
		return Check(ip)
	}
	if strings.HasSuffix("."+host, ".localhost") {
		return fmt.Errorf("%s is %w (loopback)", host, ErrRefused)
	}
	return nil
}
