package forwardauth

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/kith-server/kith/internal/base/validation"
)

// maxAddressBytes leaves room for an address within the one by which a visitor comes back from signing in.
const maxAddressBytes = 1500

// Hosts are those to which a visitor may be sent back.
type Hosts struct {
	names []string
	// https says that Kith has it. A code must then not travel without.
	https bool
}

// NewHosts takes names with or without a port. One without stands for every port, as it does for
// cookies. The host of Kith's own address is always one of them.
func NewHosts(listed []string, publicURL string) (Hosts, error) {
	own, err := url.Parse(publicURL)
	if err != nil {
		return Hosts{}, fmt.Errorf("--public-url: %w", err)
	}
	hosts := Hosts{names: []string{strings.ToLower(own.Host)}, https: own.Scheme == "https"}
	for _, name := range listed {
		name = strings.ToLower(strings.TrimSpace(name))
		if u, err := url.Parse("//" + name); err != nil || name == "" || u.Host != name || strings.Contains(name, "*") {
			return Hosts{}, fmt.Errorf("--forward-auth-hosts: %q is not a host such as wiki.example or wiki.example:8443", name)
		}
		hosts.names = append(hosts.names, name)
	}
	return hosts, nil
}

// parse returns an address on one of the hosts, and nil for anything else. One that is too long becomes the site's front page.
func (h Hosts) parse(address string) *url.URL {
	u, err := url.Parse(address)
	if err != nil || u.User != nil || u.Hostname() == "" || validation.Storable("", address) != nil {
		return nil
	}
	host := strings.ToLower(u.Host)
	listed := slices.Contains(h.names, host) || slices.Contains(h.names, strings.TrimSuffix(host, ":"+u.Port()))
	switch {
	case !listed, u.Scheme != "https" && (h.https || u.Scheme != "http"):
		return nil
	case len(url.QueryEscape(u.String())) > maxAddressBytes:
		return &url.URL{Scheme: u.Scheme, Host: u.Host, Path: "/"}
	}
	return u
}

// forwarded returns the address that a proxy says was asked for, if it is on one of the hosts.
func (h Hosts) forwarded(r *http.Request) *url.URL {
	host, uri := r.Header.Get("X-Forwarded-Host"), cmp.Or(r.Header.Get("X-Forwarded-Uri"), "/")
	wanted := h.parse(r.Header.Get("X-Forwarded-Proto") + "://" + host + uri)
	if wanted == nil || wanted.Host != host {
		return nil
	}
	return wanted
}
