package ratelimit

import (
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// Proxies are the networks whose X-Forwarded-For is believed.
type Proxies []netip.Prefix

// ParseProxies reads addresses and CIDR networks.
func ParseProxies(list []string) (Proxies, error) {
	proxies := make(Proxies, len(list))
	for i, item := range list {
		network, err := netip.ParsePrefix(strings.TrimSpace(item))
		if ip, ipErr := netip.ParseAddr(strings.TrimSpace(item)); ipErr == nil {
			network, err = ip.Unmap().Prefix(ip.Unmap().BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("%q is not an address or a network such as 10.0.0.0/8", item)
		}
		proxies[i] = network
	}
	return proxies, nil
}

// Client returns the key of the address that a request came from: the nearest
// hop that is not a proxy, since a client may write what it likes before that.
// An IPv6 address counts as its /64, which one host can have to itself.
func (p Proxies) Client(r *http.Request) string {
	client := parseHop(r.RemoteAddr)
	if p.contain(client) {
		for _, text := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
			hop := parseHop(strings.TrimSpace(text))
			if !hop.IsValid() {
				break
			}
			client = hop
			if !p.contain(hop) {
				break
			}
		}
	}
	if client.Is6() {
		return netip.PrefixFrom(client, 64).Masked().String()
	}
	return client.String()
}

func (p Proxies) contain(ip netip.Addr) bool {
	return slices.ContainsFunc(p, func(network netip.Prefix) bool { return network.Contains(ip) })
}

// parseHop reads an address with or without a port. Anything else is the zero address.
func parseHop(text string) netip.Addr {
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap().WithZone("")
	}
	ip, _ := netip.ParseAddr(text)
	return ip.Unmap().WithZone("")
}
