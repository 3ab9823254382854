// Package concurrent tests writes that run at the same time, on several replicas: that their
// result is that of the log's order, that none waits for a neighbour, and that streams miss nothing.
package concurrent

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
