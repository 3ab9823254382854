// Package admission tests the ways in that need no invitation: email lists, domains
// and invite links, with their settings, uploads and cleanup rules.
// Start at stories_test.go.
package admission

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
