package cache

import (
	"context"
	"hash/maphash"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/store"
)

const (
	stripeCount = 1 << 18
	// Past this many unseen events, starting over is cheaper than reading them.
	maxCatchUp   = 20_000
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
	head, err := f.store.Head(ctx)
	if err != nil || head == seen {
		return head, err
	}
	return head, f.catchUp(f.store.Read(ctx), seen, head)
}

func (f *freshness) lastSeen() store.Head {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.seen
}

// catchUp marks what changed between two ends of the log.
func (f *freshness) catchUp(db *gorm.DB, from, to store.Head) error {
	if from == to {
		return nil
	}
	if from.Server == to.Server && from.Seq < to.Seq && to.Seq-from.Seq <= maxCatchUp {
		events, err := store.ChangesBetween(db, from.Seq, to.Seq)
		if err != nil {
			return err
		}
		complete := int64(len(events)) == to.Seq-from.Seq+1
		if complete && events[0].Stamp == from.Stamp {
			f.advance(from, to, events[1:])
			return nil
		}
	}
	// The log no longer continues from what was seen: a restore, or a failover.
	f.advance(from, to, []*store.Event{{Changes: store.ChangesEverything}})
	return nil
}

// advance marks what the events changed, which are those between two ends of the log.
func (f *freshness) advance(from, to store.Head, events []*store.Event) {
	f.mu.Lock()
	defer f.mu.Unlock()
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
