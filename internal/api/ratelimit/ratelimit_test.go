package ratelimit

import (
	"net/http"
	"strconv"
	"testing"
	"time"
)

func TestAFloodOfKeysIsBoundedAndFreesNoBusyOne(t *testing.T) {
	now := time.Now()
	l := New("tries", 1, time.Hour, func() time.Time { return now })
	for i := range 2 * maxKeys {
		if i%1000 == 0 && (l.Take("busy", 1) == nil) != (i == 0) {
			t.Fatalf("after %d other keys, the busy one was judged wrongly", i)
		}
		if err := l.Take(strconv.Itoa(i), 1); err != nil {
			t.Fatal(err)
		}
	}
	if l.fullAt.CleanUp(); l.fullAt.EstimatedSize() > maxKeys {
		t.Errorf("%d keys are kept", l.fullAt.EstimatedSize())
	}
}

func TestClient(t *testing.T) {
	proxies, err := ParseProxies([]string{"10.0.0.0/8", " ::1"})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ peer, forwarded, want string }{
		{"192.0.2.1:1", "198.51.100.1", "192.0.2.1"},
		{"10.0.0.1:1", "", "10.0.0.1"},
		{"10.0.0.1:1", "203.0.113.9, 198.51.100.1, 10.0.0.2", "198.51.100.1"},
		{"10.0.0.1:1", "198.51.100.1, unknown", "10.0.0.1"},
		{"[::ffff:10.0.0.1]:1", "198.51.100.1:4711", "198.51.100.1"},
		{"[::1]:1", "2001:db8::1:2:3:4", "2001:db8::/64"},
	} {
		r := &http.Request{RemoteAddr: c.peer, Header: http.Header{"X-Forwarded-For": {c.forwarded}}}
		if got := proxies.Client(r); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
	if _, err := ParseProxies([]string{"proxy.example"}); err == nil {
		t.Error("a host name passed for a network")
	}
}

func BenchmarkTake(b *testing.B) {
	l := New("requests", 1e9, time.Second, time.Now)
	b.RunParallel(func(pb *testing.PB) {
		for pb.Next() {
			if err := l.Take("caller", 1); err != nil {
				b.Error(err)
			}
		}
	})
}
