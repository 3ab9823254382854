package pgtest

import (
	"os"
	"testing"
)

// RequireAllVariable names the environment variable that, set to 1, turns
// every skip into a failure.
const RequireAllVariable = "KITH_TEST_REQUIRE_ALL"

// SkipOrFail ends a test that needs something this machine lacks. It skips,
// unless KITH_TEST_REQUIRE_ALL=1: CI must not pass by leaving tests out.
func SkipOrFail(t testing.TB, reason string) {
	t.Helper()
	if os.Getenv(RequireAllVariable) == "1" {
		t.Fatalf("%s, and %s=1 forbids skipping", reason, RequireAllVariable)
	}
	t.Skip(reason)
}
