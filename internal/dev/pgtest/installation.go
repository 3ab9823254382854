package pgtest

import (
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
)

// ErrNotInstalled means that this machine has no PostgreSQL server binaries.
var ErrNotInstalled = errors.New("PostgreSQL is not installed (no initdb on PATH or in /usr/lib/postgresql)")

// debianBinaries is where Debian and Ubuntu keep the server, off PATH.
const debianBinaries = "/usr/lib/postgresql/*/bin"

// findBinaries returns the directory of the initdb on PATH, or else the match
// of pattern with the highest version.
func findBinaries(pattern string) (string, error) {
	if initdb, err := exec.LookPath("initdb"); err == nil {
		// A link on PATH need not have the other programs beside it.
		target, err := filepath.EvalSymlinks(initdb)
		return filepath.Dir(target), err
	}
	matches, err := filepath.Glob(filepath.Join(pattern, "initdb"))
	if err != nil {
		return "", fmt.Errorf("look for PostgreSQL: %w", err)
	}
	if len(matches) == 0 {
		return "", ErrNotInstalled
	}
	newest := slices.MaxFunc(matches, func(a, b string) int { return majorVersion(a) - majorVersion(b) })
	return filepath.Dir(newest), nil
}

// majorVersion reads the 15 of …/15/bin/initdb; other names count as oldest.
func majorVersion(initdb string) int {
	version, err := strconv.Atoi(filepath.Base(filepath.Dir(filepath.Dir(initdb))))
	if err != nil {
		return 0
	}
	return version
}
