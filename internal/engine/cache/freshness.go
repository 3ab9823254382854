package cache

import (
	"context"
	"hash/maphash"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	stripeCount  = 1 << 18
	roundTimeout = 5 * time.Second
)

// A stripe stands for the cached facts whose keys hash to it. Two keys that
// share one cost each other a reload, and nothing worse.
type stripe uint32

// freshness knows which cached entries the log has made stale. Nothing is ever
// deleted from the cache: each change is marked with the tick of a clock, an
// entry remembers the tick from before its load began, and it is current while
// nothing it depends on has a later mark. So a slow load that races a commit
// cannot put a stale value back.
type freshness struct {
	store *store.Store
	seed  maphash.Seed

	tick      atomic.Uint64
	changedAt []atomic.Uint64 // by stripe
	flushedAt atomic.Uint64

	mu      sync.Mutex
	seen    store.Head
	next    *round
	reading bool
	// othersWrite says that the last round found events of another process. Only rounds use it.
	othersWrite bool
}

// A round is one read of the counter, shared by all who arrived before it began.
type round struct {
	done chan struct{}
	head store.Head
	err  error
}

func newFreshness(s *store.Store) *freshness {
	return &freshness{store: s, seed: maphash.MakeSeed(), changedAt: make([]atomic.Uint64, stripeCount)}
}

func (f *freshness) stripe(k Key) stripe { return stripe(maphash.Comparable(f.seed, k) % stripeCount) }

func (f *freshness) current(e *entry) bool {
	for _, s := range e.dependsOn {
		if f.changedAt[s].Load() > e.tick {
			return false
		}
	}
	return f.flushedAt.Load() <= e.tick
}

// refresh returns once every change committed before the call has been marked.
func (f *freshness) refresh(ctx context.Context) (store.Head, error) {
	f.mu.Lock()
	if f.next == nil {
		f.next = &round{done: make(chan struct{})}
	}
	r := f.next
	if !f.reading {
		f.reading = true
		go f.runRounds()
	}
	f.mu.Unlock()

	select {
	case <-r.done:
		return r.head, r.err
	case <-ctx.Done():
		return store.Head{}, ctx.Err()
	}
}

func (f *freshness) runRounds() {
	for {
		// Requests that are ready to run get to join this round, so a busy server reads less often.
		runtime.Gosched()
		f.mu.Lock()
		r := f.next
		seen := f.seen
		f.next = nil
		f.reading = r != nil
		f.mu.Unlock()
		if r == nil {
			return
		}
		r.head, r.err = f.readFrom(seen)
		close(r.done)
	}
}

// readFrom reads the end of the log, and marks what has changed since it was last seen.
func (f *freshness) readFrom(seen store.Head) (store.Head, error) {
	// A round outlives any one request, so it cannot borrow a context.
	ctx, cancel := context.WithTimeout(context.Background(), roundTimeout)
	defer cancel()
	if f.othersWrite { // There are likely to be events again, and this spares a round trip.
		head, events, err := f.store.ChangesSince(ctx, seen)
		if err != nil {
			return head, err
		}
		f.othersWrite = f.isNews(seen, head)
		f.advance(seen, head, events)
		return head, nil
	}
	head, err := f.store.Head(ctx)
	if err != nil || !f.isNews(seen, head) {
		return head, err
	}
	events, err := f.store.ChangesBetween(ctx, seen, head)
	if err != nil {
		return head, err
	}
	f.othersWrite = true
	f.advance(seen, head, events)
	return head, nil
}

// isNews is false for an end of the log that was seen before a round, or that a write of this process has marked since.
func (f *freshness) isNews(seen, head store.Head) bool { return head != seen && head != f.lastSeen() }

func (f *freshness) lastSeen() store.Head {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.seen
}

// advance marks what the events changed, which are those between two ends of the log.
func (f *freshness) advance(from, to store.Head, events []*store.Event) {
	f.mu.Lock()
	defer f.mu.Unlock()
	// Writes and rounds tell of the same events, and a second mark would cost a second load.
	if i := slices.IndexFunc(events, f.isLastSeen); i >= 0 && f.seen.Server == to.Server {
		from, events = f.seen, events[i+1:]
	}
	tick := f.tick.Add(1)
	for _, event := range events {
		if event.Changes&store.ChangesEverything != 0 {
			f.flushedAt.Store(tick)
		}
		for k := range changedKeys(event) {
			f.changedAt[f.stripe(k)].Store(tick)
		}
	}
	// If someone else got further meanwhile, their mark stands.
	if f.seen == from {
		f.seen = to
	}
}

func (f *freshness) isLastSeen(event *store.Event) bool {
	return event.Seq != 0 && event.Seq == f.seen.Seq && event.Stamp == f.seen.Stamp
}
