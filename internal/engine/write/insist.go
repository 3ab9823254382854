package write

import (
	"context"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const insistPause = 250 * time.Millisecond

// Insist is Write for a job that records what it has already done outside. If the job
// failed now, it would do that again. So while the database is busy or away, the write
// is tried until the context ends. The change must bear being committed twice.
func (w *Writer) Insist(ctx context.Context, change func(*Tx) error) error {
	for {
		err := w.Write(store.Patient(ctx), change)
		if !store.IsOutage(err) {
			return err
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(insistPause):
		}
	}
}
