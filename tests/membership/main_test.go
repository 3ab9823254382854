// Package membership tests communities and their members: preferences, joining,
// applying, inviting, being added, leaving and owning. Start at main_job_test.go.
// The model files run random mutations against a small model of the same rules.
package membership

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
