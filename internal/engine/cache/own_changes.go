package cache

import "github.com/kith-server/kith/internal/store"

// ownChanges tells which entries are stale for one write alone, by events that it can see
// and that have yet to commit. It counts those in steps: the first is all the write's
// Earlier events, and each of its own is one more.
type ownChanges struct {
	tx    *store.Tx
	fresh *freshness
	// markedEarlier and marked say how much has been marked so far.
	markedEarlier bool
	marked        int
	// These have the last step that changed everything, or a stripe.
	flushedBy int
	changedBy map[stripe]int
}

// steps counts the steps so far. It is zero while the write sees only what is committed.
func (w *ownChanges) steps() int {
	if len(w.tx.Earlier)+len(w.tx.Events) == 0 {
		return 0
	}
	return 1 + len(w.tx.Events)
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
	if !w.markedEarlier && len(w.tx.Earlier) > 0 {
		w.markedEarlier = true
		for _, event := range w.tx.Earlier {
			w.mark(event, 1)
		}
	}
	for _, event := range w.tx.Events[w.marked:] {
		w.marked++
		w.mark(event, 1+w.marked)
	}
}

func (w *ownChanges) mark(event *store.Event, step int) {
	if event.Changes&store.ChangesEverything != 0 {
		w.flushedBy = max(w.flushedBy, step)
	}
	for k := range changedKeys(event) {
		if w.changedBy == nil {
			w.changedBy = map[stripe]int{}
		}
		s := w.fresh.stripe(k)
		w.changedBy[s] = max(w.changedBy[s], step)
	}
}
