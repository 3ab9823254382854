package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/internal/base/fault"
)

// requiredVariables refuses null where a value is required. A nullable variable
// may stand there if it has a default, and gqlgen would pass its null on as a
// zero value, which for an ID means the caller's own.
type requiredVariables struct{}

func (requiredVariables) ExtensionName() string                   { return "RequiredVariables" }
func (requiredVariables) Validate(graphql.ExecutableSchema) error { return nil }

// MutateOperationContext looks through the query only if some variable is null.
func (requiredVariables) MutateOperationContext(_ context.Context, operation *graphql.OperationContext) *gqlError {
	if !hasNull(operation.Variables) {
		return nil
	}
	search := nullSearch{variables: operation.Variables, spread: map[string]bool{}}
	search.selections(operation.Operation.SelectionSet)
	if search.found == "" {
		return nil
	}
	return gqlerror.Wrap(fault.Input(search.found, "$%s is null where a value is required. Give one, or leave it out for its default.", search.found))
}

func hasNull(variables map[string]any) bool {
	for _, value := range variables {
		if value == nil {
			return true
		}
	}
	return false
}

// A nullSearch walks a query for a null variable that stands where a value is required.
type nullSearch struct {
	variables map[string]any
	spread    map[string]bool
	found     string
}

func (n *nullSearch) selections(selections ast.SelectionSet) {
	for _, selection := range selections {
		switch s := selection.(type) {
		case *ast.Field:
			n.arguments(s.Arguments, s.Directives)
			n.selections(s.SelectionSet)
		case *ast.InlineFragment:
			n.arguments(nil, s.Directives)
			n.selections(s.SelectionSet)
		case *ast.FragmentSpread:
			n.arguments(nil, s.Directives)
			if !n.spread[s.Name] {
				n.spread[s.Name] = true
				n.selections(s.Definition.SelectionSet)
			}
		}
	}
}

func (n *nullSearch) arguments(arguments ast.ArgumentList, directives ast.DirectiveList) {
	for _, argument := range arguments {
		n.value(argument.Value)
	}
	for _, directive := range directives {
		n.arguments(directive.Arguments, nil)
	}
}

func (n *nullSearch) value(value *ast.Value) {
	if value.Kind == ast.Variable && value.ExpectedType != nil && value.ExpectedType.NonNull {
		if sent, set := n.variables[value.Raw]; set && sent == nil {
			n.found = value.Raw
		}
	}
	for _, child := range value.Children {
		n.value(child.Value)
	}
}
