package condition

import (
	"errors"
	"slices"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
)

// reads is what a condition looks at, as its syntax tree shows.
type reads struct {
	paths []path
	// roleTests are the parts that ask whether some role of a kind is held.
	// Any other use of user.roles is among the paths.
	roleTests []expression
	// personal says that it reads something of user or of variables.
	personal bool
}

// A path is a name and one of its fields, such as user.email. With no field it
// stands for all of them, as in variables[key] or [user].
type path struct{ name, field string }

// Reads reports whether the condition may look at a field of user, of variables
// or of another of its names. For user.roles, ask Session.ReadsRole.
func (p *Program) Reads(name, field string) bool {
	return slices.Contains(p.reads.paths, path{name, field}) || slices.Contains(p.reads.paths, path{name, ""})
}

func (p *Program) readsRole(role string, m *meter) bool {
	return p.Reads("user", "roles") || slices.ContainsFunc(p.reads.roleTests, func(test expression) bool {
		holder := activation{in: &Input{User: User{Roles: []string{role}}}, meter: m, userOnly: true}
		// A test that needs more than the role's name fails here, and so counts.
		answer, _ := test.run(holder)
		return answer != types.False
	})
}

// identityFields say who the user is. Neither time nor a request changes them,
// and nobody picks them freely. That leaves out nameID, which its user chooses.
var identityFields = []path{{"user", "id"}, {"user", "email"}, {"user", "externalID"}, {"user", "external"}}

// ReadsOnlyIdentity reports whether the condition reads nothing but who the user
// is, and so gives them one answer at any time and in any circumstances.
func (p *Program) ReadsOnlyIdentity() bool {
	return len(p.reads.roleTests) == 0 && !slices.ContainsFunc(p.reads.paths, func(read path) bool { return !slices.Contains(identityFields, read) })
}

// AwaitsRoleOrVariable reports whether a condition reads nothing but the user's roles
// and variables, and does not hold for someone who has neither. Ask it of a
// session whose input is empty.
func (s *Session) AwaitsRoleOrVariable(p *Program) bool {
	others := []string{"user", "environment", "subject", "resource", "action", "now"}
	if slices.ContainsFunc(p.reads.paths, func(read path) bool { return slices.Contains(others, read.name) }) {
		return false
	}
	holds, err := s.Eval(p) // One that fails does not hold.
	return !holds && !errors.Is(err, errCutShort)
}

func readsOf(env *cel.Env, checked *ast.AST) (r reads, err error) {
	for _, name := range namesIn(ast.NavigateAST(checked)) {
		selection, _ := name.Parent()
		read := path{name.AsIdent(), fieldOf(selection)}
		r.personal = r.personal || read.name == "user" || read.name == "variables"
		var test ast.NavigableExpr
		if read == (path{"user", "roles"}) {
			test = roleTestAround(selection)
		}
		if test == nil {
			r.paths = append(r.paths, read)
			continue
		}
		program, err := plan(env, ast.NewCheckedAST(ast.NewAST(test, checked.SourceInfo()), checked.TypeMap(), checked.ReferenceMap()))
		if err != nil {
			return r, err
		}
		r.roleTests = append(r.roleTests, program)
	}
	return r, nil
}

func namesIn(expr ast.NavigableExpr) []ast.NavigableExpr {
	return ast.MatchDescendants(expr, ast.KindMatcher(ast.IdentKind))
}

// fieldOf returns the f of x.f, x.?f, x["f"] or x[?"f"], and "" for anything else.
func fieldOf(expr ast.Expr) string {
	if expr != nil && expr.Kind() == ast.SelectKind {
		return expr.AsSelect().FieldName()
	}
	if !calls(expr, operators.OptSelect, operators.Index, operators.OptIndex) {
		return ""
	}
	field, _ := expr.AsCall().Args()[1].AsLiteral().(types.String)
	return string(field)
}

// roleTestAround returns the expression around user.roles that is true just when
// it is true of one role alone, or nil if there is none. These are such:
//
//	"Finance" in user.roles
//	user.roles.exists(role, role.startsWith("Finance"))
//	["Finance", "Audit"].exists(role, role in user.roles)
func roleTestAround(roles ast.NavigableExpr) ast.NavigableExpr {
	test, _ := roles.Parent()
	if calls(test, operators.In) && test.AsCall().Args()[1].ID() == roles.ID() {
		if step, _ := test.Parent(); calls(step, operators.LogicalOr) {
			if loop, _ := step.Parent(); isExists(loop) && loop.AsComprehension().LoopStep().ID() == step.ID() {
				test = loop
			}
		}
	} else if !isExists(test) {
		return nil
	}
	// The test is tried on a user who has nothing but a role, so it must read no more of them.
	if users := slices.DeleteFunc(namesIn(test), func(name ast.NavigableExpr) bool { return name.AsIdent() != "user" }); len(users) > 1 {
		return nil
	}
	return test
}

// isExists reports whether an expression is the loop that CEL's exists macro expands to.
func isExists(expr ast.Expr) bool {
	return expr != nil && expr.Kind() == ast.ComprehensionKind && calls(expr.AsComprehension().LoopStep(), operators.LogicalOr)
}

func calls(expr ast.Expr, functions ...string) bool {
	return expr != nil && expr.Kind() == ast.CallKind && slices.Contains(functions, expr.AsCall().FunctionName())
}
