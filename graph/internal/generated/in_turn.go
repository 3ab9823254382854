// Package generated is what gqlgen makes of the schema. This file alone is written by hand.
package generated

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
)

// marshalInTurn stands in for graphql.MarshalSliceConcurrently, which starts a
// goroutine for each item. A panic is caught by the list's own field.
func marshalInTurn(ctx context.Context, length int, marshal func(context.Context, int) graphql.Marshaler) graphql.Array {
	items := make(graphql.Array, length)
	for i := range items {
		items[i] = marshal(graphql.WithFieldContext(ctx, &graphql.FieldContext{Index: &i}), i)
	}
	return items
}
