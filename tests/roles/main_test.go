// Package roles tests roles, policies and bans, and the ceiling: nobody gives
// more than they hold, or for longer. Start at role_test.go. The lent files are about
// power held for a while, and reference_test.go is the slow evaluator that the
// property tests compare the server with.
package roles

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
