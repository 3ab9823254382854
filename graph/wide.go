package graph

import (
	"context"
	"hash/maphash"
	"sync"
	"time"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/internal/store"
)

const (
	// wideFields is how many fields make an operation wide. gqlgen compares each field of
	// a selection with all those before it, which from here on takes milliseconds.
	wideFields = 1000
	// longestTurn is more than the widest operation computes for. It keeps one that waits
	// for something else from holding up the next.
	longestTurn = time.Second
)

// wideTurns have wide operations run a few at a time. Go would share the processors
// evenly among them all, and every other request would wait behind each.
type wideTurns struct {
	// running is a semaphore, served in order.
	running chan struct{}
	// places give each caller one place in the queue for it. They are chosen by a
	// hash of the user's ID, so all who are anonymous have one between them.
	places [1024]chan struct{}
	seed   maphash.Seed
}

func newWideTurns(processors int) *wideTurns {
	t := &wideTurns{running: make(chan struct{}, max(1, processors/2)), seed: maphash.MakeSeed()}
	for i := range t.places {
		t.places[i] = make(chan struct{}, 1)
	}
	return t
}

// isWide is false for a subscription, which would spend its turn waiting for an event.
func isWide(operation *ast.OperationDefinition) bool {
	return operation != nil && operation.Operation != ast.Subscription && fieldsIn(operation.SelectionSet) >= wideFields
}

func fieldsIn(selections ast.SelectionSet) int {
	return sumOver(selections, func(field *ast.Field) int { return 1 + fieldsIn(field.SelectionSet) })
}

// take waits for a turn, and returns the function that ends it.
func (t *wideTurns) take(ctx context.Context, caller store.ID) (end func(), err error) {
	place := t.placeOf(caller)
	if err := acquire(ctx, place); err != nil {
		return nil, err
	}
	if err := acquire(ctx, t.running); err != nil {
		<-place
		return nil, err
	}
	end = sync.OnceFunc(func() {
		<-t.running
		<-place
	})
	time.AfterFunc(longestTurn, end)
	return end, nil
}

func (t *wideTurns) placeOf(caller store.ID) chan struct{} {
	return t.places[maphash.Comparable(t.seed, caller)%uint64(len(t.places))]
}

// acquire takes one unit of a semaphore, unless the context ends first.
func acquire(ctx context.Context, semaphore chan<- struct{}) error {
	select {
	case semaphore <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
