package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"path/filepath"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/demo"
)

type demoCommand struct {
	Addr             string         `default:"127.0.0.1:8080" help:"The loopback address to listen on."`
	ForwardAuthHosts []string       `placeholder:"HOST" help:"Hosts of sites to try behind forward auth, separated by commas."`
	Wallets          wallets.Config `embed:""`
}

func (c *demoCommand) Run(ctx context.Context, log *slog.Logger) (err error) {
	// Checked before listening, so that the port is never open to others.
	if addr, err := net.ResolveTCPAddr("tcp", c.Addr); err != nil || !addr.IP.IsLoopback() {
		return errors.New("the demo lets anyone be anyone, so --addr must be a loopback address such as 127.0.0.1:8080")
	}
	folder, err := os.MkdirTemp("", "kith-demo-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	listener, err := listen(ctx, "--addr", c.Addr)
	if err != nil {
		return err
	}
	serve := serveCommand{App: app.Config{Database: filepath.Join(folder, "demo.db"), Demo: true, Wallets: c.Wallets}}
	serve.Server.ForwardAuthHosts = c.ForwardAuthHosts
	greeting := fmt.Sprintf("The demo is at http://%s/playground (Ctrl-C ends it, and nothing is kept)", listener.Addr())
	return serve.serve(ctx, log, listener, greeting, func(a *app.App) error {
		if err := demo.Seed(ctx, a); err != nil {
			return fmt.Errorf("cannot fill the demo: %w", err)
		}
		return nil
	})
}
