// Package host tests Kith behind a host product: service accounts, the host's own IDs, lists of
// members, accounts, retries, hidden tenants and forward auth. tests/refusals walks the schema for each.
package host

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }

type V = kithtest.V
