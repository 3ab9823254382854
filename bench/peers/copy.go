package peers

import (
	"context"
	"fmt"
	"iter"

	"github.com/jackc/pgx/v5"

	"github.com/kith-server/kith/bench/workload"
)

// indexesSQL lists how to drop and how to restore each index of a table.
const indexesSQL = `
SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
FROM pg_constraint WHERE conrelid = $1::text::regclass AND contype IN ('p', 'u')
UNION ALL
SELECT format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
FROM pg_index WHERE indrelid = $1::text::regclass
AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)`

// table is where a peer keeps relationships, and how the nth becomes a row.
type table struct {
	name    string
	columns []string
	row     func(n int, r relationship) []any
}

// fill copies the workload straight into the table, since a peer's write API
// would take longer than all the measurements together.
func (t table) fill(ctx context.Context, databaseURL string, w *workload.Workload) error {
	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)

	err = pgx.BeginFunc(ctx, conn, func(tx pgx.Tx) error {
		return t.withoutIndexes(ctx, tx, func() error { return t.copy(ctx, tx, w) })
	})
	if err != nil {
		return fmt.Errorf("fill %s: %w", t.name, err)
	}
	// Left to itself, PostgreSQL would do these in the middle of a measurement.
	for _, sql := range []string{"VACUUM ANALYZE", "CHECKPOINT"} {
		if _, err := conn.Exec(ctx, sql); err != nil {
			return fmt.Errorf("%s: %w", sql, err)
		}
	}
	return nil
}

func (t table) copy(ctx context.Context, tx pgx.Tx, w *workload.Workload) error {
	next, stop := iter.Pull(relationships(w))
	defer stop()
	n := 0
	_, err := tx.CopyFrom(ctx, pgx.Identifier{t.name}, t.columns, pgx.CopyFromFunc(func() ([]any, error) {
		r, ok := next()
		if !ok {
			return nil, nil
		}
		n++
		return t.row(n, r), nil
	}))
	return err
}

// withoutIndexes builds the indexes after the write, which is several times
// quicker than keeping them up row by row.
func (t table) withoutIndexes(ctx context.Context, tx pgx.Tx, write func() error) error {
	rows, err := tx.Query(ctx, indexesSQL, t.name)
	if err != nil {
		return err
	}
	indexes, err := pgx.CollectRows(rows, pgx.RowToStructByPos[struct{ Drop, Restore string }])
	if err != nil {
		return err
	}
	for _, index := range indexes {
		if _, err := tx.Exec(ctx, index.Drop); err != nil {
			return err
		}
	}
	if err := write(); err != nil {
		return err
	}
	if _, err := tx.Exec(ctx, "SET LOCAL maintenance_work_mem = '512MB'"); err != nil {
		return err
	}
	for _, index := range indexes {
		if _, err := tx.Exec(ctx, index.Restore); err != nil {
			return err
		}
	}
	return nil
}
