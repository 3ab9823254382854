// Package people tests who someone is: accounts, tokens, names and addresses,
// signing in by mail or through a provider, finding people, and erasing them.
// provider_standin_test.go has the OpenID Connect provider that they sign in with.
package people

import (
	"os"
	"testing"

	"github.com/kith-server/kith/internal/dev/suite"
)

func TestMain(m *testing.M) { os.Exit(suite.Main(m)) }
