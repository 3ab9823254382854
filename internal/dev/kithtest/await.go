package kithtest

import (
	"context"
	"time"
)

// AwaitJobs returns once the job queue has nothing left to do.
func (w *World) AwaitJobs() {
	w.T.Helper()
	w.AwaitRows("river_job", "state NOT IN ('completed', 'cancelled', 'discarded')", 0)
}

// AwaitRows returns once just so many rows of a table meet a condition. It is
// for the work of jobs, which gives no other signal.
func (w *World) AwaitRows(table, condition string, want int64) {
	w.T.Helper()
	deadline, tick := time.After(2*time.Minute), time.Tick(20*time.Millisecond)
	for CountRows(w.T, w, table, condition) != want {
		select {
		case <-tick:
		case <-deadline:
			w.T.Fatalf("%s never had %d rows where %s:\n%s", table, want, condition, w.Log())
		}
	}
}

// Await ends the test unless what happens in the background makes done true.
func (w *World) Await(what string, done func() bool) {
	w.T.Helper()
	ctx, cancel := context.WithTimeout(w.T.Context(), patience)
	defer cancel()
	for !done() {
		select {
		case <-ctx.Done():
			w.T.Fatalf("waited in vain for %s", what)
		case <-time.After(25 * time.Millisecond):
		}
	}
}
