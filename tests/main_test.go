// Package tests has the scenarios that go through HTTP, on both databases.
package tests

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
