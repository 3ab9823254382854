package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/kith-server/kith/internal/app"
)

// database is the flag of the commands that open the database and serve nothing.
type database struct {
	Database string `default:"kith.db" help:"An SQLite file, or a postgres:// URL."`
}

// use runs work as the system, and closes the database.
func (d database) use(ctx context.Context, log *slog.Logger, work func(context.Context, *app.App) error) error {
	return asSystem(ctx, app.Config{Database: d.Database}, log, work)
}

func asSystem(ctx context.Context, config app.Config, log *slog.Logger, work func(context.Context, *app.App) error) (err error) {
	a, err := app.Open(ctx, config, log)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	ctx, err = a.Engine.System(ctx)
	if err != nil {
		return err
	}
	return work(ctx, a)
}

type migrateCommand struct {
	DB database `embed:""`
}

func (c *migrateCommand) Run(ctx context.Context, log *slog.Logger) error {
	return c.DB.use(ctx, log, func(ctx context.Context, a *app.App) error {
		format, err := a.Store.Version(ctx)
		if err != nil {
			return err
		}
		_, err = fmt.Printf("The database is up to date, at format %d.\n", format)
		return err
	})
}
