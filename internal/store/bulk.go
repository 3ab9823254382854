package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
)

// A Bulk is a transaction that fills tables, with no checks and no events.
type Bulk struct {
	SQL     *sql.Tx
	conn    *sql.Conn
	dialect Dialect
}

// Fill runs fill while no write runs, and commits unless it fails.
func (s *Store) Fill(ctx context.Context, fill func(*Bulk) error) error {
	conn, err := s.writePool.Conn(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	tx, err := conn.BeginTx(forLongWork(ctx), nil)
	if err != nil {
		return err
	}
	defer tx.Rollback()
	// A row may refer to a later one of its table. PostgreSQL checks at the end of each COPY.
	begin := "PRAGMA defer_foreign_keys = ON"
	if s.dialect == PostgreSQL {
		begin = fmt.Sprintf("SELECT pg_advisory_xact_lock(%d)", lockKey(installation))
	}
	if _, err := tx.ExecContext(ctx, begin); err != nil {
		return err
	}
	if err := fill(&Bulk{SQL: tx, conn: conn, dialect: s.dialect}); err != nil {
		return err
	}
	return tx.Commit()
}

// Quote makes a name safe to stand in SQL, on either database.
func Quote(names ...string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = pgx.Identifier{name}.Sanitize()
	}
	return strings.Join(quoted, ", ")
}

// Copy inserts the rows that next returns, until it returns nil.
func (b *Bulk) Copy(ctx context.Context, table string, columns []string, next func() ([]any, error)) error {
	if b.dialect == PostgreSQL {
		var source error // The driver would report only that the COPY was given up.
		err := withPgx(b.conn, func(conn *pgx.Conn) error {
			_, err := conn.CopyFrom(ctx, pgx.Identifier{table}, columns, pgx.CopyFromFunc(func() (row []any, err error) {
				row, source = next()
				return row, source
			}))
			return err
		})
		if source != nil {
			return source
		}
		return err
	}
	insert, err := b.SQL.PrepareContext(ctx, "INSERT INTO "+Quote(table)+" ("+Quote(columns...)+") VALUES (?"+strings.Repeat(", ?", len(columns)-1)+")")
	if err != nil {
		return err
	}
	err = insertEach(ctx, insert, next)
	return errors.Join(err, insert.Close())
}

func insertEach(ctx context.Context, insert *sql.Stmt, next func() ([]any, error)) error {
	for {
		row, err := next()
		if err != nil || row == nil {
			return err
		}
		if _, err := insert.ExecContext(ctx, row...); err != nil {
			return err
		}
	}
}
