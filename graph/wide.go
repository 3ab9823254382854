package graph

import (
	"context"
	"hash/maphash"
	"sync"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
	"golang.org/x/sync/semaphore"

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
	// running is served in order.
	running *semaphore.Weighted
	// places give each caller one place in the queue for it. They are chosen by a
	// hash of the user's ID, so all who are anonymous have one between them.
	places [1024]*semaphore.Weighted
	seed   maphash.Seed
}

func newWideTurns(processors int) *wideTurns {
	t := &wideTurns{running: semaphore.NewWeighted(int64(max(1, processors/2))), seed: maphash.MakeSeed()}
	for i := range t.places {
		t.places[i] = semaphore.NewWeighted(1)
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
	if err := place.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	if err := t.running.Acquire(ctx, 1); err != nil {
		place.Release(1)
		return nil, err
	}
	end = sync.OnceFunc(func() {
		t.running.Release(1)
		place.Release(1)
	})
	time.AfterFunc(longestTurn, end)
	return end, nil
}

func (t *wideTurns) placeOf(caller store.ID) *semaphore.Weighted {
	return t.places[maphash.Comparable(t.seed, caller)%uint64(len(t.places))]
}
