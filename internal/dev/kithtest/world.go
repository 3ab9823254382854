// Package kithtest runs Kith for tests: a real server on loopback over a real
// database, a clock that the test moves, and named actors who speak GraphQL.
package kithtest

import (
	"bytes"
	"context"
	"log/slog"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/api/server"
	"github.com/kith-server/kith/internal/app"
)

// Start is where every world's clock begins.
var Start = time.Date(2030, time.January, 7, 12, 0, 0, 0, time.UTC)

// Options shape a world before it starts.
type Options struct {
	App    app.Config
	Server server.Config
	// Jobs runs the job queue. Chores run only when the test calls RunChores.
	Jobs bool
	// RealClock uses the time of day in place of the clock that Advance moves.
	RealClock bool
	// Prepare, if set, sees the app before it is served. A replica does not run it again.
	Prepare func(context.Context, *app.App) error
}

// An Option changes the options.
type Option func(*Options)

// WithJobs runs the job queue.
func WithJobs(o *Options) { o.Jobs = true }

// A World is one running server.
type World struct {
	T   testing.TB
	App *app.App
	// URL is the server's root, with no slash at the end.
	URL string

	options Options
	elapsed *atomic.Int64
	log     lockedBuffer
	stop    func()
	admin   func() *Actor
}

// Run runs a test in a new world on each kind of database.
func Run(t *testing.T, test func(*testing.T, *World), options ...Option) {
	t.Helper()
	t.Parallel()
	Each(t, func(t *testing.T, database string) { test(t, New(t, database, options...)) })
}

// New starts a world on a database, and stops it when the test ends. The test
// fails if the server answers INTERNAL.
func New(t testing.TB, database string, options ...Option) *World {
	t.Helper()
	o := Options{App: app.Config{Database: database}}
	for _, option := range options {
		option(&o)
	}
	return start(t, o, new(atomic.Int64))
}

// Replica starts a second server, with a cache of its own, on the same database and clock.
func (w *World) Replica() *World {
	w.T.Helper()
	return start(w.T, w.options, w.elapsed)
}

func start(t testing.TB, o Options, elapsed *atomic.Int64) *World {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	w := &World{T: t, URL: "http://" + listener.Addr().String(), options: o, elapsed: elapsed}
	w.admin = sync.OnceValue(w.newAdmin)
	o.App.Clock = w.Now
	if o.App.PublicURL == "" {
		o.App.PublicURL = w.URL
	}
	ctx, cancel := context.WithCancel(context.Background())
	if w.App, err = app.Open(ctx, o.App, slog.New(slog.NewTextHandler(&w.log, nil))); err != nil {
		t.Fatal(err)
	}
	w.options.Prepare = nil
	if o.Prepare != nil {
		if err := o.Prepare(ctx, w.App); err != nil {
			t.Fatal(err)
		}
	}
	s, err := server.New(w.App, o.Server)
	if err != nil {
		t.Fatal(err)
	}
	var running sync.WaitGroup
	running.Go(func() { w.check(s.Serve(ctx, listener)) })
	if o.Jobs {
		running.Go(func() { w.check(w.App.Jobs.Work(ctx)) })
	}
	w.stop = sync.OnceFunc(func() {
		client.CloseIdleConnections() // Shutdown waits for connections that were opened and never used.
		cancel()
		running.Wait()
		w.check(w.App.Close())
	})
	t.Cleanup(func() {
		w.stop()
		if log := w.Log(); strings.Contains(log, `msg="request failed"`) {
			t.Errorf("the server answered INTERNAL:\n%s", log)
		} else if t.Failed() && log != "" {
			t.Logf("the server's log ends:\n%s", log[max(0, len(log)-4000):])
		}
	})
	return w
}

func (w *World) check(err error) {
	w.T.Helper()
	if err != nil {
		w.T.Error(err)
	}
}

// Stop shuts the server down. A Replica of it is then the same server, restarted.
func (w *World) Stop() { w.stop() }

// Now reads the world's clock, which stands still until Advance.
func (w *World) Now() time.Time {
	if w.options.RealClock {
		return time.Now()
	}
	return Start.Add(time.Duration(w.elapsed.Load()))
}

// In returns the time d from now, as the API takes it.
func (w *World) In(d time.Duration) string { return w.Now().Add(d).Format(time.RFC3339Nano) }

// Advance moves the clock. It runs no chore.
func (w *World) Advance(d time.Duration) { w.elapsed.Add(int64(d)) }

// RunChores runs each recurring chore once.
func (w *World) RunChores() {
	w.T.Helper()
	w.check(w.App.Jobs.RunChores(w.T.Context()))
}

// System returns the context of Kith's own work, for calling the areas directly.
func (w *World) System() context.Context {
	w.T.Helper()
	ctx, err := w.App.Engine.System(w.T.Context())
	if err != nil {
		w.T.Fatal(err)
	}
	return ctx
}

// Log returns what the server has logged.
func (w *World) Log() string {
	w.log.mu.Lock()
	defer w.log.mu.Unlock()
	return w.log.text.String()
}

type lockedBuffer struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}
