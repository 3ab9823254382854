// Package integration tests what tells other programs and people of changes: bots,
// webhooks, subscriptions, the audit log and the delivery of mail.
// Each has files of its own name, and every receiver listens on loopback.
package integration

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
