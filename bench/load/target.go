// Package load drives prepared HTTP requests at a server on loopback, and
// measures how fast it answers. All but [Once] needs wrk on the PATH.
package load

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"time"
)

const (
	connections    = 32
	requestTimeout = 10 * time.Second
)

// Request is a prepared POST.
type Request struct {
	Path   string
	Header http.Header
	Body   []byte
}

// Target is a server on loopback.
type Target struct {
	addr   netip.AddrPort
	client *http.Client
}

// NewTarget returns the target at a URL such as http://127.0.0.1:8080. It refuses
// any host but a loopback address; a name could resolve to anything.
func NewTarget(rawURL string) (*Target, error) {
	u, err := url.Parse(rawURL)
	if err != nil {
		return nil, err
	}
	addr, err := netip.ParseAddrPort(u.Host)
	if err != nil || u.Scheme != "http" || !addr.Addr().IsLoopback() {
		return nil, fmt.Errorf("%q is not a loopback URL like http://127.0.0.1:8080", rawURL)
	}
	return &Target{addr: addr, client: &http.Client{
		// No proxy and no redirect, either of which could lead off loopback.
		Transport:     &http.Transport{MaxIdleConnsPerHost: connections, DisableCompression: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Timeout:       requestTimeout,
	}}, nil
}

// Do sends one request and returns the body of the answer. Any status but 2xx is
// an error.
func (t *Target) Do(ctx context.Context, r Request) ([]byte, error) {
	req, err := t.httpRequest(ctx, r)
	if err != nil {
		return nil, err
	}
	resp, err := t.client.Do(req)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	if err != nil {
		return nil, err
	}
	if resp.StatusCode/100 != 2 {
		return nil, fmt.Errorf("POST %s: %s: %.500s", r.Path, resp.Status, body)
	}
	return body, nil
}

func (t *Target) httpRequest(ctx context.Context, r Request) (*http.Request, error) {
	if len(r.Path) == 0 || r.Path[0] != '/' {
		return nil, fmt.Errorf("path %q does not start with a slash", r.Path)
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, t.url()+r.Path, bytes.NewReader(r.Body))
	if err != nil {
		return nil, err
	}
	if r.Header != nil {
		req.Header = r.Header
	}
	return req, nil
}

func (t *Target) url() string { return "http://" + t.addr.String() }
