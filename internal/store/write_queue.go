package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"
)

// maxQueued bounds the memory of a long write, and how long the database spends on one round trip.
const maxQueued = 500

// A statement is SQL as the database takes it.
type statement struct {
	sql  string
	args []any
	// isCheck says that sql is a condition, and that the write must start again if it holds.
	isCheck bool
}

// A queue has what a write has yet to send.
type queue struct {
	statements []statement
	// wrongIf are the conditions under which the latest guesses are wrong. They become one statement.
	wrongIf []clause.Expression
	// lastChecks run under the counter.
	lastChecks []statement
	// answers are those of usualAnswer, until the write next changes a row.
	answers map[any]string
}

func (q *queue) isEmpty() bool { return len(q.statements)+len(q.wrongIf)+len(q.lastChecks) == 0 }

// takeQueued empties the queue, the last checks aside.
func (tx *Tx) takeQueued() []statement {
	tx.queueGuesses()
	statements := tx.statements
	tx.statements = nil
	return statements
}

// Flush sends what the write has queued. One that is not going to commit
// learns by it whether its guesses were right, and its statements sound.
func (tx *Tx) Flush() error {
	if len(tx.statements)+len(tx.wrongIf) == 0 {
		return tx.failed
	}
	if err := tx.Open(); err != nil {
		return err
	}
	return tx.fail(tx.session.send(tx.ctx, tx.takeQueued()))
}

// ready opens the write and sends its queue, so that the next statement sees all that came before.
func (tx *Tx) ready() error {
	if err := tx.Open(); err != nil {
		return err
	}
	return tx.Flush()
}

// A connection runs statements at once.
type connection interface {
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// queueing is the connection that GORM sees in a write.
type queueing struct{ tx *Tx }

type countedKey struct{}

// Count runs a statement of a write at once, and returns how many rows it changed. Any
// other statement may be queued, and so its RowsAffected means nothing.
func Count(db *gorm.DB, change func(*gorm.DB) *gorm.DB) (int64, error) {
	result := change(db.WithContext(context.WithValue(db.Statement.Context, countedKey{}, true)))
	return result.RowsAffected, result.Error
}

func (q queueing) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	tx := q.tx
	s := statement{sql: query, args: args}
	if err := tx.fail(tx.numbers.watch(s)); err != nil {
		return nil, err
	}
	clear(tx.answers)
	mayBeScript := len(args) == 0
	if mayBeScript || ctx.Value(countedKey{}) != nil {
		return tx.execNow(s)
	}
	// The caller may go on to change the row that it passed.
	for i, arg := range args {
		value, err := driver.DefaultParameterConverter.ConvertValue(arg)
		if err != nil {
			return nil, tx.fail(err)
		}
		args[i] = value
	}
	tx.queueGuesses()
	tx.statements = append(tx.statements, s)
	if len(tx.statements) >= maxQueued {
		return driver.RowsAffected(0), tx.Flush()
	}
	return driver.RowsAffected(0), nil
}

func (tx *Tx) execNow(s statement) (sql.Result, error) {
	if err := tx.ready(); err != nil {
		return nil, err
	}
	result, err := tx.session.ExecContext(tx.ctx, s.sql, s.args...)
	return result, tx.fail(err)
}

func (q queueing) QueryContext(_ context.Context, query string, args ...any) (*sql.Rows, error) {
	if err := q.tx.ready(); err != nil {
		return nil, err
	}
	rows, err := q.tx.session.QueryContext(q.tx.ctx, query, args...)
	return rows, q.tx.fail(err)
}

// QueryRowContext would have no way to return the error of a queued statement.
func (queueing) QueryRowContext(context.Context, string, ...any) *sql.Row {
	panic("store: a write cannot use Row; use Each or Scan")
}

func (queueing) PrepareContext(context.Context, string) (*sql.Stmt, error) {
	return nil, errors.New("a write cannot prepare a statement")
}
