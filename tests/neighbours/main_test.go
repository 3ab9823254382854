// Package neighbours has benchmarks of what one tenant's worst request costs
// another. In each, a neighbour joins and leaves a hub of their own all the while.
// Start at scene_test.go, which says what is reported. For a quick look:
//
//	go run ./internal/dev/withpostgres go test ./tests/neighbours -bench . -scale 0.01
package neighbours

import (
	"flag"
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

var scale = flag.Float64("scale", 1, "multiplies the size of each situation")

// scaled applies -scale to a size.
func scaled(size int) int { return max(1, int(float64(size)**scale)) }

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
