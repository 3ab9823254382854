// Package tests has the scenarios that go through HTTP, on both databases.
package tests

import (
	"flag"
	"os"
	"testing"

	"github.com/kith-server/kith/internal/cli"
	"github.com/kith-server/kith/internal/dev/pgtest"
)

func TestMain(m *testing.M) {
	if os.Getenv(asKith) != "" {
		os.Exit(cli.Main())
	}
	// Property tests are seeded and quick, unless the command line says otherwise.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "20", "rapid.steps": "25", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(pgtest.Main(m))
}
