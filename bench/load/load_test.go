package load

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/pgtest"
)

func serve(t *testing.T, handler http.HandlerFunc) *Target {
	t.Helper()
	if _, err := exec.LookPath("wrk"); err != nil {
		pgtest.SkipOrFail(t, "wrk is not installed")
	}
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	target, err := NewTarget(server.URL)
	if err != nil {
		t.Fatal(err)
	}
	return target
}

func numbered(n int) []Request {
	requests := make([]Request, n)
	for i := range requests {
		requests[i] = Request{Path: "/", Header: http.Header{"N": {strconv.Itoa(i)}}, Body: fmt.Appendf(nil, "line\n%d", i)}
	}
	return requests
}

func TestOnlyLoopbackAddressesAreTargets(t *testing.T) {
	for url, want := range map[string]bool{
		"http://127.0.0.1:80": true, "http://[::1]:80": true,
		"http://192.0.2.1:80": false, "http://0.0.0.0:80": false, "http://kith.example:80": false,
		"http://127.0.0.1:80@kith.example:80": false, "https://127.0.0.1:80": false, "": false,
	} {
		if _, err := NewTarget(url); (err == nil) != want {
			t.Errorf("NewTarget(%q): %v", url, err)
		}
	}
}

func TestRunReplaysEveryRequestIntact(t *testing.T) {
	t.Parallel()
	var seen [5]atomic.Int64
	target := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		n, err := strconv.Atoi(r.Header.Get("N"))
		if err != nil || string(body) != fmt.Sprintf("line\n%d", n) {
			w.WriteHeader(http.StatusBadRequest)
			return
		}
		seen[n].Add(1)
	})
	got, err := target.Run(t.Context(), numbered(len(seen)), Options{Window: time.Second})
	if err != nil || got.Failed != 0 || got.Rate <= 0 || got.P50 <= 0 || got.P99 < got.P50 || !got.WarmUp.Complete() {
		t.Errorf("got %+v, %v", got, err)
	}
	for n := range seen {
		if seen[n].Load() < 2 {
			t.Errorf("request %d was not sent in both the warm-up and the window", n)
		}
	}
}

func TestFailedAnswersAreCountedAndEarnNoRate(t *testing.T) {
	t.Parallel()
	target := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("N") == "0" {
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		_, _ = fmt.Fprint(w, `{"errors":[{"message":"no"}]}`)
	})
	got, err := target.wrk(t.Context(), numbered(2), time.Second)
	if err != nil || got.Answers == 0 || got.Failed != got.Answers || got.Rate != 0 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestASlowWarmUpIsCutShort(t *testing.T) {
	t.Parallel()
	target := serve(t, func(http.ResponseWriter, *http.Request) {})
	got, err := target.warmUp(t.Context(), numbered(10_000), time.Millisecond)
	if err != nil || got.Complete() {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestOnceSharesRequestsAmongTargetsAndCountsEveryAnswer(t *testing.T) {
	t.Parallel()
	requests := numbered(1000)
	seen := make([]atomic.Int64, len(requests))
	var served [2]atomic.Int64
	once := Once{Clients: 4}
	// No request is answered until each client has sent one.
	var arrived sync.WaitGroup
	arrived.Add(once.Clients)
	for i := range served {
		once.Targets = append(once.Targets, serve(t, func(w http.ResponseWriter, r *http.Request) {
			n, _ := strconv.Atoi(r.Header.Get("N"))
			if n < once.Clients {
				arrived.Done()
			}
			arrived.Wait()
			seen[n].Add(1)
			served[i].Add(1)
			switch n % 10 {
			case 0:
				w.WriteHeader(http.StatusConflict)
			case 1:
				_, _ = fmt.Fprint(w, `{"errors":[{"message":"no"}]}`)
			}
		}))
	}
	var taken atomic.Int64
	once.Next = func() (Request, bool) {
		n := int(taken.Add(1)) - 1
		return requests[n%len(requests)], n < len(requests)
	}
	got, err := once.Run(t.Context(), time.Hour)
	if err != nil || got.Answers != 1000 || got.Failed != 200 {
		t.Errorf("got %+v, %v", got, err)
	}
	for n := range seen {
		if seen[n].Load() != 1 {
			t.Errorf("request %d was sent %d times", n, seen[n].Load())
		}
	}
	if served[0].Load() == 0 || served[1].Load() == 0 {
		t.Error("a target was left out")
	}
}
