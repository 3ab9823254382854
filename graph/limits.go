package graph

import (
	"context"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/parser"

	"github.com/kith-server/kith/graph/internal/scalar"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
)

const (
	maxTokens = 15_000
	maxDepth  = 15
	// Introspection unwraps list and non-null types one level at a time.
	maxIntrospectionDepth = 30
	// maxFields counts a fragment's fields once for each time it is spread.
	maxFields = 10_000
	// Validation compares each pair of fields that share a name in one selection.
	maxRepeats = 100
	maxCost    = 250_000
)

// What fields cost, beyond the 1 that each does.
const (
	pageCost          = 20     // A page may need a statement of its own.
	mutationCost      = 1000   // A write holds everyone else's back.
	forecastCost      = 50_000 // It rehearses a write, and then asks about thousands of people.
	assumedListSize   = 5      // What is assumed of a list that is not paged.
	assumedSchemaSize = 200
	aliasBytesPerCost = 64 // An alias is written out for each item, so a long one costs 1 for every so many characters.
)

// limits refuses a query that is too big, before anything is done for it.
type limits struct {
	accepted cache[*ast.QueryDocument]
	searches searchTurns
}

func (limits) ExtensionName() string                   { return "Limits" }
func (limits) Validate(graphql.ExecutableSchema) error { return nil }

func exceeded(format string, args ...any) *gqlError {
	return gqlerror.Wrap(fault.New(fault.LimitExceeded, format, args...))
}

func tooDeep() *gqlError {
	return exceeded("A query nests at most %d deep. Split it into several.", maxDepth)
}

// MutateOperationParameters measures a query ahead of validation, which is
// itself slow for a query built to be.
func (l limits) MutateOperationParameters(ctx context.Context, request *graphql.RawParams) *gqlError {
	if _, seen := l.accepted.Get(ctx, request.Query); seen {
		return nil
	}
	document, err := parser.ParseQueryWithTokenLimit(&ast.Source{Input: request.Query}, maxTokens)
	if err != nil {
		if strings.Contains(err.Error(), "exceeded token limit") {
			return exceeded("A query has at most %d tokens. Pass long values as variables, or split it.", maxTokens)
		}
		if strings.Contains(err.Error(), "maximum nesting depth") {
			return tooDeep()
		}
		return nil // gqlgen parses it again, and reports the mistake.
	}
	m := measurer{document: document, fragments: map[string]shape{}}
	var whole shape
	for _, operation := range document.Operations {
		whole.add(m.measure(operation.SelectionSet))
	}
	for _, fragment := range document.Fragments { // Validation reads these too, before it refuses them.
		if _, used := m.fragments[fragment.Name]; !used {
			whole.add(m.measure(fragment.SelectionSet))
		}
	}
	switch {
	case whole.depth > maxDepth:
		return tooDeep()
	case whole.fields > maxFields:
		return exceeded("A query has at most %d fields, counting a fragment each time it is used. Ask for less.", maxFields)
	}
	sets := make([]ast.SelectionSet, 0, len(document.Operations)+len(document.Fragments))
	for _, operation := range document.Operations {
		sets = append(sets, operation.SelectionSet)
	}
	for _, fragment := range document.Fragments {
		sets = append(sets, fragment.SelectionSet)
	}
	if slices.ContainsFunc(sets, func(set ast.SelectionSet) bool {
		return m.repeatsTooOften([]ast.SelectionSet{set}, maxIntrospectionDepth)
	}) {
		return exceeded("A query asks for one field of one object at most %d times. Merge the repeats.", maxRepeats)
	}
	return nil
}

// MutateOperationContext weighs a valid query, whose page sizes may be variables.
func (l limits) MutateOperationContext(ctx context.Context, operation *graphql.OperationContext) *gqlError {
	total := cost(operation.Operation.SelectionSet, operation.Variables)
	if total > maxCost {
		return exceeded("This query asks too much: its cost, which multiplies the sizes of nested pages, is over %d. Pass a smaller first, or make fewer searches.", maxCost)
	}
	if total >= searchCost { // A cheaper query has no search.
		operation.ResolverMiddleware = l.searches.around(operation.ResolverMiddleware, operation.Variables)
	}
	if operation.Operation.Operation != ast.Mutation {
		engine.From(ctx).ReadOnly = true
	}
	return nil
}

// cost needs no memory of fragments, since maxFields bounds their expansion.
func cost(selections ast.SelectionSet, variables map[string]any) (total int) {
	for _, selection := range selections {
		switch s := selection.(type) {
		case *ast.Field:
			own, size := weigh(s, variables)
			total += own + len(s.Alias)/aliasBytesPerCost + size*cost(s.SelectionSet, variables)
		case *ast.InlineFragment:
			total += cost(s.SelectionSet, variables)
		case *ast.FragmentSpread:
			total += cost(s.Definition.SelectionSet, variables)
		}
		total = min(total, maxCost+1)
	}
	return total
}

// weigh returns what a field costs, and how many times its selection is served.
func weigh(field *ast.Field, variables map[string]any) (own, size int) {
	switch {
	case field.Name == "__schema":
		return 1, assumedSchemaSize
	case field.Name == "__type":
		return 1, assumedSchemaSize / 10
	case len(field.SelectionSet) == 0 && field.ObjectDefinition.Name != "Mutation", strings.HasPrefix(field.ObjectDefinition.Name, "__"):
		return 1, 1
	case field.ObjectDefinition.Name == "Mutation", field.Definition.Type.Name() == "Ending": // An ending is rehearsed.
		return mutationCost, 1
	case field.Name == "_entities":
		representations, _ := field.ArgumentMap(variables)["representations"].([]any)
		count := max(1, len(representations))
		return pageCost + count, count
	case field.Definition.Type.Name() == "Forecast":
		return forecastCost, 1
	case field.Definition.Arguments.ForName("first") != nil:
		return pageCost + costOfSearch(field, variables), pageSize(field, variables)
	case field.Definition.Type.Elem != nil && !isPaged(field):
		return 1, assumedListSize
	default:
		return 1, 1
	}
}

// isPaged reports whether a list is the items of a page, whose size is counted on the page's own field.
func isPaged(list *ast.Field) bool { return list.Name == "nodes" || list.Name == "edges" }

func pageSize(field *ast.Field, variables map[string]any) int {
	argument := field.Arguments.ForName("first")
	if argument == nil {
		return paging.DefaultSize
	}
	value, err := argument.Value.Value(variables)
	if err != nil || value == nil {
		return paging.DefaultSize
	}
	size, _ := scalar.UnmarshalInt(value) // The field itself refuses a size that is out of range.
	return min(max(size, 1), paging.MaxSize)
}
