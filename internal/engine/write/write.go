// Package write runs changes. Each is one transaction, in which the caller is
// checked again, rows change, events are emitted, and other areas react to them.
//
//	return write.Change(ctx, s.writer.InRoot(id), func(tx *write.Tx) (*store.Post, error) {
//		caller, err := decide.Ask(tx.View).In(id).Require(authz.Update)
//		…
//		tx.Emit(Created, caller.Place.Location(), "", data)
//	})
//
// Writes run side by side, and the result is as if they had run in the order of the log.
// The rows that a change reads are kept still by its locks (locks.go). The cached facts that
// it reads are checked at its commit, and if one has changed it starts again. So a change
// may run more than once, and must leave no trace outside its transaction.
//
// Others may wait for it, so it must also be short: no network call, no parsing
// of files, and bulk work in batches, for which there is [Drain].
package write

import (
	"context"
	"errors"
	"fmt"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A Writer runs the changes of one engine, under some locks.
type Writer struct {
	// Reactions are set at start-up, before the first write.
	Reactions Reactions

	engine *engine.Engine
	// findLocks is nil for a writer that has named none, and so locks the installation.
	findLocks lockFinder
}

// New returns a writer with no reactions.
func New(e *engine.Engine) *Writer { return &Writer{engine: e} }

// Engine returns the engine that it writes through.
func (w *Writer) Engine() *engine.Engine { return w.engine }

// Write runs change for the context's caller, then the reactions to its events,
// and commits. It refuses an anonymous caller.
func (w *Writer) Write(ctx context.Context, change func(*Tx) error) error {
	_, err := Change(ctx, w, func(tx *Tx) (struct{}, error) { return struct{}{}, change(tx) })
	return err
}

// write is Write with no receipt.
func (w *Writer) write(ctx context.Context, change func(*Tx) error) error {
	request := engine.From(ctx)
	rehearsal := lookIn(ctx) != nil
	if request.ReadOnly && !rehearsal {
		return errors.New("a query cannot write: note the change, and have a chore save it")
	}
	if request.Cache.InWrite() {
		return errors.New("a write cannot begin inside another")
	}
	if err := request.Conditions.Check(request.Caller().RequireSignIn()); err != nil {
		return err
	}
	locks, err := w.locksFor(request)
	if err != nil {
		return err
	}
	cache := w.engine.Cache
	stored := w.engine.Store().Begin(ctx, locks, cache.Seen(), cache.Follow)
	err = w.attempt(ctx, stored, change)
	for errors.Is(err, store.ErrConflict) {
		stored = stored.Again(cache.Seen())
		if stored == nil {
			return err
		}
		w.engine.Restarts.Add(1)
		err = w.attempt(ctx, stored, change)
	}
	if rehearsal {
		return w.endRehearsal(ctx, err)
	}
	if first, ok := errors.AsType[*postponed](err); ok {
		if err := w.write(context.WithValue(ctx, dryRunKey{}, nil), first.change); err != nil {
			return err
		}
		return w.write(ctx, change)
	}
	if err == nil {
		w.engine.EndWrite(ctx)
	}
	return err
}

// attempt runs a change once, and commits it unless it fails or is a dry run.
func (w *Writer) attempt(ctx context.Context, stored *store.Tx, change func(*Tx) error) (err error) {
	defer func() {
		if lost := stored.End(); lost != nil {
			err = lost
		}
	}()
	tx := &Tx{stored: stored}
	outcome := w.run(ctx, tx, change)
	if outcome == nil && ctx.Value(dryRunKey{}) == nil {
		return tx.commit()
	}
	// A refusal must not rest on a wrong guess, and a dry run must meet what the real write would.
	if outcome == nil || stored.HasGuessed() {
		if err := stored.Flush(); err != nil {
			return err
		}
	}
	if err := stored.Err(); err != nil {
		return err
	}
	return outcome
}

// run is a change with the checking of its caller, and the reactions to it.
func (w *Writer) run(ctx context.Context, tx *Tx, change func(*Tx) error) (err error) {
	if err := tx.stored.Start(); err != nil {
		return err
	}
	tx.View, err = w.engine.BeginWrite(ctx, tx.stored)
	if err != nil {
		return err
	}
	tx.viewerAtStart, err = tx.Viewer()
	if err != nil {
		return err
	}
	if err := tx.Conditions.Check(change(tx)); err != nil {
		return err
	}
	if err := tx.Conditions.Check(w.Reactions.run(tx)); err != nil {
		return err
	}
	if look := lookIn(ctx); look != nil {
		return tx.Conditions.Check(look(tx, tx.stored.Events))
	}
	return nil
}

// Change is Write for a change that has a result. If the request has been sent before, the change
// does not run, and the result comes from its receipt. So it must return all that its caller needs.
func Change[T any](ctx context.Context, w *Writer, change func(*Tx) (T, error)) (T, error) {
	s, _ := ctx.Value(stepsKey{}).(*steps)
	if s == nil || ctx.Value(dryRunKey{}) != nil {
		return resultOf(ctx, w, change)
	}
	result, err := changeOnce(ctx, w, s.receipts, fmt.Sprint(s.part, " ", s.done), change)
	if err == nil {
		s.done++
	}
	return result, err
}

func resultOf[T any](ctx context.Context, w *Writer, change func(*Tx) (T, error)) (T, error) {
	var result, none T
	err := w.write(ctx, func(tx *Tx) (err error) {
		result, err = change(tx)
		return err
	})
	if err != nil {
		return none, err
	}
	return result, nil
}

// Aside returns a context for writes that follow from a request, and may be repeated freely. They leave no receipt.
func Aside(ctx context.Context) context.Context { return context.WithValue(ctx, stepsKey{}, nil) }

type dryRunKey struct{}

// DryRun returns a context in which each write runs to its end, with every check
// and reaction, and is then rolled back. So it gives the result or the refusal
// that the real write would, and leaves no row, event or job.
func DryRun(ctx context.Context) context.Context {
	return context.WithValue(ctx, dryRunKey{}, true)
}
