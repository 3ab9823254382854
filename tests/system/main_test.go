// Package system tests Kith as a program that someone runs: its commands, limits
// and metrics, export and import, replicas, crashes, and upgrades from the releases
// in ../testdata. It also holds the README and the manual to what the server does.
package system

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
