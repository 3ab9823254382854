package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	// openWrites is how many of a process's writes may be open at once, and openWritesPerRoot how
	// many in one root. So those who wait for one root's lock leave connections for the others.
	openWrites        = 12
	openWritesPerRoot = 4
	// commitTimeout bounds a commit, which goes on even if its caller has gone.
	commitTimeout = 30 * time.Second
)

// postgresPath is the writePath of PostgreSQL.
type postgresPath struct {
	store *Store
	// rootPlaces and places count the open writes.
	rootPlaces, places *lockTable
	groups             groupQueue
}

func newPostgresPath(s *Store) *postgresPath {
	return &postgresPath{store: s, rootPlaces: newLockTable(openWritesPerRoot), places: newLockTable(openWrites)}
}

func (*postgresPath) close() {}

// setTimeOuts lasts for one transaction, and keeps a time-out that the operator has made shorter.
// The last one ends a writer that has stopped reading.
var setTimeOuts = fmt.Sprintf(`SELECT set_config(name, wanted, true) FROM (VALUES
	('lock_timeout', '%[1]dms'), ('idle_in_transaction_session_timeout', '%[2]dms')) AS limits (name, wanted)
	WHERE CAST(current_setting(name) AS interval) NOT BETWEEN '1ms' AND CAST(wanted AS interval)
	UNION ALL SELECT set_config('tcp_user_timeout', '%[2]d', true)`, lockWait.Milliseconds(), stallLimit.Milliseconds())

func queueBegin(batch *pgx.Batch) {
	batch.Queue("BEGIN ISOLATION LEVEL READ COMMITTED")
	batch.Queue(setTimeOuts)
}

// open takes one round trip.
func (p *postgresPath) open(tx *Tx) (session, error) {
	s, err := p.connectInTurn(tx)
	if err != nil {
		return nil, err
	}
	var head Head
	var events []*Event
	batch := &pgx.Batch{}
	queueBegin(batch)
	if err := s.queueLocks(tx.ctx, batch, tx.locks); err != nil {
		return nil, errors.Join(err, s.end())
	}
	batch.Queue(p.store.headQuery()).QueryRow(func(row pgx.Row) (err error) {
		head, err = p.store.scanHead(row)
		return err
	})
	if tx.follow != nil {
		batch.Queue(changesFrom, tx.Before.Seq).Query(func(rows pgx.Rows) (err error) {
			events, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (*Event, error) {
				event := &Event{}
				return event, row.Scan(event.changeColumns()...)
			})
			return err
		})
	}
	s.queue(batch, tx.takeQueued())
	err = s.sendBatch(tx.ctx, batch)
	if err == nil {
		err = tx.catchUp(head, between(tx.Before, head, events))
	}
	if err != nil {
		return nil, errors.Join(err, s.end())
	}
	return s, nil
}

// connectInTurn waits for a place among the open writes.
func (p *postgresPath) connectInTurn(tx *Tx) (*postgresSession, error) {
	ctx, cancel := whileWaiting(tx.ctx)
	defer cancel()
	// A lock that is held alone has one holder in this process anyway.
	var sharedRoots []lock
	for _, l := range tx.locks.inOrder() {
		if l.mode == Shared && l.key != lockKey(installation) {
			sharedRoots = append(sharedRoots, l)
		}
	}
	leaveRoots, err := p.rootPlaces.take(sharedRoots, waitToAcquire(ctx))
	if err != nil {
		return nil, err
	}
	leave, err := p.places.take([]lock{{mode: Shared}}, waitToAcquire(ctx))
	if err != nil {
		leaveRoots()
		return nil, err
	}
	s := &postgresSession{store: p.store, afterwards: []func(){leave, leaveRoots}}
	s.Conn, err = p.store.writePool.Conn(ctx)
	if err != nil {
		return nil, errors.Join(err, s.end())
	}
	return s, nil
}

// A postgresSession is one connection, which sends many statements in a round trip.
type postgresSession struct {
	*sql.Conn
	store      *Store
	afterwards []func()
	// impatient says that its lock_timeout is too short for the counter.
	impatient bool
}

func (s *postgresSession) queue(batch *pgx.Batch, statements []statement) {
	for _, next := range statements {
		if next.isCheck {
			batch.Queue(startAgain+" WHERE "+next.sql, next.args...)
		} else {
			batch.Queue(next.sql, next.args...).Exec(s.countWritten)
		}
	}
}

func (s *postgresSession) countWritten(result pgconn.CommandTag) error {
	s.store.written.Add(result.RowsAffected())
	return nil
}

func (s *postgresSession) send(ctx context.Context, statements []statement) error {
	if len(statements) == 0 {
		return nil
	}
	batch := &pgx.Batch{}
	s.queue(batch, statements)
	return s.sendBatch(ctx, batch)
}

func (s *postgresSession) sendBatch(ctx context.Context, batch *pgx.Batch) error {
	return withPgx(s.Conn, func(conn *pgx.Conn) error { return conn.SendBatch(ctx, batch).Close() })
}

func (s *postgresSession) commit(tx *Tx) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(tx.ctx), commitTimeout)
	defer cancel()
	return s.commitAll(ctx, &pgx.Batch{}, []*Tx{tx})
}

func (s *postgresSession) end() error {
	if s.Conn != nil {
		ctx, cancel := context.WithTimeout(context.Background(), stallLimit)
		defer cancel()
		// If this fails the connection is closed, which ends its transaction too.
		_ = withPgx(s.Conn, func(conn *pgx.Conn) error {
			if !inTransaction(conn) {
				return nil
			}
			if _, err := conn.Exec(ctx, "ROLLBACK"); err != nil {
				return errors.Join(err, conn.Close(ctx))
			}
			return nil
		})
		_ = s.Close()
	}
	for _, release := range s.afterwards {
		release()
	}
	return nil
}
