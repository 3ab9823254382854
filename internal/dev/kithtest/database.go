package kithtest

import (
	"context"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
)

// Each runs a test once for each kind of database, in parallel, with the file
// or URL of one that is migrated and empty. The package's TestMain must call pgtest.Main.
func Each(t *testing.T, test func(t *testing.T, database string)) {
	t.Helper()
	each(t, PostgresURL, test)
}

// EachWithBlankPostgres is Each for a command that may meet a database with no
// tables. It gets that on PostgreSQL, and a migrated one on SQLite.
func EachWithBlankPostgres(t *testing.T, test func(t *testing.T, database string)) {
	t.Helper()
	each(t, pgtest.URL, test)
}

func each(t *testing.T, postgres func(testing.TB) string, test func(t *testing.T, database string)) {
	t.Helper()
	t.Run("sqlite", func(t *testing.T) {
		t.Parallel()
		test(t, SQLiteFile(t))
	})
	t.Run("postgres", func(t *testing.T) {
		t.Parallel()
		test(t, postgres(t))
	})
}

// PostgresURL returns the URL of a new database, migrated and empty.
func PostgresURL(t testing.TB) string {
	t.Helper()
	return migratedPostgres.URL(t)
}

// SQLiteFile returns the path of a new database, migrated and empty.
func SQLiteFile(t testing.TB) string {
	t.Helper()
	content, err := migratedSQLite()
	if err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(t.TempDir(), "kith.db")
	if err := os.WriteFile(file, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return file
}

// Each kind of database is migrated once, since copying one is much quicker.
var (
	migratedPostgres = pgtest.Template{Fill: migrate}
	migratedSQLite   = sync.OnceValues(migrateFile)
)

func migrateFile() ([]byte, error) {
	folder, err := os.MkdirTemp("", "kith-test-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	file := filepath.Join(folder, "kith.db")
	if err := migrate(file); err != nil {
		return nil, err
	}
	return os.ReadFile(file)
}

func migrate(database string) error {
	s, err := store.Connect(context.Background(), database)
	if err != nil {
		return err
	}
	return s.Close()
}
