// Package write runs changes. Each is one transaction, in which the caller is
// checked again, rows change, events are emitted, and other areas react to them.
//
//	return write.Change(ctx, s.writer, func(tx *write.Tx) (*store.Post, error) {
//		caller, err := decide.Ask(tx.View).In(id).Require(authz.Update)
//		…
//		tx.Emit(Created, caller.Place.Location(), "", data)
//	})
//
// All writes are serial, so a change must be short: no network call, no parsing
// of files, and bulk work in batches, for which there is [Drain].
package write

import (
	"context"
	"errors"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A Writer runs the changes of one engine.
type Writer struct {
	// Reactions are set at start-up, before the first write.
	Reactions Reactions

	engine *engine.Engine
}

// New returns a writer with no reactions.
func New(e *engine.Engine) *Writer { return &Writer{engine: e} }

// Engine returns the engine that it writes through.
func (w *Writer) Engine() *engine.Engine { return w.engine }

// Write runs change for the context's caller, then the reactions to its events,
// and commits. It refuses an anonymous caller.
func (w *Writer) Write(ctx context.Context, change func(*Tx) error) error {
	request := engine.From(ctx)
	if request.Cache.InWrite() {
		return errors.New("a write cannot begin inside another")
	}
	if err := request.Caller().RequireSignIn(); err != nil {
		return err
	}
	var stored *store.Tx
	err := w.engine.Store().Write(ctx, func(begun *store.Tx) error {
		stored = begun
		return w.run(ctx, begun, change)
	})
	if errors.Is(err, errDryRun) {
		return nil
	}
	if err != nil {
		return err
	}
	w.engine.EndWrite(ctx, stored)
	return nil
}

// run is what happens between the lock and the commit.
func (w *Writer) run(ctx context.Context, stored *store.Tx, change func(*Tx) error) error {
	v, err := w.engine.BeginWrite(ctx, stored)
	if err != nil {
		return err
	}
	viewer, err := v.Viewer()
	if err != nil {
		return err
	}
	tx := &Tx{View: v, stored: stored, viewerAtStart: viewer}
	if err := change(tx); err != nil {
		return err
	}
	if err := w.Reactions.run(tx); err != nil {
		return err
	}
	if ctx.Value(dryRunKey{}) != nil {
		return errDryRun
	}
	return nil
}

// Change is Write for a change that has a result.
func Change[T any](ctx context.Context, w *Writer, change func(*Tx) (T, error)) (T, error) {
	var result, none T
	err := w.Write(ctx, func(tx *Tx) (err error) {
		result, err = change(tx)
		return err
	})
	if err != nil {
		return none, err
	}
	return result, nil
}

type dryRunKey struct{}

var errDryRun = errors.New("a dry run is rolled back")

// DryRun returns a context in which each write runs to its end, with every check
// and reaction, and is then rolled back. So it gives the result or the refusal
// that the real write would, and leaves no row, event or job.
func DryRun(ctx context.Context) context.Context {
	return context.WithValue(ctx, dryRunKey{}, true)
}
