package kith

import (
	"context"
	"database/sql/driver"
	"errors"
	"iter"
	"reflect"
	"slices"
	"sync"

	"github.com/jackc/pgx/v5"
	"gorm.io/gorm/schema"

	"github.com/kith-server/kith/internal/store"
)

type filler struct {
	ctx  context.Context
	bulk *store.Bulk
}

// copyIn writes rows behind the server's back, so none may be running.
func (s *System) copyIn(ctx context.Context, write func(filler) error) error {
	database, err := store.Connect(ctx, s.Database)
	if err != nil {
		return err
	}
	defer database.Close()
	// The rows are right by construction, so PostgreSQL need not check their references.
	quicken := "PRAGMA cache_size = -1000000"
	if s.OnPostgreSQL() {
		quicken = "SET LOCAL session_replication_role = replica"
	}
	return database.Fill(ctx, func(bulk *store.Bulk) error {
		if _, err := bulk.SQL.ExecContext(ctx, quicken); err != nil {
			return err
		}
		return write(filler{ctx, bulk})
	})
}

// fill is copyIn for tables that will hardly grow afterwards.
func (s *System) fill(ctx context.Context, write func(filler) error) error {
	if err := s.copyIn(ctx, write); err != nil || !s.OnPostgreSQL() {
		return err
	}
	// Left to itself, PostgreSQL would do these in the middle of a measurement.
	conn, err := pgx.Connect(ctx, s.Database)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	_, vacuumed := conn.Exec(ctx, "VACUUM ANALYZE")
	_, checkpointed := conn.Exec(ctx, "CHECKPOINT")
	return errors.Join(vacuumed, checkpointed)
}

// insert copies rows into their table, with the columns that GORM would write.
func insert[T any](f filler, rows iter.Seq[*T]) error {
	table, err := schema.Parse(new(T), &sync.Map{}, schema.NamingStrategy{})
	if err != nil {
		return err
	}
	columns := slices.DeleteFunc(table.DBNames, func(name string) bool { return !table.FieldsByDBName[name].Creatable })
	next, stop := iter.Pull(rows)
	defer stop()
	return f.bulk.Copy(f.ctx, table.Table, columns, func() ([]any, error) {
		row, ok := next()
		if !ok {
			return nil, nil
		}
		values := make([]any, len(columns))
		for i, name := range columns {
			value, _ := table.FieldsByDBName[name].ValueOf(f.ctx, reflect.ValueOf(row))
			var err error
			values[i], err = driver.DefaultParameterConverter.ConvertValue(value)
			if err != nil {
				return nil, err
			}
		}
		return values, nil
	})
}
