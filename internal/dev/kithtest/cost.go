package kithtest

import (
	"errors"
	"sync/atomic"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A Cost is the statements that some work ran, and the rows that it wrote.
type Cost struct{ Statements, Rows int64 }

// CostOf measures work. Nothing else may use the server meanwhile.
func CostOf(w *World, work func()) Cost {
	before := Cost{w.App.Store.Statements(), w.App.Store.RowsWritten()}
	work()
	return Cost{w.App.Store.Statements() - before.Statements, w.App.Store.RowsWritten() - before.Rows}
}

// CutShort runs the chores as if the server were killed in the second of their writes that emit an event of some type.
func CutShort(w *World, t store.EventType) {
	w.T.Helper()
	killed := errors.New("killed")
	var writes atomic.Int64
	reactions := w.App.Writer.Reactions.Together
	defer func() { w.App.Writer.Reactions.Together = reactions }()
	w.App.Writer.Reactions.Together = append([]write.Together{{On: []store.EventType{t}, Run: func(tx *write.Tx, _ []store.Event) error {
		if tx.Once(killed) && writes.Add(1) > 1 {
			return killed
		}
		return nil
	}}}, reactions...)
	if err := w.App.Jobs.RunChores(w.T.Context()); !errors.Is(err, killed) {
		w.T.Fatalf("the chores were not cut short: %v", err)
	}
}
