package graph

import (
	"context"
	"reflect"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/preferences"
)

const (
	maxAnswerBytes = 32 << 20
	// These are what is assumed of a unit of cost, of an ID in a list, and of an error beside its text and path.
	bytesPerCost = 16
	idBytes      = 40
	errorBytes   = 200
)

// answerLimit gives up an answer that grows too large, or that nobody waits for.
// A query's cost cannot foresee how long its texts and unpaged lists will be.
type answerLimit struct{ app *app.App }

func (answerLimit) ExtensionName() string                   { return "AnswerLimit" }
func (answerLimit) Validate(graphql.ExecutableSchema) error { return nil }

// A meter estimates the size of one answer, whose fields are resolved in turn.
type meter struct{ bytes int }

type meterKey struct{}

// InterceptResponse runs once for a query or mutation, and for each event of a subscription.
func (l answerLimit) InterceptResponse(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	operation := graphql.GetOperationContext(ctx)
	inner := operation.ResolverMiddleware
	m := &meter{}
	defer func() { operation.ResolverMiddleware = inner }()
	var refusal error
	givenUp := func() bool {
		if refusal == nil && m.bytes > maxAnswerBytes {
			refusal = fault.New(fault.LimitExceeded,
				"The answer would be over %d MiB. Ask for less, or pass a smaller first. Any change made so far stands.", maxAnswerBytes>>20)
		} else if refusal == nil {
			refusal = ctx.Err()
		}
		return refusal != nil
	}
	operation.ResolverMiddleware = func(ctx context.Context, resolve graphql.Resolver) (any, error) {
		if givenUp() {
			return graphql.Null, nil // gqlgen takes this as it is, and goes no deeper.
		}
		result, err := inner(ctx, resolve)
		if err != nil {
			return nil, err
		}
		m.bytes += textBytes(result) + unforeseenCost(ctx, result, operation.Variables)*bytesPerCost
		if m.bytes > maxAnswerBytes && givenUp() {
			return graphql.Null, nil
		}
		return result, nil
	}
	response := next(context.WithValue(ctx, meterKey{}, m))
	if refusal == nil || response == nil {
		return response
	}
	return &graphql.Response{Data: []byte("null"), Errors: gqlerror.List{Present(ctx, l.app, refusal)}}
}

// countError counts an error as part of its answer.
func countError(ctx context.Context, err *gqlError) *gqlError {
	if m, ok := ctx.Value(meterKey{}).(*meter); ok {
		m.bytes += errorBytes + len(err.Message)
		for _, element := range err.Path {
			name, _ := element.(ast.PathName)
			m.bytes += len(name)
		}
	}
	return err
}

// textBytes is the size of a scalar that may be long, and nothing for any other value.
func textBytes(value any) (total int) {
	switch v := value.(type) {
	case string:
		return len(v)
	case *string:
		return len(given(v))
	case []string:
		for _, item := range v {
			total += len(item)
		}
	case []any:
		for _, item := range v {
			total += bytesPerCost + textBytes(item)
		}
	case map[string]any:
		for key, item := range v {
			total += bytesPerCost + len(key) + textBytes(item)
		}
	case preferences.Value:
		return idBytes * len(v.IDs())
	}
	return total
}

// unforeseenCost is the cost of the items that a list has beyond those assumed of it.
func unforeseenCost(ctx context.Context, result any, variables map[string]any) int {
	list := reflect.ValueOf(result)
	if list.Kind() != reflect.Slice || list.Len() <= 1 {
		return 0
	}
	field := graphql.GetFieldContext(ctx).Field
	if len(field.Selections) == 0 {
		return list.Len() * idBytes / bytesPerCost
	}
	_, assumed := weigh(field.Field, variables)
	if isPaged(field.Field) || list.Len() <= assumed {
		return 0
	}
	return (list.Len() - assumed) * cost(field.Selections, variables)
}
