package graph

import (
	"context"
	"reflect"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/kith-server/kith/internal/app"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/preferences"
)

const (
	maxAnswerBytes = 32 << 20
	// These are what is assumed of a unit of cost, of an ID in a list, and of an error beside its text and path.
	bytesPerCost = 16
	idBytes      = 40
	errorBytes   = 200
	// While an answer is built, each field takes fieldBytes of memory, and each byte of
	// text is there in several copies: as it was loaded, and in a buffer that doubles.
	fieldBytes = 80
	copies     = 3
)

// answerLimit gives up an answer that grows too large, for itself or beside the others, or
// that nobody waits for. A query's cost cannot foresee how long its texts and unpaged lists will be.
type answerLimit struct {
	app    *app.App
	memory *AnswerMemory
	turns  *wideTurns
}

func (answerLimit) ExtensionName() string                   { return "AnswerLimit" }
func (answerLimit) Validate(graphql.ExecutableSchema) error { return nil }

// A meter estimates the size of one answer, whose fields are resolved in turn.
type meter struct {
	view      *engine.View
	inner     graphql.FieldMiddleware
	variables map[string]any
	// bytes counts towards maxAnswerBytes. fields is the memory of what the query's cost has foreseen.
	bytes, fields int
	share         Share
	// refusal says why the answer was given up.
	refusal error
}

type meterKey struct{}

// InterceptResponse runs once for a query or mutation, and for each event of a subscription.
func (l answerLimit) InterceptResponse(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	v, begun := engine.Find(ctx)
	if !begun { // It is an error, for a request that never ran.
		return next(ctx)
	}
	operation := graphql.GetOperationContext(ctx)
	if isWide(operation.Operation) {
		endTurn, err := l.turns.take(ctx, v.Caller().UserID)
		if err != nil {
			return GivenUp(ctx, l.app, err)
		}
		defer endTurn()
	}
	m := &meter{view: v, inner: operation.ResolverMiddleware, variables: operation.Variables, share: Share{memory: l.memory}}
	operation.ResolverMiddleware = m.resolve
	defer func() { operation.ResolverMiddleware = m.inner }()
	defer m.share.Release()
	response := next(context.WithValue(ctx, meterKey{}, m))
	if m.refusal == nil || response == nil {
		return response
	}
	response = GivenUp(ctx, l.app, m.refusal)
	if operation.Operation.Operation == ast.Subscription && fault.Is(m.refusal, fault.Unavailable) {
		response.Data = nil // That ends the stream, so its client can resume and miss nothing.
	}
	return response
}

// GivenUp is the response in place of an answer that was given up.
func GivenUp(ctx context.Context, a *app.App, refusal error) *graphql.Response {
	return &graphql.Response{Data: []byte("null"), Errors: gqlerror.List{Present(ctx, a, refusal)}}
}

// resolve runs one field, and counts its result.
func (m *meter) resolve(ctx context.Context, resolver graphql.Resolver) (result any, err error) {
	if m.refusal == nil {
		m.refusal = ctx.Err()
	}
	if m.givenUp() {
		return graphql.Null, nil // gqlgen takes this as it is, and goes no deeper.
	}
	// If a condition went unanswered, the field is refused whatever its resolver made of that.
	if tooCostly := m.view.Conditions.Apart(func() { result, err = m.inner(ctx, resolver) }); tooCostly != nil {
		return nil, tooCostly
	}
	if err != nil {
		return nil, err
	}
	field := graphql.GetFieldContext(ctx).Field
	items := itemsIn(result)
	m.bytes += textBytes(result) + unforeseenCost(field, items, m.variables)*bytesPerCost
	m.fields += items * sumOver(field.Selections, func(selected *ast.Field) int { return fieldBytes + copies*len(selected.Alias) })
	if m.givenUp() {
		return graphql.Null, nil
	}
	return result, nil
}

func (m *meter) givenUp() bool {
	switch {
	case m.refusal != nil:
	case m.bytes > maxAnswerBytes:
		m.refusal = fault.New(fault.LimitExceeded,
			"The answer would be over %d MiB. Ask for less, or pass a smaller first. Any change made so far stands.", maxAnswerBytes>>20)
	default:
		m.refusal = m.share.growTo(copies*m.bytes + m.fields)
	}
	return m.refusal != nil
}

// countError counts an error as part of its answer.
func countError(ctx context.Context, err *gqlError) *gqlError {
	if m, ok := ctx.Value(meterKey{}).(*meter); ok {
		m.bytes += errorSize(err)
	}
	return err
}

func errorSize(err *gqlError) int {
	size := errorBytes + len(err.Message)
	for _, element := range err.Path {
		name, _ := element.(ast.PathName)
		size += len(name)
	}
	return size
}

// textBytes is the size of a scalar that may be long, and nothing for any other value.
func textBytes(value any) (total int) {
	switch v := value.(type) {
	case string:
		return escapedLength(v)
	case *string:
		return escapedLength(given(v))
	case []string:
		for _, item := range v {
			total += escapedLength(item)
		}
	case []any:
		for _, item := range v {
			total += bytesPerCost + textBytes(item)
		}
	case map[string]any:
		for key, item := range v {
			total += bytesPerCost + escapedLength(key) + textBytes(item)
		}
	case preferences.Value:
		return idBytes * len(v.IDs())
	}
	return total
}

// escapedLength is the length of a text in JSON.
func escapedLength(text string) int {
	length := len(text)
	for _, character := range []byte(text) {
		switch {
		case character == '"', character == '\\', character == '\n', character == '\r', character == '\t':
			length++
		case character < ' ':
			length += len(`u0000`)
		}
	}
	return length
}

// itemsIn is the length of a list, and 1 for any other value.
func itemsIn(result any) int {
	if list := reflect.ValueOf(result); list.Kind() == reflect.Slice {
		return list.Len()
	}
	return 1
}

// unforeseenCost is the cost of the items that a list has beyond those assumed of it.
func unforeseenCost(field graphql.CollectedField, items int, variables map[string]any) int {
	if items <= 1 {
		return 0
	}
	if len(field.Selections) == 0 {
		return items * idBytes / bytesPerCost
	}
	_, assumed := weigh(field.Field, variables)
	if isPaged(field.Field) || items <= assumed {
		return 0
	}
	return (items - assumed) * cost(field.Selections, variables)
}
