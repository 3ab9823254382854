// Package netguard keeps requests to URLs that users choose, such as webhooks,
// away from the server's own machine and network.
package netguard

import (
	"errors"
	"fmt"
	"net/netip"
)

// ErrRefused marks an address that is not on the public internet.
var ErrRefused = errors.New("not a public address")

var refused = []struct {
	kind     string
	prefixes []netip.Prefix
}{
	{"unspecified", prefixes("0.0.0.0/8", "::/128")},
	{"loopback", prefixes("127.0.0.0/8", "::1/128")},
	{"private", prefixes("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7", "fec0::/10", "64:ff9b:1::/48")},
	{"link-local", prefixes("169.254.0.0/16", "fe80::/10")},
	{"multicast", prefixes("224.0.0.0/4", "ff00::/8")},
	{"carrier-grade NAT", prefixes("100.64.0.0/10")},
	{"reserved", prefixes("192.0.0.0/24", "192.0.2.0/24", "192.88.99.0/24", "198.18.0.0/15", "198.51.100.0/24",
		"203.0.113.0/24", "240.0.0.0/4", "2001::/23", "2001:db8::/32", "3fff::/20")},
}

var (
	globalIPv6 = netip.MustParsePrefix("2000::/3")
	nat64      = netip.MustParsePrefix("64:ff9b::/96")
	sixToFour  = netip.MustParsePrefix("2002::/16")
)

// Check returns an error that wraps [ErrRefused] and names the kind of address,
// unless ip is public. An IPv6 address that stands for an IPv4 one (mapped,
// NAT64 or 6to4) is judged as that one.
func Check(ip netip.Addr) error {
	// A prefix never contains an address that has a zone.
	target := embeddedIPv4(ip.WithZone(""))
	for _, r := range refused {
		for _, prefix := range r.prefixes {
			if prefix.Contains(target) {
				return fmt.Errorf("%s is %w (%s)", ip, ErrRefused, r.kind)
			}
		}
	}
	if !target.Is4() && !globalIPv6.Contains(target) {
		return fmt.Errorf("%s is %w (reserved)", ip, ErrRefused)
	}
	return nil
}

func embeddedIPv4(ip netip.Addr) netip.Addr {
	switch b := ip.As16(); {
	case nat64.Contains(ip):
		return netip.AddrFrom4([4]byte(b[12:]))
	case sixToFour.Contains(ip):
		return netip.AddrFrom4([4]byte(b[2:6]))
	}
	return ip.Unmap()
}

func prefixes(texts ...string) []netip.Prefix {
	parsed := make([]netip.Prefix, len(texts))
	for i, text := range texts {
		parsed[i] = netip.MustParsePrefix(text)
	}
	return parsed
}
