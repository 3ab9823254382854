// Command bench measures how fast each system says what a user may do in a
// community, and how fast it stores that someone has joined one, in one run:
//
//	make build && go run ./bench --openfga PATH --spicedb PATH
//
// It needs PostgreSQL's server programs, pgbench and wrk. The results go to
// standard output as Markdown, and the time of each phase to standard error.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	f, err := parseFlags()
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	if f.only != "writes" {
		err = measureReads(ctx, f)
	}
	if f.only != "reads" && ctx.Err() == nil {
		err = errors.Join(err, measureWrites(ctx, f))
	}
	return err
}

// withSQLite calls use with the path for a new database, and removes it afterwards.
func withSQLite(use func(file string) error) error {
	folder, err := os.MkdirTemp("", "kith-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	return use(filepath.Join(folder, "kith.db"))
}
