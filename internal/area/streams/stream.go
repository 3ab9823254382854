package streams

import (
	"context"
	"strconv"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// Batch is how many items a source should fetch at a time.
const Batch = 100

// A Stream waits for its next item, and returns it with the view renewed and
// the caller's right to it checked. An error ends the stream.
type Stream[T any] func() (T, error)

// A Source is a list that only grows.
type Source[T any] struct {
	Interest Interest
	// Check, if set, refuses a caller who has lost the right to the list.
	Check func() error
	// Fetch returns the items that follow those it has returned so far.
	Fetch func() ([]T, error)
}

// Follow streams a source to the context's caller, until the context ends. The
// context's view must serve nothing else.
func Follow[T any](ctx context.Context, w *Watcher, source Source[T]) Stream[T] {
	v := engine.From(ctx)
	watch := w.watch(v, source.Interest)
	var fetched []T
	return func() (item T, err error) {
		for {
			// The check comes after the fetch, so that it is never older than the item.
			if len(fetched) == 0 && watch.behind.Swap(false) {
				fetched, err = source.Fetch()
				if err != nil {
					return item, err
				}
			}
			if err := v.Renew(); err != nil {
				return item, err
			}
			if source.Check != nil {
				if err := source.Check(); err != nil {
					return item, err
				}
			}
			if len(fetched) > 0 {
				watch.behind.Store(true)
				item, fetched = fetched[0], fetched[1:]
				return item, nil
			}
			if err := watch.wait(ctx); err != nil {
				return item, err
			}
		}
	}
}

// Resume reads a subscription's after argument as a number of the log. Without
// one, that is the present.
func Resume(v *engine.View, after store.ID) (int64, error) {
	if after == "" {
		return v.Seq(), nil
	}
	seq, err := strconv.ParseInt(string(after), 10, 64)
	if err != nil || seq < 0 || seq > v.Seq() {
		return 0, fault.Input("after", "after is not the ID of an event. Pass that of the last one you saw, or 0 for all.")
	}
	return seq, nil
}

// Reached refuses to go on from an event that a restore has taken out of the log.
func Reached(v *engine.View, seq int64) error {
	if seq > v.Seq() {
		return fault.New(fault.Unavailable, "The database was restored to an earlier state. Read what you need afresh, and subscribe again.")
	}
	return nil
}
