package lint

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// apiName matches what is written like the name of a GraphQL field or of an enum's value.
var apiName = regexp.MustCompile(`\b[a-z]+[A-Z]\w*|\b[A-Z]+_[A-Z_]+\b|\b(READ|CREATE|UPDATE|DELETE|GRANT|CUSTOM)\b`)

// privileges has the names of the constants in package authorization that refusals mention.
var privileges = map[string]string{"Read": "READ", "Update": "UPDATE", "Grant": "GRANT", "Invite": "COMMUNITY_INVITE"}

// A client puts its own words in place of the field at fault and of the missing
// privilege, which the error's extensions give. It could not do so for any other name.
func TestARefusalNamesOnlyItsOwnFieldAndPrivilege(t *testing.T) {
	files := token.NewFileSet()
	checked := 0
	for _, folder := range []string{"../../area", "../../engine"} {
		err := filepath.WalkDir(folder, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(files, name, nil, 0)
			if err != nil {
				return err
			}
			ast.Inspect(file, func(node ast.Node) bool {
				call, _ := node.(*ast.CallExpr)
				if call == nil || !isRefusal(call) {
					return true
				}
				checked++
				for _, stray := range strayNames(call) {
					t.Errorf("%s: a page would show %q: say it in plain words", files.Position(call.Pos()), stray)
				}
				return false
			})
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if checked < 100 {
		t.Errorf("only %d refusals were found: has their form changed?", checked)
	}
}

// isRefusal reports whether the call makes a refusal, or adds a detail to one.
func isRefusal(call *ast.CallExpr) bool {
	switch function := call.Fun.(type) {
	case *ast.Ident:
		return function.Name == "Forbidden"
	case *ast.SelectorExpr:
		if inner, chained := function.X.(*ast.CallExpr); chained {
			return isRefusal(inner)
		}
		owner, _ := function.X.(*ast.Ident)
		return owner != nil && (owner.Name == "fault" && function.Sel.Name != "Optional" || function.Sel.Name == "Forbidden")
	}
	return false
}

// strayNames returns the API's names in a refusal's sentences that are not also among its arguments.
func strayNames(call *ast.CallExpr) []string {
	var named, own []string
	ast.Inspect(call, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.SelectorExpr:
			own = append(own, privileges[node.Sel.Name])
		case *ast.BasicLit:
			text, _ := strconv.Unquote(node.Value)
			if strings.Contains(text, " ") {
				named = append(named, apiName.FindAllString(text, -1)...)
			} else {
				own = append(own, text)
			}
		}
		return true
	})
	return slices.DeleteFunc(named, func(name string) bool { return slices.Contains(own, name) })
}
