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
func (d database) use(ctx context.Context, log *slog.Logger, work func(context.Context, *app.App) error) (err error) {
	a, err := app.Open(ctx, app.Config{Database: d.Database}, log)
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

type tokenCommand struct {
	Email string   `required:"" help:"The user's address, which is taken as verified."`
	Admin bool     `help:"Make the user a platform admin."`
	DB    database `embed:""`
}

func (c *tokenCommand) Run(ctx context.Context, log *slog.Logger) error {
	return c.DB.use(ctx, log, func(ctx context.Context, a *app.App) error {
		token, err := a.Identity.Enrol(ctx, c.Email, c.Admin)
		if err != nil {
			return err
		}
		_, err = fmt.Println(token.Secret)
		return err
	})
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
