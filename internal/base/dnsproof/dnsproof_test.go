package dnsproof_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/base/dnsproof"
	"github.com/kith-server/kith/internal/dev/dnstest"
)

const name, value = "_kith.oak.example", "kith=abc"

func start(t *testing.T) (*dnstest.Server, *dnsproof.Resolver) {
	t.Helper()
	server := dnstest.New(t)
	resolver, err := dnsproof.New(server.Addr)
	if err != nil {
		t.Fatal(err)
	}
	return server, resolver
}

func TestAnswers(t *testing.T) {
	server, resolver := start(t)
	for why, want := range map[string]dnsproof.Result{
		"among others":     {Proven: true, Found: []string{value, "v=spf1 -all"}},
		"in quotes":        {Proven: true, Found: []string{`"` + value + `"`}},
		"too long for UDP": {Proven: true, Found: []string{strings.Repeat("a", 2000), value}},
		"near misses":      {Found: []string{"kith=ABC", value + "d", "x" + value}},
		"no TXT records":   {},
	} {
		server.SetTXT(name, want.Found...)
		got, err := resolver.Check(t.Context(), name, value)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", why, err, diff)
		}
	}
}

func TestAnOutageIsNotAMissingRecord(t *testing.T) {
	server, resolver := start(t)
	server.SetTXT(name, value)

	server.SetFailing(true)
	if _, err := resolver.Check(t.Context(), name, value); !errors.Is(err, dnsproof.ErrOutage) || strings.Contains(err.Error(), server.Addr) {
		t.Errorf("a server failure gave %v", err)
	}
	server.SetFailing(false)

	expired, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	if _, err := resolver.Check(expired, name, value); !errors.Is(err, dnsproof.ErrOutage) {
		t.Errorf("a time-out gave %v", err)
	}

	server.Remove(name)
	if got, err := resolver.Check(t.Context(), name, value); err != nil || got.Proven || len(got.Found) > 0 {
		t.Errorf("a name that does not exist gave %+v, %v", got, err)
	}
}

func TestNewNeedsHostAndPort(t *testing.T) {
	for server, valid := range map[string]bool{"": true, "[::1]:53": true, "dns.example": false, ":53": false, "dns.example:x": false} {
		if _, err := dnsproof.New(server); (err == nil) != valid {
			t.Errorf("%q gave %v", server, err)
		}
	}
}
