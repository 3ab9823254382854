// Package deletion tests the changes that take effect by one mark, whatever their size:
// deleting a community, a role, a post or a webhook, and marking a feed as read.
// Start at community_test.go.
package deletion

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
