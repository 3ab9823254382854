// Package streams turns the event log into streams.
//
// A stream is pulled by its client and reads from the database, so nothing is
// buffered for it, and one that falls behind holds back no write and no other
// stream. One [Watcher] for each process tells streams when to look again.
package streams

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

const (
	pollInterval = 40 * time.Millisecond
	pollTimeout  = 5 * time.Second
	// recheckInterval is how late a stream notices a time limit, which writes no event.
	recheckInterval = 500 * time.Millisecond
	// Past this many new events, waking every stream is cheaper than sorting them.
	maxSorted = 1000
)

// A Watcher polls the end of the log, while any stream is open, and so notices
// the writes of every process.
type Watcher struct {
	store *store.Store

	mu      sync.Mutex
	watches map[*watch]struct{}
	polling bool
}

// NewWatcher returns a watcher that is idle until a stream opens.
func NewWatcher(s *store.Store) *Watcher {
	return &Watcher{store: s, watches: map[*watch]struct{}{}}
}

// Open counts the streams that are open.
func (w *Watcher) Open() int {
	w.mu.Lock()
	defer w.mu.Unlock()
	return len(w.watches)
}

// An Interest says which writes may have added to a stream.
type Interest struct {
	// Event, if set, picks them by their events. It runs in the watcher, so it
	// must be quick and touch nothing that changes.
	Event func(*store.Event) bool
	// Feed picks those that added to the viewer's feed.
	Feed bool
}

// A watch is one stream's interest in the log.
type watch struct {
	viewer   store.ID
	interest Interest
	wake     chan struct{}
	// behind says that there may be something new to fetch.
	behind atomic.Bool
}

// wait returns when the stream should look again, or with the cause of its end.
func (s *watch) wait(ctx context.Context) error {
	select {
	case <-s.wake:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

// watch lasts until the view's context ends.
func (w *Watcher) watch(v *engine.View, interest Interest) *watch {
	s := &watch{viewer: v.Caller().UserID, interest: interest, wake: make(chan struct{}, 1)}
	s.behind.Store(true)
	w.mu.Lock()
	defer w.mu.Unlock()
	w.watches[s] = struct{}{}
	if !w.polling {
		w.polling = true
		go w.poll()
	}
	context.AfterFunc(v.Context(), func() {
		w.mu.Lock()
		defer w.mu.Unlock()
		delete(w.watches, s)
	})
	return s
}

// news is what one poll found.
type news struct {
	events []*store.Event
	// notified are the users whose feeds have grown.
	notified map[store.ID]bool
	// unknown says that anything may have happened.
	unknown bool
	// recheck has every stream check its privileges.
	recheck bool
}

func (w *Watcher) poll() {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	var seen store.Head
	rechecked := time.Now()
	for now := range ticker.C {
		var found news
		seen, found = w.read(seen)
		if now.Sub(rechecked) >= recheckInterval {
			found.recheck, rechecked = true, now
		}
		if !w.tell(found) {
			return
		}
	}
}

// read returns the end of the log, and what has happened since the last poll. After an
// error it wakes every stream, so that each meets the error itself and reports it.
func (w *Watcher) read(seen store.Head) (store.Head, news) {
	ctx, cancel := context.WithTimeout(context.Background(), pollTimeout)
	defer cancel()
	head, err := w.store.Head(ctx)
	switch {
	case err != nil:
		return seen, news{unknown: true}
	case head == seen:
		return head, news{}
	case seen.Seq == 0 || head.Server != seen.Server || head.Seq <= seen.Seq || head.Seq-seen.Seq > maxSorted:
		return head, news{unknown: true}
	}
	events, err := store.All[store.Event](w.store.Read(ctx).Where("seq > ? AND seq <= ?", seen.Seq, head.Seq))
	if err != nil {
		return head, news{unknown: true}
	}
	found := news{events: events, notified: map[store.ID]bool{}}
	var user store.ID
	query := w.store.Read(ctx).Raw("SELECT user_id FROM notifications WHERE event_seq > ? AND event_seq <= ?", seen.Seq, head.Seq)
	if err := store.Each(query, func() { found.notified[user] = true }, &user); err != nil {
		return head, news{unknown: true}
	}
	found.recheck = slices.ContainsFunc(events, func(e *store.Event) bool { return e.Changes&^store.ChangesSubject != 0 })
	return head, found
}

// tell wakes the streams that the news concerns, and reports whether any is open.
func (w *Watcher) tell(found news) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.polling = len(w.watches) > 0
	if !found.unknown && !found.recheck && len(found.events) == 0 {
		return w.polling
	}
	subjects := map[store.ID]bool{}
	for _, event := range found.events {
		if event.Changes&store.ChangesSubject != 0 {
			subjects[event.SubjectID] = true
		}
	}
	for s := range w.watches {
		behind := found.unknown || s.interest.Feed && found.notified[s.viewer] ||
			s.interest.Event != nil && slices.ContainsFunc(found.events, s.interest.Event)
		if behind {
			s.behind.Store(true)
		}
		if behind || found.recheck || subjects[s.viewer] {
			select {
			case s.wake <- struct{}{}:
			default:
			}
		}
	}
	return w.polling
}
