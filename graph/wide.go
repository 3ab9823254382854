package graph

import (
	"context"
	"sync"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
)

const (
	// wideFields is how many fields make an operation wide. gqlgen compares each field of
	// a selection with all those before it, which from here on takes milliseconds.
	wideFields = 1000
	// longestTurn keeps an operation that waits for something else from holding up the next.
	longestTurn = 100 * time.Millisecond
)

// wideTurns have wide operations run a few at a time. Go would share the processors
// evenly among them all, and every other request would wait its turn behind each.
type wideTurns struct{ anonymous, signedIn chan struct{} }

func newWideTurns(processors int) wideTurns {
	each := max(1, processors/4)
	return wideTurns{anonymous: make(chan struct{}, each), signedIn: make(chan struct{}, each)}
}

// isWide is false for a subscription, which would spend its turn waiting for an event.
func isWide(operation *ast.OperationDefinition) bool {
	return operation != nil && operation.Operation != ast.Subscription && fieldsIn(operation.SelectionSet) >= wideFields
}

func fieldsIn(selections ast.SelectionSet) int {
	return sumOver(selections, func(field *ast.Field) int { return 1 + fieldsIn(field.SelectionSet) })
}

// take waits for a turn, and returns the function that ends it.
func (t wideTurns) take(ctx context.Context, anonymous bool) (end func(), err error) {
	turns := t.signedIn
	if anonymous {
		turns = t.anonymous
	}
	select {
	case turns <- struct{}{}:
		end = sync.OnceFunc(func() { <-turns })
		time.AfterFunc(longestTurn, end)
		return end, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
