// Package pgtest gives tests and benchmarks a real PostgreSQL.
//
// A package that calls [URL] runs its tests through [Main]:
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
//
// Tests that restart or replicate a server start a [Server] of their own.
package pgtest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"os"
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

// shared is the one server of this test binary, started on first use.
var shared struct {
	inMain bool
	once   sync.Once
	server *Server
	err    error
}

// Main runs the tests, removes the server if [URL] started one, and returns
// the exit code.
func Main(m *testing.M) int {
	shared.inMain = true
	code := m.Run()
	if shared.server != nil {
		if err := shared.server.Stop(); err != nil {
			fmt.Fprintln(os.Stderr, "pgtest:", err)
			return max(code, 1)
		}
	}
	return code
}

// URL returns the URL of a new, empty database, which is dropped when the test
// ends. The database is on the server that KITH_TEST_POSTGRES names, or else on
// a throw-away one. With neither, URL calls [SkipOrFail].
func URL(t testing.TB) string {
	t.Helper()
	server := serverURL(t)
	name := "kith_test_" + strings.ToLower(rand.Text())
	database, err := withDatabase(server, name)
	if err != nil {
		t.Fatal(err)
	}
	// template0 takes no connections, so no other client can block the copy.
	if err := execute(server, "CREATE DATABASE "+name+" TEMPLATE template0"); err != nil {
		t.Fatalf("create a test database: %v", err)
	}
	t.Cleanup(func() {
		if err := execute(server, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			t.Errorf("drop the test database: %v", err)
		}
	})
	return database
}

func serverURL(t testing.TB) string {
	t.Helper()
	if !shared.inMain {
		t.Fatal("pgtest.URL needs a TestMain that calls pgtest.Main, or its server would be left behind")
	}
	if server := os.Getenv(ServerVariable); server != "" {
		return server
	}
	shared.once.Do(func() { shared.server, shared.err = Start(Options{}) })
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
