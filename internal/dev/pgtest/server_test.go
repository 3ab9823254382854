package pgtest

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"
	"time"
)

func TestOnlyADurableServerSyncs(t *testing.T) {
	t.Parallel()
	for durable, want := range map[bool]string{false: "off", true: "on"} {
		var fsync string
		mustExecute(t, startServer(t, Options{Durable: durable}).URL(), "SHOW fsync", &fsync)
		if fsync != want {
			t.Errorf("Durable %v: fsync is %s, want %s", durable, fsync, want)
		}
	}
}

func TestServerLifecycle(t *testing.T) {
	t.Parallel()
	server := startServer(t, Options{})
	url := server.URL()
	mustExecute(t, url, "CREATE TABLE notes ()")
	if execute(strings.Replace(url, server.password, "wrong", 1), "SELECT 1") == nil {
		t.Error("a wrong password was let in")
	}

	var before, after string
	mustExecute(t, url, "SELECT pg_postmaster_start_time()::text", &before)
	must(t, server.Restart())
	mustExecute(t, url, "SELECT pg_postmaster_start_time()::text", &after)
	if before == after {
		t.Error("Restart left the old process running")
	}

	must(t, server.Halt())
	if execute(url, "SELECT 1") == nil {
		t.Error("a halted server answers")
	}
	must(t, server.Restart())
	mustExecute(t, url, "TABLE notes")

	must(t, server.Stop())
	if execute(url, "SELECT 1") == nil {
		t.Error("a stopped server answers")
	}
	if _, err := os.Stat(server.dir); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("Stop left the data behind: %v", err)
	}
}

func TestAStandbyFollowsUntilPromoted(t *testing.T) {
	t.Parallel()
	primary := startServer(t, Options{})
	if primary.Promote() == nil {
		t.Error("a primary was promoted")
	}
	standby, err := primary.Standby()
	must(t, err)
	t.Cleanup(func() { must(t, standby.Stop()) })

	mustExecute(t, primary.URL(), "CREATE TABLE notes ()")
	// A clean shutdown waits for connected standbys to receive everything.
	for streaming, start := false, time.Now(); !streaming; {
		if time.Since(start) > patience {
			t.Fatal("the standby never began to stream")
		}
		mustExecute(t, primary.URL(), "SELECT count(*) > 0 FROM pg_stat_replication WHERE state = 'streaming'", &streaming)
	}
	must(t, primary.Halt())
	if execute(standby.URL(), "CREATE TABLE drafts ()") == nil {
		t.Error("a standby took a write")
	}

	must(t, standby.Promote())
	mustExecute(t, standby.URL(), "INSERT INTO notes DEFAULT VALUES")
}

func startServer(t *testing.T, options Options) *Server {
	t.Helper()
	server, err := Start(options)
	if errors.Is(err, ErrNotInstalled) {
		SkipOrFail(t, err.Error())
	}
	must(t, err)
	t.Cleanup(func() { must(t, server.Stop()) })
	return server
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
