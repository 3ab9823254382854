// Package suite is what every package under tests/ does as a program. Its TestMain
// calls [Main], which gives all of them the same flags and defaults, and lets the
// test binary stand in for the kith command: see [RunKith] and [StartKith].
package suite

import (
	"flag"
	"os"
	"testing"

	_ "pgregory.net/rapid" // Defines the -rapid flags, even where no test is a property test.

	"github.com/kith-server/kith/internal/cli"
	"github.com/kith-server/kith/internal/dev/pgtest"
)

// Kills is the flag -kills. It is defined here because make test-long passes it to every package.
var Kills = flag.Int("kills", 3, "how many times the crash test kills the server, on each database")

// Main runs a package's tests, or the kith command if [KithCommand] started this
// process. It returns the exit status.
func Main(m *testing.M) int {
	if os.Getenv(asKith) != "" {
		return cli.Main()
	}
	// Property tests are seeded and quick, unless the command line says otherwise.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "20", "rapid.steps": "25", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	return pgtest.Main(m)
}
