// Package graph serves the GraphQL API. Its resolvers only translate: each calls
// an area, which checks the privilege.
//
// Each subject has a file. In bot.go, botQueries and botMutations have its fields
// of Query and Mutation, botResolver has those of the type Bot, and botTypes hands
// such resolvers to gqlgen. So a new mutation is a method in its subject's file,
// and a new file adds its parts to root.go. The fields that need no resolver are
// listed in served.txt.
package graph

import (
	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/store"
)

// resolver is what every type that has resolvers is made of. It is one pointer
// wide, so handing one to gqlgen as an interface allocates nothing.
type resolver struct{ app *app.App }

type communityPage = paging.Page[*store.Community]

func page(first *int, after *string) paging.Args { return paging.Args{First: first, After: after} }

// given returns an optional argument, or its zero value.
func given[T any](argument *T) (value T) {
	if argument != nil {
		value = *argument
	}
	return value
}
