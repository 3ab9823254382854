// Package refusals tests the whole schema: every field is listed as public, or has
// a refusal that is run. refusal_test.go says how, and each other file is one area's part.
package refusals

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
