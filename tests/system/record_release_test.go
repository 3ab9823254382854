//go:build release

package system

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/suite"
)

var release = flag.String("release", "", "the name to record today's schema, names and demo under, in testdata/releases")

// TestRecordRelease is a tool, which make snapshot runs. It needs the tests' databases.
func TestRecordRelease(t *testing.T) {
	folder := filepath.Join("../testdata/releases", *release)
	kithtest.Succeed(t, os.MkdirAll(filepath.Dir(folder), 0o755), os.Mkdir(folder, 0o755))
	w, _ := fixture.DemoWorld(t, kithtest.SQLiteFile(t))
	export, postgres := fixture.ExportOf(t, w.App.Store), pgtest.URL(t)
	if stderr, status := importInto(t, postgres, export); status != 0 {
		t.Fatal(stderr)
	}
	dump := func(program string, args ...string) string {
		stdout, stderr, status := suite.Finish(t, exec.CommandContext(t.Context(), program, args...))
		if status != 0 {
			t.Fatal(stderr)
		}
		// Leaves out comments, and the lines that only psql understands.
		return regexp.MustCompile(`(?m)^(--.*|\\(un)?restrict .*)\n+`).ReplaceAllString(stdout, "")
	}
	for name, content := range map[string]string{
		"schema.graphqls": suite.RunKith(t, "schema"),
		"names.txt":       strings.Join(publicNames(t), "\n") + "\n",
		"export.jsonl":    export,
		"sqlite.sql":      dump("sqlite3", w.App.Config.Database, ".dump"),
		"postgres.sql":    dump("pg_dump", "--inserts", "--no-owner", "--no-privileges", postgres),
	} {
		kithtest.Succeed(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644))
	}
}
