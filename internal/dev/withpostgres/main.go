// Withpostgres runs a command with KITH_TEST_POSTGRES naming a throw-away
// server, so that all the packages of one `go test` share it:
//
//	go run ./internal/dev/withpostgres go test ./...
//
// It starts none when the variable is set already. When PostgreSQL is not
// installed it runs the command all the same, and says what was left out.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"github.com/kith-server/kith/internal/dev/pgtest"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "withpostgres:", err)
		os.Exit(1)
	}
}

func run(command []string) error {
	if len(command) == 0 {
		return errors.New("name a command to run")
	}
	// Outlive an interrupt, to remove the server's data.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	if os.Getenv(pgtest.ServerVariable) != "" {
		return cmd.Run()
	}

	server, err := pgtest.Start(pgtest.Options{})
	if errors.Is(err, pgtest.ErrNotInstalled) && os.Getenv(pgtest.RequireAllVariable) != "1" {
		// Said last, where it is read: go test shows skips only with -v.
		defer fmt.Printf("SKIPPED the PostgreSQL tests: %v and %s is not set.\n", err, pgtest.ServerVariable)
		return cmd.Run()
	}
	if err != nil {
		return err
	}
	cmd.Env = append(os.Environ(), pgtest.ServerVariable+"="+server.URL())
	return errors.Join(cmd.Run(), server.Stop())
}
