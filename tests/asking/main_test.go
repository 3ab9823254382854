// Package asking tests the questions about access: checks, explanations, lists,
// previews and AuthZEN. Start at check_test.go.
package asking

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
