package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"strings"

	"github.com/kith-server/kith/internal/api/server"
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/engine/cache"
)

type serveCommand struct {
	Addr        string        `default:"127.0.0.1:8080" help:"The address to listen on."`
	MetricsAddr string        `placeholder:"HOST:PORT" help:"Serve /metrics and /debug/pprof here. They ask for no token, so keep the address private."`
	App         app.Config    `embed:""`
	Server      server.Config `embed:""`
}

func (c *serveCommand) Run(ctx context.Context, log *slog.Logger) error {
	listener, err := listen(ctx, "--addr", c.Addr)
	if err != nil {
		return err
	}
	return c.serve(ctx, log, listener, "Kith is listening at http://"+listener.Addr().String(), func(*app.App) error { return nil })
}

func listen(ctx context.Context, flag, addr string) (net.Listener, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if cause, ok := errors.AsType[*net.OpError](err); ok {
		return nil, fmt.Errorf("cannot listen on %s (%w): choose another with %s", addr, cause.Err, flag)
	}
	return listener, err
}

// serve runs until the context ends. Prepare sees the app before any request does,
// and the greeting is printed once nothing more can go wrong.
func (c *serveCommand) serve(ctx context.Context, log *slog.Logger, listener net.Listener, greeting string, prepare func(*app.App) error) (err error) {
	defer listener.Close()
	c.App.PublicURL = strings.TrimRight(cmp.Or(c.App.PublicURL, "http://"+listener.Addr().String()), "/")
	if u, err := url.Parse(c.App.PublicURL); err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" || c.App.PublicURL != u.Scheme+"://"+u.Host {
		return errors.New("--public-url must be a scheme and a host, such as https://members.example")
	}
	go budgetMemory(ctx, cmp.Or(c.App.CacheMB<<20, cache.DefaultBytes))
	a, err := app.Open(ctx, c.App, log)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	if err := a.Reseal(ctx); err != nil {
		return err
	}
	var metrics net.Listener
	if c.MetricsAddr != "" {
		metrics, err = listen(ctx, "--metrics-addr", c.MetricsAddr)
		if err != nil {
			return err
		}
		defer metrics.Close()
	}
	if err := prepare(a); err != nil {
		return err
	}
	s, err := server.New(a, c.Server)
	if err != nil {
		return err
	}
	if _, err := fmt.Println(greeting); err != nil {
		return err
	}
	log.Info("serving", "url", "http://"+listener.Addr().String(), "database", a.Store.Dialect(), "version", version())
	if !a.Outbox.Enabled() {
		log.Warn("no mail will be sent, since --smtp is not set; everything else works")
	}
	go a.SignIn.CheckProvider(ctx)
	go func() {
		if err := a.Engine.Warm(ctx); err != nil && ctx.Err() == nil {
			log.Warn("the cache could not be warmed, and will fill as requests come", "error", err)
		}
	}()
	defer log.Info("stopped")
	if metrics != nil {
		log.Info("serving metrics", "url", "http://"+metrics.Addr().String()+"/metrics")
		return s.RunWithMetrics(ctx, listener, metrics)
	}
	return s.Run(ctx, listener)
}
