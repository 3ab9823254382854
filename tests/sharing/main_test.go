// Package sharing tests groups, resources, and the feed with its mail.
// Start at group_test.go.
package sharing

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
