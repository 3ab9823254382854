package cache

import "github.com/kith-server/kith/internal/store"

// ownChanges tells which entries a write's own events have made stale. Until it
// commits, they are stale for that write alone.
type ownChanges struct {
	tx    *store.Tx
	fresh *freshness
	// Each of these counts events: those marked so far, and those up to the last
	// that changed everything, or a stripe.
	marked    int
	flushedBy int
	changedBy map[stripe]int
}

func (w *ownChanges) changed(e *entry) bool {
	w.markNewEvents()
	for _, s := range e.dependsOn {
		if w.changedBy[s] > e.eventsBefore {
			return true
		}
	}
	return w.flushedBy > e.eventsBefore
}

func (w *ownChanges) markNewEvents() {
	for _, event := range w.tx.Events[w.marked:] {
		w.marked++
		if event.Changes&store.ChangesEverything != 0 {
			w.flushedBy = w.marked
		}
		for k := range changedKeys(event) {
			if w.changedBy == nil {
				w.changedBy = map[stripe]int{}
			}
			w.changedBy[w.fresh.stripe(k)] = w.marked
		}
	}
}
