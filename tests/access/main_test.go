// Package access tests who may see and do what: asking (check, explain, list,
// preview and AuthZEN), and sharing (groups, resources and the feed).
// refusal_test.go holds the whole schema to account: every field is listed as
// public, or has a refusal in one of the refusal files.
package access

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
