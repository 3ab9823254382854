// Package postgres gives the benchmark its database, near or a millisecond away,
// and measures the rate of durable writes that the database can take.
package postgres

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/internal/dev/pgtest"
)

// tuning is the same for every system.
var tuning = []string{
	// The default of 128 MB does not hold a peer's tables and indexes.
	"ALTER SYSTEM SET shared_buffers = '2GB'",
	// No checkpoint in the middle of a load or a measurement.
	"ALTER SYSTEM SET max_wal_size = '8GB'",
	"ALTER SYSTEM SET checkpoint_timeout = '1h'",
}

// With calls use with the URL of an empty database on a new, durable server, and
// removes the server afterwards. No system thus pays for the vacuuming of another.
func With(ctx context.Context, use func(databaseURL string) error) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	server, err := pgtest.Start(pgtest.Options{Durable: true})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, server.Stop()) }()

	if err := execute(ctx, server.URL(), tuning...); err != nil {
		return err
	}
	if err := server.Restart(); err != nil {
		return err
	}
	return use(server.URL())
}

func execute(ctx context.Context, databaseURL string, statements ...string) error {
	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	for _, statement := range statements {
		if _, err := conn.Exec(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}
