// Package store keeps Kith's rows in SQLite or PostgreSQL. It owns the
// migrations, the write transaction and the ordered event log.
//
// Start at [Connect], [Store.Read] and [Tx], which the write files serve. Most others each declare the
// rows of one subject, and query.go has the helpers that load them. The store checks
// nobody's rights: an area writes through package engine/write.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/libtnb/sqlite"
	"github.com/maypok86/otter/v2"
	"github.com/riverqueue/river"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"
)

// A Dialect is a kind of database.
type Dialect string

// The databases that Kith runs on.
const (
	SQLite     Dialect = "sqlite"
	PostgreSQL Dialect = "postgres"
)

const (
	readConnections  = 8
	writeConnections = openWrites + 4 // on PostgreSQL: one more for a group of writes, and three for jobs
)

// A Store is an open, migrated database.
type Store struct {
	dialect Dialect
	file    string // on SQLite
	// Readers and writers have their own pools, so that neither starves the other.
	readPool, writePool *sql.DB
	reader, writer      *gorm.DB
	tables              []*Table
	path                writePath
	locks               *lockTable
	lastAnswers         *otter.Cache[any, string]
	// jobs only inserts them.
	jobs       *river.Client[*sql.Tx]
	statements atomic.Int64
	written    atomic.Int64
}

// Connect opens a postgres:// URL or an SQLite file, and migrates it. It
// refuses a database that a newer version of Kith has written.
func Connect(ctx context.Context, database string) (*Store, error) {
	return ConnectAt(ctx, database, math.MaxInt64)
}

// ConnectAsIs is Connect for a database that must be Kith's already, and is not
// migrated. So a copy made by a newer Kith still opens in the one that wrote it.
func ConnectAsIs(ctx context.Context, database string) (*Store, error) {
	if _, err := os.Stat(database); DialectOf(database) == SQLite && errors.Is(err, os.ErrNotExist) {
		return nil, errors.New("there is no such database file: name yours with --database")
	}
	return ConnectAt(ctx, database, asIs)
}

// DialectOf says which kind of database a file's path or a URL names.
func DialectOf(database string) Dialect {
	if strings.HasPrefix(database, "postgres://") || strings.HasPrefix(database, "postgresql://") {
		return PostgreSQL
	}
	return SQLite
}

// ConnectAt is Connect, but migrates no further than a format. It is for reading
// an older export into the tables that it came from.
func ConnectAt(ctx context.Context, database string, format int64) (*Store, error) {
	s := &Store{locks: newLockTable(math.MaxInt32), lastAnswers: newLastAnswers()}
	var err error
	if DialectOf(database) == PostgreSQL {
		err = s.connectPostgres(ctx, database, format)
	} else {
		err = s.connectSQLite(database)
	}
	if err != nil {
		return nil, err
	}
	if err := s.prepare(ctx, format); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func limit(pool *sql.DB, connections int) {
	pool.SetMaxOpenConns(connections)
	pool.SetMaxIdleConns(connections)
}

func (s *Store) prepare(ctx context.Context, format int64) (err error) {
	limit(s.readPool, readConnections)
	if err := s.writePool.PingContext(ctx); err != nil {
		return fmt.Errorf("cannot open the database: %w", err)
	}
	if err := s.migrate(forLongWork(ctx), format); err != nil {
		return err
	}
	s.reader, err = s.wrap(s.readPool)
	if err != nil {
		return err
	}
	s.writer, err = s.wrap(s.writePool)
	if err != nil {
		return err
	}
	if err := s.hideDeleted(ctx, s.reader, s.writer); err != nil {
		return err
	}
	s.jobs, err = river.NewClient(s.QueueDriver(), &river.Config{})
	return err
}

func (s *Store) wrap(pool *sql.DB) (*gorm.DB, error) {
	dialector := sqlite.New(sqlite.Config{Conn: pool})
	if s.dialect == PostgreSQL {
		dialector = postgres.New(postgres.Config{Conn: pool})
	}
	db, err := gorm.Open(dialector, &gorm.Config{
		SkipDefaultTransaction: true,
		CreateBatchSize:        500,
		Logger:                 statementCounter{logger.Discard, &s.statements},
	})
	if err != nil {
		return nil, err
	}
	count := func(db *gorm.DB) { s.written.Add(db.RowsAffected) }
	after := db.Callback()
	return db, errors.Join(after.Create().Register("count", count), after.Update().Register("count", count),
		after.Delete().Register("count", count), after.Raw().Register("count", count))
}

// Close ends every connection.
func (s *Store) Close() error {
	s.path.close()
	return errors.Join(s.readPool.Close(), s.writePool.Close())
}

// Dialect says which kind of database this is.
func (s *Store) Dialect() Dialect { return s.dialect }

// Read starts a query on what has been committed.
func (s *Store) Read(ctx context.Context) *gorm.DB { return s.reader.WithContext(ctx) }

// Statements counts the SQL statements run so far, the job queue's aside.
func (s *Store) Statements() int64 { return s.statements.Load() }

// RowsWritten counts the rows that those statements inserted, changed or deleted.
func (s *Store) RowsWritten() int64 { return s.written.Load() }

// statementCounter logs nothing, since statements hold addresses.
type statementCounter struct {
	logger.Interface
	count *atomic.Int64
}

func (c statementCounter) Trace(context.Context, time.Time, func() (string, int64), error) {
	c.count.Add(1)
}
