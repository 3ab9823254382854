package condition

import (
	"slices"

	"cel.dev/cel-go/common/ast"
)

// identityFields are those of the user that neither time nor a request changes,
// and that nobody picks freely, as they do a nameID.
var identityFields = []string{"id", "email", "externalID", "external"}

// ReadsOnlyIdentity reports whether the condition reads nothing but who the user
// is, and so gives them one answer at any time and in any circumstances.
func (p *Program) ReadsOnlyIdentity() bool { return p.onlyIdentity }

func readsOnlyIdentity(checked *ast.AST) bool {
	for _, name := range ast.MatchDescendants(ast.NavigateAST(checked), ast.KindMatcher(ast.IdentKind)) {
		parent, ok := name.Parent()
		if !ok || name.AsIdent() != "user" || parent.Kind() != ast.SelectKind || !slices.Contains(identityFields, parent.AsSelect().FieldName()) {
			return false
		}
	}
	return true
}
