// Package generated is what gqlgen makes of the schema, through internal/dev/gqlgen.
// This file alone is written by hand: the generator has the rest call it in place
// of the helpers of gqlgen that start goroutines.
package generated

import (
	"context"
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"
)

// marshalInTurn stands in for graphql.MarshalSliceConcurrently, which starts a
// goroutine for each item. A panic is caught by the list's own field. An item is
// done, errors and all, before the next begins, so one context serves them all.
func marshalInTurn(ctx context.Context, length int, marshal func(context.Context, int) graphql.Marshaler) graphql.Array {
	items := make(graphql.Array, length)
	if length == 0 {
		return items
	}
	i := 0
	itemCtx := graphql.WithFieldContext(ctx, &graphql.FieldContext{Index: &i})
	for ; i < length; i++ {
		items[i] = marshal(itemCtx, i)
	}
	return items
}

// An object stands in for graphql.FieldSet, less what that keeps for concurrent
// and deferred fields.
type object struct {
	fields   []graphql.CollectedField
	Values   []graphql.Marshaler
	Invalids uint32
}

func newObject(fields []graphql.CollectedField) *object {
	return &object{fields: fields, Values: make([]graphql.Marshaler, len(fields))}
}

func (*object) Dispatch(context.Context) {}

// fewFields is how many are quicker to search than to index.
const fewFields = 32

// MarshalGQL writes each alias once. An alias is a GraphQL name, and needs no escaping.
func (o *object) MarshalGQL(w io.Writer) {
	if len(o.fields) > fewFields {
		indexed := graphql.NewFieldSet(o.fields)
		indexed.Values = o.Values
		indexed.MarshalGQL(w)
		return
	}
	_, _ = io.WriteString(w, "{")
	opening := `"`
	for i := range o.fields {
		alias := o.fields[i].Alias
		if slices.ContainsFunc(o.fields[:i], func(earlier graphql.CollectedField) bool { return earlier.Alias == alias }) {
			continue
		}
		for _, part := range [...]string{opening, alias, `":`} {
			_, _ = io.WriteString(w, part)
		}
		o.Values[i].MarshalGQL(w)
		opening = `,"`
	}
	_, _ = io.WriteString(w, "}")
}
