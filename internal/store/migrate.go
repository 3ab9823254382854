package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"regexp"

	"github.com/gofrs/flock"
	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"github.com/riverqueue/river/rivermigrate"
)

//go:embed migrations/*.sql
var migrationFiles embed.FS

// migrationLock is the key of PostgreSQL's advisory lock: "kith" in ASCII.
const migrationLock = 0x6b697468

// asIs is the format that asks for no migration.
const asIs = 0

// migrate brings Kith's tables and the job queue's up to date, under a lock
// that makes processes which start together take turns.
func (s *Store) migrate(ctx context.Context, format int64) (err error) {
	if format == asIs {
		// Asked first, since the migrator would add its table to any database.
		if _, err := s.readPool.ExecContext(ctx, "SELECT seq, stamp FROM counter WHERE 1 = 0"); err != nil {
			return fmt.Errorf("this is not a Kith database (%w): name yours with --database", err)
		}
		_, err := s.knownMigrations(ctx)
		return err
	}
	unlock, err := s.lockMigrations(ctx)
	if err != nil {
		return fmt.Errorf("cannot lock the database for migration: %w", err)
	}
	defer func() { err = errors.Join(err, unlock()) }()

	provider, err := s.knownMigrations(ctx)
	if err != nil {
		return err
	}
	if _, err := provider.UpTo(ctx, format); err != nil {
		return fmt.Errorf("cannot migrate the database: %w", err)
	}
	queue, err := rivermigrate.New(s.QueueDriver(), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	if _, err := queue.Migrate(ctx, rivermigrate.DirectionUp, nil); err != nil {
		return fmt.Errorf("cannot migrate the job queue: %w", err)
	}
	return nil
}

// knownMigrations refuses a database that has had a migration which this version lacks.
func (s *Store) knownMigrations(ctx context.Context) (*goose.Provider, error) {
	provider, err := s.migrations()
	if err != nil {
		return nil, err
	}
	current, latest, err := provider.GetVersions(ctx)
	if err != nil {
		return nil, fmt.Errorf("cannot read the database's version: %w", err)
	}
	if current > latest {
		return nil, fmt.Errorf("this database was written by a newer version of Kith (format %d; this one knows %d): upgrade Kith", current, latest)
	}
	return provider, nil
}

func (s *Store) migrations() (*goose.Provider, error) {
	files, err := fs.Sub(migrationFiles, "migrations")
	if err != nil {
		return nil, err
	}
	// SQLite reads any type name with "text" in it as text, and sorts by bytes.
	dialect, defineTypes := goose.DialectSQLite3, (*goose.GoFunc)(nil)
	if s.dialect == PostgreSQL {
		dialect = goose.DialectPostgres
		defineTypes = &goose.GoFunc{RunTx: func(ctx context.Context, tx *sql.Tx) error {
			_, err := tx.ExecContext(ctx, `CREATE DOMAIN text_key AS text COLLATE "C"`)
			return err
		}}
	}
	return goose.NewProvider(dialect, s.writePool, files,
		goose.WithDisableGlobalRegistry(true),
		goose.WithGoMigrations(goose.NewGoMigration(1, defineTypes, nil), s.searchMigration(), s.sideBySideMigration()))
}

// migrationWords returns every word of the migrations, and so the name of each table of Kith's.
func migrationWords() (map[string]bool, error) {
	words, word := map[string]bool{}, regexp.MustCompile(`\w+`)
	files, err := fs.Glob(migrationFiles, "migrations/*.sql")
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		statements, err := migrationFiles.ReadFile(file)
		if err != nil {
			return nil, err
		}
		for _, found := range word.FindAll(statements, -1) {
			words[string(found)] = true
		}
	}
	return words, nil
}

func (s *Store) lockMigrations(ctx context.Context) (unlock func() error, err error) {
	if s.dialect == PostgreSQL {
		tx, err := s.readPool.BeginTx(ctx, nil)
		if err != nil {
			return nil, err
		}
		if _, err := tx.ExecContext(ctx, "SELECT pg_advisory_xact_lock($1)", migrationLock); err != nil {
			return nil, errors.Join(err, tx.Rollback())
		}
		return tx.Rollback, nil
	}
	lock := flock.New(s.file + "-lock")
	if err := lock.Lock(); err != nil {
		return nil, err
	}
	// The journal mode is kept in the file, and changing it does not wait its turn.
	if _, err := s.writePool.ExecContext(ctx, "PRAGMA journal_mode = WAL"); err != nil {
		return nil, errors.Join(err, lock.Unlock())
	}
	return lock.Unlock, nil
}

// Version returns the number of the last migration that the database has had.
func (s *Store) Version(ctx context.Context) (int64, error) {
	provider, err := s.migrations()
	if err != nil {
		return 0, err
	}
	return provider.GetDBVersion(ctx)
}

// QueueDriver connects River, the job queue, to this database.
func (s *Store) QueueDriver() riverdriver.Driver[*sql.Tx] {
	if s.dialect == PostgreSQL {
		return riverdatabasesql.New(s.writePool)
	}
	return riversqlite.New(s.writePool)
}
