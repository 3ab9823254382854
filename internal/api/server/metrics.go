package server

import (
	"context"
	"net"
	"net/http"
	"net/http/pprof"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/internal/api/metrics"
)

// RunWithMetrics is Run, and also serves Prometheus metrics and pprof on a
// listener of their own. Neither is ever on the main one.
func (s *Server) RunWithMetrics(ctx context.Context, listener, private net.Listener) error {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}), metrics.New(s.app))
	s.handler = timed(registry, s.handler)

	mux := http.NewServeMux()
	// While the database is away, what the process knows by itself is still worth having.
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{ErrorHandling: promhttp.ContinueOnError}))
	mux.HandleFunc("GET /debug/pprof/", pprof.Index)
	mux.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	mux.HandleFunc("GET /debug/pprof/trace", pprof.Trace)

	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return s.Run(ctx, listener) })
	group.Go(func() error { return s.serve(ctx, private, mux) })
	return group.Wait()
}

// timed counts and times requests under a fixed set of routes, never the path itself.
func timed(registry *prometheus.Registry, next http.Handler) http.Handler {
	durations := prometheus.NewHistogramVec(prometheus.HistogramOpts{
		Name: "kith_http_request_duration_seconds", Help: "How long requests took. Its count is the number of requests.",
		Buckets: []float64{.0005, .001, .0025, .005, .01, .025, .05, .1, .25, .5, 1, 5, 30},
	}, []string{"route", "code"})
	registry.MustRegister(durations)
	routes := map[string]http.Handler{}
	for _, route := range []string{"graphql", "stream", "authzen", "auth", "forward-auth", "healthz", "readyz", "other"} {
		routes[route] = promhttp.InstrumentHandlerDuration(durations.MustCurryWith(prometheus.Labels{"route": route}), next)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		route, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		if route == "graphql" && (r.Header.Get("Upgrade") != "" || takesStream(r)) {
			route = "stream"
		} else if routes[route] == nil {
			route = "other"
		}
		routes[route].ServeHTTP(w, r)
	})
}
