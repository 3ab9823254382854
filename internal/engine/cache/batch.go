package cache

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	// A request that needs more IDs than this has a batch to itself.
	maxSharedIDs = 64
	// turn is the longest that a batch waits for the one before it.
	turn = 10 * time.Millisecond
	// patience is how long a request waits for a batch that has other requests' IDs in it.
	patience     = 50 * time.Millisecond
	batchTimeout = 30 * time.Second
)

// A batch is one load of a shared topic, for all the requests that miss it at once.
type batch struct {
	// These are guarded by the batcher's lock, and no longer change once the batch has begun.
	ids []store.ID
	// number counts the topic's batches in the order in which they began, from 1.
	number uint64
	// tick is that of the freshness clock when it began.
	tick uint64

	done    chan struct{}
	entries map[store.ID]*entry
	err     error
}

// A batcher gathers the misses of one topic into batches. A lone miss is loaded at
// once, and those that come meanwhile are loaded together as soon as that has ended. So
// the busier the server, the larger its batches. Timers only stop the wait for a slow load.
type batcher struct {
	topic Topic
	fresh *freshness

	mu sync.Mutex
	// open is the batch that takes in new misses, and last is the one before it, until that ends.
	open, last *batch
	begun      uint64
	// loading has, for each ID, the newest unfinished batch that has it.
	loading map[store.ID]*batch
}

// A need is what one request is missing.
type need struct {
	// id is what it asked for, and ids, which are sorted, also have what it expects.
	id  store.ID
	ids []store.ID
	// serves says whether an entry for id is current enough.
	serves func(*entry) bool
	load   batchLoad
}

// A batchLoad returns an entry, with the tick, for every one of the IDs.
type batchLoad func(ctx context.Context, ids []store.ID, tick uint64) (map[store.ID]*entry, error)

// fetch returns entries for n.id and perhaps other IDs. They come from a load that
// began after the call, or else there is just the one for n.id, and it is current.
func (q *batcher) fetch(ctx context.Context, n need) (map[store.ID]*entry, error) {
	q.mu.Lock()
	begunBefore := q.begun
	q.mu.Unlock()

	alone := len(n.ids) > maxSharedIDs
	for {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		b := q.join(n, alone)
		switch {
		case !q.await(ctx, b, n), b.err != nil && q.hasOthers(b, n):
			// Somebody else's ID may be what makes the batch slow, or fail.
			alone = true
		case b.number > begunBefore:
			return b.entries, b.err
		case b.err == nil && b.entries[n.id].exists && n.serves(b.entries[n.id]):
			// No event need announce a new row, so an older load cannot show that there is none.
			return map[store.ID]*entry{n.id: b.entries[n.id]}, nil
		}
	}
}

// join returns a batch that has n.id: one that is loading it already, the open one, or a new one.
func (q *batcher) join(n need, alone bool) *batch {
	q.mu.Lock()
	defer q.mu.Unlock()
	if b := q.loading[n.id]; b != nil && b != q.open && (!alone || slices.Equal(b.ids, n.ids)) {
		knownStale := b.number != 0 && !n.serves(&entry{tick: b.tick, dependsOn: []stripe{q.fresh.stripe(q.topic.Key(n.id))}})
		if !knownStale {
			return b
		}
	}
	b := q.open
	if b == nil || alone {
		b = &batch{done: make(chan struct{})}
		var before *batch
		if !alone {
			q.open, before = b, q.last
		}
		go q.run(b, before, n.load)
	}
	for _, id := range n.ids {
		if q.loading[id] != b {
			q.loading[id] = b
			b.ids = append(b.ids, id)
		}
	}
	return b
}

// await reports whether the batch has ended. It gives up when the request does, or
// when it has lost patience with a batch that is not for this need alone.
func (q *batcher) await(ctx context.Context, b *batch, n need) bool {
	timer := time.NewTimer(patience)
	defer timer.Stop()
	for {
		select {
		case <-b.done:
			return true
		case <-ctx.Done():
			return false
		case <-timer.C:
			if q.hasOthers(b, n) {
				return false
			}
		}
	}
}

// hasOthers reports whether the batch has an ID that is no part of the need.
func (q *batcher) hasOthers(b *batch, n need) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return slices.ContainsFunc(b.ids, func(id store.ID) bool {
		_, needed := slices.BinarySearch(n.ids, id)
		return !needed
	})
}

// run loads a batch, after the one before it if there is one.
func (q *batcher) run(b, before *batch, load batchLoad) {
	if before != nil {
		select {
		case <-before.done:
		case <-time.After(turn):
		}
	}
	// Requests that are ready to run get to join too.
	runtime.Gosched()
	q.begin(b)
	defer q.end(b)
	defer func() {
		if cause := recover(); cause != nil { // It would end the process, and not just a request.
			b.err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	// A batch outlives any one request, so it cannot borrow a context.
	ctx, cancel := context.WithTimeout(context.Background(), batchTimeout)
	defer cancel()
	b.entries, b.err = load(ctx, b.ids, b.tick)
}

func (q *batcher) begin(b *batch) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.open == b {
		q.open, q.last = nil, b
	}
	q.begun++
	b.number, b.tick = q.begun, q.fresh.tick.Load()
}

func (q *batcher) end(b *batch) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, id := range b.ids {
		if q.loading[id] == b {
			delete(q.loading, id)
		}
	}
	if q.last == b {
		q.last = nil
	}
	close(b.done)
}
