package netguard_test

import (
	"errors"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/kith-server/kith/internal/base/netguard"
)

func TestCheck(t *testing.T) {
	for kind, addresses := range map[string]string{
		"":                  "1.2.3.4 172.15.255.255 172.32.0.0 100.63.255.255 100.128.0.0 2a00::1 ::ffff:1.2.3.4 64:ff9b::1.2.3.4 2002:102:304::1",
		"unspecified":       "0.0.0.0 0.1.2.3 ::",
		"loopback":          "127.0.0.1 127.255.0.9 ::1 ::ffff:127.0.0.1 64:ff9b::127.0.0.1 2002:7f00:1::",
		"private":           "10.0.0.1 172.31.255.255 192.168.1.1 fd00::1 ::ffff:10.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1",
		"link-local":        "169.254.1.1 fe80::1 fe80::1%eth0 64:ff9b::169.254.1.1%eth0",
		"multicast":         "224.0.0.1 ff02::1",
		"carrier-grade NAT": "100.64.0.0 100.127.255.255 ::ffff:100.64.0.1",
		"reserved":          "255.255.255.255 198.18.0.1 ::127.0.0.1 ::ffff:0:10.0.0.1 2001::1 2001:db8::1",
	} {
		for text := range strings.FieldsSeq(addresses) {
			err := netguard.Check(netip.MustParseAddr(text))
			if kind == "" && err != nil || kind != "" && (!errors.Is(err, netguard.ErrRefused) || !strings.Contains(err.Error(), kind)) {
				t.Errorf("%s gave %v, want kind %q", text, err, kind)
			}
		}
	}
	if netguard.Check(netip.Addr{}) == nil {
		t.Error("the zero address passed")
	}
}

func TestCheckURL(t *testing.T) {
	for url, want := range map[string][2]bool{
		"https://hooks.example/in":  {true, true},
		"http://10.0.0.1:8080":      {false, true},
		"http://[::ffff:10.0.0.1]/": {false, true},
		"http://App.Localhost./":    {false, true},
		"ftp://hooks.example":       {},
		"hooks.example":             {},
	} {
		if got := [2]bool{netguard.CheckURL(url, false) == nil, netguard.CheckURL(url, true) == nil}; got != want {
			t.Errorf("%s passes without and with private addresses: %v, want %v", url, got, want)
		}
	}
}

// redirecting starts a loopback server that redirects to itself.
func redirecting(t *testing.T) (url string, connections, requests *atomic.Int32) {
	connections, requests = new(atomic.Int32), new(atomic.Int32)
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		http.Redirect(w, r, "/next", http.StatusTemporaryRedirect)
	}))
	server.Config.ConnState = func(net.Conn, http.ConnState) { connections.Add(1) }
	server.Start()
	t.Cleanup(server.Close)
	return server.URL, connections, requests
}

func TestClientRefusesBeforeConnecting(t *testing.T) {
	url, connections, _ := redirecting(t)
	response, err := netguard.NewClient(false).Get(url)
	if err == nil {
		defer response.Body.Close()
	}
	if !errors.Is(err, netguard.ErrRefused) || connections.Load() != 0 {
		t.Errorf("got %v after %d connections", err, connections.Load())
	}
}

func TestClientFollowsNoRedirectAndHasNoProxy(t *testing.T) {
	url, _, requests := redirecting(t)
	client := netguard.NewClient(true)
	response, err := client.Get(url)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusTemporaryRedirect || requests.Load() != 1 {
		t.Errorf("got %s after %d requests", response.Status, requests.Load())
	}
	// Loopback is exempt from proxy settings, so no request here could show this.
	if client.Transport.(*http.Transport).Proxy != nil {
		t.Error("the client has a proxy")
	}
}
