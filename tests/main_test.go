// Package tests has the scenarios that go through HTTP, on both databases.
package tests

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/cli"
	"github.com/kith-server/kith/internal/pgtest"
)

func TestMain(m *testing.M) {
	if os.Getenv(asKith) != "" {
		os.Exit(cli.Main())
	}
	os.Exit(pgtest.Main(m))
}
