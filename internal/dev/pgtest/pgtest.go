// Package pgtest gives tests and benchmarks a real PostgreSQL.
//
// A package that calls [URL] runs its tests through [Main]:
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
//
// A [Template] gives each test a copy of a database that is filled once.
// Tests that restart or replicate a server start a [Server] of their own.
package pgtest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
)

// ServerVariable names the environment variable that holds the URL of a
// running server to use in place of a throw-away one. Its user must be allowed
// to create databases.
const ServerVariable = "KITH_TEST_POSTGRES"

// patience bounds each step, generously: the race detector on a busy machine
// is slow, and only a hang should run into it.
const patience = 2 * time.Minute

// A testBinary is what the tests of one package share.
type testBinary struct {
	inMain bool
	// server is the throw-away one, started on first use.
	once   sync.Once
	server *Server
	err    error

	mu       sync.Mutex
	cleanups []func() error
}

var shared testBinary

// atExit has Main run a cleanup, before those that were added earlier.
func (b *testBinary) atExit(cleanup func() error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.cleanups = append(b.cleanups, cleanup)
}

// Main runs the tests, removes the templates and any server that they started,
// and returns the exit code.
func Main(m *testing.M) int {
	shared.inMain = true
	code := m.Run()
	for _, cleanup := range slices.Backward(shared.cleanups) {
		if err := cleanup(); err != nil {
			fmt.Fprintln(os.Stderr, "pgtest:", err)
			code = max(code, 1)
		}
	}
	return code
}

// URL returns the URL of a new, empty database, which is dropped when the test
// ends. The database is on the server that KITH_TEST_POSTGRES names, or else on
// a throw-away one. With neither, URL calls [SkipOrFail].
func URL(t testing.TB) string {
	t.Helper()
	return copyOf(t, serverURL(t), emptyTemplate)
}

// emptyTemplate takes no connections, so no other client can block a copy.
const emptyTemplate = "template0"

func copyOf(t testing.TB, server, template string) string {
	t.Helper()
	name, database, err := createDatabase(server, template)
	if err != nil {
		t.Fatalf("create a test database: %v", err)
	}
	t.Cleanup(func() {
		if err := dropDatabase(server, name); err != nil {
			t.Errorf("drop the test database: %v", err)
		}
	})
	return database
}

func createDatabase(server, template string) (name, database string, err error) {
	name = "kith_test_" + strings.ToLower(rand.Text())
	database, err = withDatabase(server, name)
	if err != nil {
		return "", "", err
	}
	return name, database, execute(server, "CREATE DATABASE "+name+" TEMPLATE "+template)
}

func dropDatabase(server, name string) error {
	return execute(server, "DROP DATABASE "+name+" WITH (FORCE)")
}

func serverURL(t testing.TB) string {
	t.Helper()
	if !shared.inMain {
		t.Fatal("pgtest.URL needs a TestMain that calls pgtest.Main, or its server would be left behind")
	}
	if server := os.Getenv(ServerVariable); server != "" {
		return server
	}
	shared.once.Do(func() {
		shared.server, shared.err = Start(Options{})
		if shared.err == nil {
			shared.atExit(shared.server.Stop)
		}
	})
	if errors.Is(shared.err, ErrNotInstalled) {
		SkipOrFail(t, fmt.Sprintf("%v and %s is not set", shared.err, ServerVariable))
	}
	if shared.err != nil {
		t.Fatal(shared.err)
	}
	return shared.server.URL()
}

func withDatabase(server, name string) (string, error) {
	u, err := url.Parse(server)
	if err != nil || (u.Scheme != "postgres" && u.Scheme != "postgresql") {
		// The parser's error would repeat the password.
		return "", fmt.Errorf("%s must be a postgres:// URL", ServerVariable)
	}
	u.Path = "/" + name
	// A dbname parameter would win over the path, and tests would write there.
	query := u.Query()
	query.Del("dbname")
	u.RawQuery = query.Encode()
	return u.String(), nil
}

// execute runs one statement on a connection of its own, and scans the first
// row of its result into dest, if any is given.
func execute(server, statement string, dest ...any) (err error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	conn, err := pgx.Connect(ctx, server)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, conn.Close(ctx)) }()
	if len(dest) > 0 {
		return conn.QueryRow(ctx, statement).Scan(dest...)
	}
	_, err = conn.Exec(ctx, statement)
	return err
}
