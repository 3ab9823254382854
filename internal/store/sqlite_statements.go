package store

import (
	"context"
	"database/sql/driver"
	"errors"
)

const (
	// maxPrepared is how many statements one connection keeps.
	maxPrepared = 200
	// A longer statement inserts many rows, and is unlikely to come again. River's
	// statement that ends a job is over 4,000 bytes, and must be kept.
	maxPreparedLength = 8000
)

// driverConn, driverStmt and driverRows are what SQLite's driver offers, in types that it does not export.
type (
	driverConn interface {
		driver.Conn
		driver.ConnBeginTx
		driver.ConnPrepareContext
		driver.Pinger
		driver.SessionResetter
		driver.Validator
	}
	driverStmt interface {
		driver.Stmt
		driver.StmtExecContext
		driver.StmtQueryContext
	}
	driverRows interface {
		driver.RowsColumnTypeDatabaseTypeName
		driver.RowsColumnTypeScanType
	}
)

// A sqliteConn is used by one goroutine at a time, as database/sql promises.
type sqliteConn struct {
	driverConn
	// idle are the prepared statements that are not running, by their text.
	idle map[string]driverStmt
}

func (c *sqliteConn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	prepared, err := c.take(ctx, query)
	if err != nil {
		return nil, err
	}
	result, err := prepared.ExecContext(ctx, args)
	if err != nil {
		_ = prepared.Close() // It repeats the error.
		return nil, err
	}
	return result, c.keep(query, prepared)
}

func (c *sqliteConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	prepared, err := c.take(ctx, query)
	if err != nil {
		return nil, err
	}
	rows, err := prepared.QueryContext(ctx, args)
	if err != nil {
		_ = prepared.Close()
		return nil, err
	}
	return &sqliteRows{driverRows: rows.(driverRows), conn: c, query: query, prepared: prepared}, nil
}

func (c *sqliteConn) take(ctx context.Context, query string) (driverStmt, error) {
	if prepared := c.idle[query]; prepared != nil {
		delete(c.idle, query)
		return prepared, nil
	}
	prepared, err := c.PrepareContext(ctx, query)
	if err != nil {
		return nil, err
	}
	return prepared.(driverStmt), nil
}

func (c *sqliteConn) keep(query string, prepared driverStmt) error {
	if len(query) > maxPreparedLength || c.idle[query] != nil {
		return prepared.Close()
	}
	c.idle[query] = prepared
	if len(c.idle) > maxPrepared {
		for text, anyOne := range c.idle {
			delete(c.idle, text)
			return anyOne.Close()
		}
	}
	return nil
}

func (c *sqliteConn) Close() (err error) {
	for _, prepared := range c.idle {
		err = errors.Join(err, prepared.Close())
	}
	return errors.Join(err, c.driverConn.Close())
}

// sqliteRows give their statement back when they are closed.
type sqliteRows struct {
	driverRows
	conn     *sqliteConn
	query    string
	prepared driverStmt
}

func (r *sqliteRows) Close() error {
	if err := r.driverRows.Close(); err != nil {
		_ = r.prepared.Close()
		return err
	}
	return r.conn.keep(r.query, r.prepared)
}
