package pgtest

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestFindBinaries(t *testing.T) {
	root, err := filepath.EvalSymlinks(t.TempDir())
	must(t, err)
	pattern := filepath.Join(root, "*", "bin")
	bin := func(version string) string { return filepath.Join(root, version, "bin") }
	t.Setenv("PATH", root)

	if _, err := findBinaries(pattern); !errors.Is(err, ErrNotInstalled) {
		t.Errorf("with nothing installed: %v, want ErrNotInstalled", err)
	}

	for _, version := range []string{"9", "15", "17"} {
		must(t, os.MkdirAll(bin(version), 0o700))
		must(t, os.WriteFile(filepath.Join(bin(version), "initdb"), nil, 0o700))
	}
	if got, err := findBinaries(pattern); got != bin("17") {
		t.Errorf("with nothing on PATH: %q, %v, want the newest", got, err)
	}

	must(t, os.Symlink(filepath.Join(bin("15"), "initdb"), filepath.Join(root, "initdb")))
	if got, err := findBinaries(pattern); got != bin("15") {
		t.Errorf("with a link on PATH: %q, %v, want the directory it points into", got, err)
	}
}
