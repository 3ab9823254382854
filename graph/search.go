package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"golang.org/x/sync/semaphore"

	"github.com/kith-server/kith/internal/engine"
)

// searchCost is for each statement of a search, which no index serves: one for
// its page, and one for each totalCount.
const searchCost = 10_000

// searchTurns keep searches to three of the store's eight connections for reading,
// so that no other read waits for one. Each is served in order.
type searchTurns struct{ anonymous, signedIn *semaphore.Weighted }

func newSearchTurns() searchTurns {
	return searchTurns{anonymous: semaphore.NewWeighted(1), signedIn: semaphore.NewWeighted(2)}
}

// around has each statement of an operation's searches wait for a turn of its own,
// so that a query with many lets other people's in between.
func (t searchTurns) around(inner graphql.FieldMiddleware, variables map[string]any) graphql.FieldMiddleware {
	return func(ctx context.Context, resolve graphql.Resolver) (any, error) {
		field := graphql.GetFieldContext(ctx)
		if field.Field.Name == "totalCount" {
			field = field.Parent
		}
		if field.Field.Field == nil || !searches(field.Field.Field, variables) {
			return inner(ctx, resolve)
		}
		turns := t.signedIn
		if engine.From(ctx).Caller().Anonymous() {
			turns = t.anonymous
		}
		if err := turns.Acquire(ctx, 1); err != nil {
			return nil, err
		}
		defer turns.Release(1)
		return inner(ctx, resolve)
	}
}

// searches reports whether a field is given something to search for.
func searches(field *ast.Field, variables map[string]any) bool {
	argument := field.Arguments.ForName("search")
	if argument == nil {
		return false
	}
	text, _ := argument.Value.Value(variables)
	return text != nil && text != ""
}

// costOfSearch is nothing for a page that is not searched.
func costOfSearch(page *ast.Field, variables map[string]any) int {
	if !searches(page, variables) {
		return 0
	}
	return searchCost + sumOver(page.SelectionSet, func(field *ast.Field) int {
		if field.Name == "totalCount" {
			return searchCost
		}
		return 0
	})
}
