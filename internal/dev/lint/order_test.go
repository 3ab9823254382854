package lint

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// Each area may import only those before it.
var areas = []string{
	// People.
	"references", "identity", "attempts", "connections", "signin", "services",
	// Communities, and who is in them.
	"consent", "membership", "community", "posts",
	// What members may do, and how they get in.
	"roles", "policies", "bans", "admission", "resources", "groups", "roster",
	// Passes, and their sources.
	"passes", "payments", "wallets", "directory",
	// These only listen or ask, so nothing that acts imports them.
	"audit", "asking", "streams", "feed", "webhooks", "bots", "endings",
}

// Each part of the engine may import only those before it. "." is package engine itself. Package write comes before
// decide and ceiling so that it can import neither: a write carries out a change, and never judges it.
var engine = []string{"condition", "verdict", "cache", "facts", "callers", ".", "write", "decide", "ceiling"}

func TestAreasImportOnlyEarlierAreas(t *testing.T) {
	checkOrder(t, "internal/area", areas)
}

func TestEnginePartsImportOnlyEarlierParts(t *testing.T) {
	checkOrder(t, "internal/engine", engine)
}

// checkOrder fails if a package under the folder is missing from the order, or imports one that comes after it.
// Tests are left out, because they may build their fixtures with any package.
func checkOrder(t *testing.T, folder string, order []string) {
	tree := os.DirFS("../../../" + folder)
	err := fs.WalkDir(tree, ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(file, ".go") || strings.HasSuffix(file, "_test.go") {
			return err
		}
		own := partOf(path.Dir(file))
		if !slices.Contains(order, own) {
			t.Errorf("%s/%s: %q has no place in the order: add it to the list in this file", folder, file, own)
			return nil
		}
		imports, err := importsOf(tree, file)
		if err != nil {
			return err
		}
		for _, imported := range imports {
			dir, inFolder := strings.CutPrefix(imported+"/", "github.com/kith-server/kith/"+folder+"/")
			if inFolder && slices.Index(order, partOf(dir)) > slices.Index(order, own) {
				t.Errorf("%s/%s imports %s, which comes later in the order", folder, file, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

// partOf returns the first element of a relative path, so that a subpackage shares its parent's place in the order.
func partOf(dir string) string {
	first, _, _ := strings.Cut(path.Clean(dir), "/")
	return first
}

func importsOf(tree fs.FS, file string) ([]string, error) {
	source, err := fs.ReadFile(tree, file)
	if err != nil {
		return nil, err
	}
	parsed, err := parser.ParseFile(token.NewFileSet(), file, source, parser.ImportsOnly)
	if err != nil {
		return nil, err
	}
	var imports []string
	for _, spec := range parsed.Imports {
		imports = append(imports, strings.Trim(spec.Path.Value, "\"`"))
	}
	return imports, nil
}
