package netguard

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
)

// MaxAnswer is the most that a client from NewReader reads of one answer.
const MaxAnswer = 1 << 20

// NewReader is NewClient for a library that reads all it is sent. It also keeps to TLS.
func NewReader(allowPrivate bool) *http.Client {
	client := NewClient(allowPrivate)
	client.Transport = bounded{client.Transport}
	return client
}

type bounded struct{ http.RoundTripper }

func (b bounded) RoundTrip(r *http.Request) (*http.Response, error) {
	if err := RequireTLS(r.URL.String()); err != nil {
		return nil, err
	}
	response, err := b.RoundTripper.RoundTrip(r)
	if err == nil {
		response.Body = http.MaxBytesReader(nil, response.Body, MaxAnswer)
	}
	return response, err
}

// RequireTLS refuses all but an https URL, or an http one on loopback, with no user in it.
func RequireTLS(rawURL string) error {
	u, err := url.Parse(rawURL)
	if err != nil || u.Host == "" || u.User != nil ||
		u.Scheme != "https" && (u.Scheme != "http" || u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback()) {
		return errors.New("it is not an https URL")
	}
	return nil
}

// Get returns the body of an answer with the status 200.
func Get(ctx context.Context, client *http.Client, rawURL string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, rawURL, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Cache-Control", "no-cache")
	response, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s answered %s", rawURL, response.Status)
	}
	return io.ReadAll(http.MaxBytesReader(nil, response.Body, MaxAnswer))
}
