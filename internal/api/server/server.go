// Package server puts Kith on HTTP: its routes, its transports and its shutdown.
//
// Start at [New], which lists every route. GraphQL arrives by one of four transports,
// in transport.go, upload.go, sse.go and websocket.go. ratelimit.go counts requests,
// and fieldlimit.go counts the uses of costly fields.
package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/api/authzen"
	"github.com/kith-server/kith/internal/api/ratelimit"
	"github.com/kith-server/kith/internal/api/scim"
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/web"
)

const (
	headerTimeout   = 10 * time.Second
	readTimeout     = 2 * time.Minute // Long enough for the largest upload on a slow line.
	idleTimeout     = 2 * time.Minute
	shutdownTimeout = 15 * time.Second
	saveTimeout     = 5 * time.Second
	maxHeaderBytes  = 64 << 10
)

// Config is what the HTTP side can be told. The tags make it the server's flags.
type Config struct {
	CORSOrigins      []string `name:"cors-origins" placeholder:"ORIGIN" help:"Origins whose pages may call the API, separated by commas, or * for any."`
	ForwardAuthHosts []string `placeholder:"HOST" help:"Hosts of the sites behind forward auth, separated by commas. Each learns who its visitors are."`
	RateConfig       `embed:""`
}

// A Server serves one App.
type Server struct {
	app     *app.App
	config  Config
	handler http.Handler
	// closing ends when shutdown begins, and streams must end with it.
	closing context.Context
	close   context.CancelFunc
	sockets sync.WaitGroup
	answers graph.AnswerMemory
	scim    *scim.Server
	// invitations are counted together, whether GraphQL or a directory sends them.
	invitations *ratelimit.Limiter
}

// New returns a server with every route.
func New(a *app.App, config Config) (*Server, error) {
	s := &Server{app: a, config: config}
	s.closing, s.close = context.WithCancel(context.Background())
	cors, err := s.cors()
	if err != nil {
		return nil, err
	}
	if config.limited() {
		s.invitations = s.limiter("invitations", 5000, time.Hour)
	}
	s.scim = &scim.Server{
		Directories: a.Directory, Attempts: a.Attempts, Identify: s.identify, Invitations: s.invitations, Log: a.Log,
	}
	mux := http.NewServeMux()
	mux.Handle(directory.Prefix, s.scim.Handler())
	mux.Handle("/graphql", cors(s.graphQL()))
	mux.Handle("GET /export/{community}/emails.csv", cors(http.HandlerFunc(s.exportEmails)))
	mux.Handle("OPTIONS /export/{community}/emails.csv", cors(http.NotFoundHandler()))
	web.MountClient(mux)
	playground := web.Playground()
	mux.Handle("GET /playground", playground)
	mux.Handle("GET /playground/", playground)
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "ok") })
	mux.HandleFunc("GET /readyz", s.ready)
	s.routeSignIn(mux)
	if err := s.routeForwardAuth(mux); err != nil {
		return nil, err
	}
	decisions := &authzen.Server{Engine: a.Engine, Credentials: s.credentials, PublicURL: a.Config.PublicURL, Log: a.Log}
	for pattern, handler := range decisions.Routes() {
		mux.Handle(pattern, handler)
	}
	for pattern, handler := range a.Routes {
		mux.Handle(pattern, handler)
	}
	s.handler, err = s.limitRequests(web.WithNotFoundPage(mux))
	return s, err
}

// ServeHTTP implements http.Handler.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.handler.ServeHTTP(w, r) }

func (s *Server) ready(w http.ResponseWriter, r *http.Request) {
	if _, err := s.app.Engine.System(r.Context()); err != nil || s.closing.Err() != nil {
		http.Error(w, "not ready", http.StatusServiceUnavailable)
		return
	}
	_, _ = fmt.Fprintln(w, "ready")
}

// Run serves, and runs jobs and chores, until the context ends. It then lets the
// requests in hand finish.
func (s *Server) Run(ctx context.Context, listener net.Listener) error {
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return s.Serve(ctx, listener) })
	group.Go(func() error { return s.app.Jobs.Work(ctx) })
	group.Go(func() error {
		s.app.Jobs.Chores(ctx)
		return nil
	})
	return group.Wait()
}

// Serve is Run without the jobs and chores.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	context.AfterFunc(ctx, s.close)
	defer s.saveVisits(ctx)
	defer s.sockets.Wait()
	defer s.close()
	return s.serve(ctx, listener, s)
}

// saveVisits runs once the last request has ended, and the chore that would save them has stopped.
func (s *Server) saveVisits(ctx context.Context) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), saveTimeout)
	defer cancel()
	if err := s.app.Admission.SaveVisits(ctx); err != nil {
		s.app.Log.Warn("the last visits could not be saved", "error", err)
	}
}

func (s *Server) serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler: handler, MaxHeaderBytes: maxHeaderBytes,
		ReadHeaderTimeout: headerTimeout, ReadTimeout: readTimeout, IdleTimeout: idleTimeout,
		ErrorLog: slog.NewLogLogger(s.app.Log.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownTimeout)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	s.app.Log.Warn("some requests did not finish in time, and were cut off")
	return server.Close()
}
