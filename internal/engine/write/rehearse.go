package write

import (
	"context"
	"errors"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// A Look sees a write that is about to be rolled back, with the events that it has
// emitted. Like the change itself it may run more than once, and others wait for it.
type Look func(tx *Tx, events []*store.Event) error

type lookKey struct{}

var errRehearsed = errors.New("the write was only rehearsed")

// Rehearse calls an area's method, runs its first write as a DryRun, and shows that
// to look. The method goes no further than that write. It returns the refusal that
// the real write would meet. Since nothing can be stored, a query may call it.
func Rehearse(ctx context.Context, method func(context.Context) error, look Look) error {
	err := method(context.WithValue(DryRun(ctx), lookKey{}, look))
	if errors.Is(err, errRehearsed) {
		return nil
	}
	return err
}

func lookIn(ctx context.Context) Look {
	look, _ := ctx.Value(lookKey{}).(Look)
	return look
}

// endRehearsal returns the error that takes the method back to Rehearse.
func (w *Writer) endRehearsal(ctx context.Context, outcome error) error {
	if _, waits := errors.AsType[*postponed](outcome); waits {
		return fault.New(fault.Unavailable, "Memberships that have ended are still being cleared away. Try again in a moment.")
	}
	if outcome != nil {
		return outcome
	}
	// What the write began at its own instant, such as being archived, must have begun for the request too.
	w.engine.EndWrite(ctx)
	return errRehearsed
}
