package trial

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/workload"
)

func TestCheckCatchesAServerThatAllowsNothing(t *testing.T) {
	w, err := workload.New(0.1)
	if err != nil {
		t.Fatal(err)
	}
	listener := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	defer listener.Close()
	target, err := load.NewTarget(listener.URL)
	if err != nil {
		t.Fatal(err)
	}
	server := Server{
		Target:  target,
		Request: func(workload.Question) load.Request { return load.Request{Path: "/"} },
		Parse:   func([]byte) (workload.Answer, error) { return workload.Answer{}, nil },
	}
	if err := server.Check(t.Context(), w, w.Sample(0)); err == nil || !strings.Contains(err.Error(), "want {") {
		t.Errorf("got %v, want a wrong answer", err)
	}
}

func TestMeasureCatchesAnAcknowledgedWriteThatWasNotStored(t *testing.T) {
	for lost := range 2 {
		var received atomic.Int64
		listener := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { received.Add(1) }))
		defer listener.Close()
		target, err := load.NewTarget(listener.URL)
		if err != nil {
			t.Fatal(err)
		}
		server := WriteServer{
			Targets: []*load.Target{target},
			Request: func(workload.Pair) load.Request { return load.Request{Path: "/"} },
			Stored:  func(context.Context) (int, error) { return int(received.Load()) - lost, nil },
		}
		_, err = server.Measure(t.Context(), workload.Joins{Users: 1_000_000, Hubs: 32}, 1, time.Second)
		if lost == 0 && err != nil || lost > 0 && (err == nil || !strings.Contains(err.Error(), "are stored")) {
			t.Errorf("with %d lost: %v", lost, err)
		}
	}
}

func TestTableOwnsUpToFailuresAndShortWarmUps(t *testing.T) {
	got := Table([]Row{{
		System: "Peer", Setting: "cached",
		Spread: load.Result{Rate: 400.4, P99: 1500 * time.Microsecond, Failed: 2, WarmUp: load.WarmUp{Sent: 7, Total: 9}},
		Hot:    load.Result{Rate: 3000, Failed: 1},
	}})
	for _, want := range []string{
		"| Peer, cached | no | 400 | 0.0 / 0.0 / 1.5 | 3000 | 0.0 / 0.0 / 0.0 | 3 |",
		"the spread warm-up was cut short at 7 of 9",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}
