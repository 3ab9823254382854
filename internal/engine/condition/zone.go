package condition

import (
	"slices"
	"time"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/overloads"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
)

var functionsWithZone = []string{
	overloads.TimeGetFullYear, overloads.TimeGetMonth, overloads.TimeGetDayOfYear, overloads.TimeGetDate, overloads.TimeGetDayOfMonth,
	overloads.TimeGetDayOfWeek, overloads.TimeGetHours, overloads.TimeGetMinutes, overloads.TimeGetSeconds, overloads.TimeGetMilliseconds,
}

// zoneLiterals refuses a misspelt time zone, with which a condition could never be worked out.
type zoneLiterals struct{}

func (zoneLiterals) Name() string { return "kith.zones" }

func (zoneLiterals) Validate(_ *cel.Env, _ cel.ValidatorConfig, tree *ast.AST, issues *cel.Issues) {
	for _, expr := range ast.MatchDescendants(ast.NavigateAST(tree), ast.KindMatcher(ast.CallKind)) {
		call := expr.AsCall()
		if !slices.Contains(functionsWithZone, call.FunctionName()) || len(call.Args()) != 1 || call.Args()[0].Kind() != ast.LiteralKind {
			continue
		}
		zone := call.Args()[0]
		if types.IsError(types.Timestamp{Time: time.Unix(0, 0)}.Receive(overloads.TimeGetHours, "", []ref.Val{zone.AsLiteral()})) {
			issues.ReportErrorAtID(zone.ID(), "unknown time zone; write one such as 'Europe/Paris' or '+01:00'")
		}
	}
}
