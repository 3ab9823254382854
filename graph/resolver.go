// Package graph serves the GraphQL API. Its resolvers only translate: each calls
// an area, which checks the privilege.
package graph

import (
	"github.com/kith-server/kith/graph/internal/generated"
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// root hands gqlgen the resolver of each type. The methods are spread over the
// package's files by concept.
type root struct{ app *app.App }

type (
	queryResolver    root
	mutationResolver root
)

func (r root) Query() generated.QueryResolver       { return queryResolver(r) }
func (r root) Mutation() generated.MutationResolver { return mutationResolver(r) }

type communityPage = paging.Page[*store.Community]

func page(first *int, after *string) paging.Args { return paging.Args{First: first, After: after} }

// given returns an optional argument, or its zero value.
func given[T any](argument *T) (value T) {
	if argument != nil {
		value = *argument
	}
	return value
}
