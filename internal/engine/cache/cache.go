// Package cache keeps facts in memory, and never serves one that is stale.
//
// A request first calls [Cache.Refresh], which reads the end of the event log
// and marks whatever the new events changed. It then reads through a [Reader] of
// its own, by way of a [Loader] for each sort of fact. A list says which IDs it
// is about to need, and the first miss loads them all in one statement, along
// with whatever other requests are missing at that moment; see batch.go.
//
// The package knows no fact: package facts defines those that are shared.
package cache

import (
	"context"
	"sync/atomic"

	"github.com/maypok86/otter/v2"

	"github.com/kith-server/kith/internal/store"
)

// DefaultBytes is the size of the cache unless one is given.
const DefaultBytes = 128 << 20

// A Cache holds the facts that one process's requests share.
type Cache struct {
	// Hits and Misses count the look-ups of shared facts.
	Hits, Misses atomic.Int64

	store   *store.Store
	entries *otter.Cache[Key, *entry]
	fresh   *freshness
	// batchers load what is missing, one for each shared topic.
	batchers [sharedTopics]batcher
}

// New returns an empty cache, whose estimated size stays within maxBytes.
func New(s *store.Store, maxBytes uint64) *Cache {
	c := &Cache{
		store: s,
		fresh: newFreshness(s),
		entries: otter.Must(&otter.Options[Key, *entry]{
			MaximumWeight: maxBytes,
			Weigher:       func(_ Key, e *entry) uint32 { return e.bytes },
		}),
	}
	for topic := range sharedTopics {
		c.batchers[topic] = batcher{topic: topic, fresh: c.fresh, loading: map[store.ID]*batch{}}
	}
	return c
}

// Filled returns the share of the cache that is in use, from 0 to 1.
func (c *Cache) Filled() float64 {
	return float64(c.entries.WeightedSize()) / float64(c.entries.GetMaximum())
}

// Refresh returns the end of the log, once every change that was committed
// before the call has been marked.
func (c *Cache) Refresh(ctx context.Context) (store.Head, error) { return c.fresh.refresh(ctx) }

// Seen returns an end of the log up to which every change has been marked.
func (c *Cache) Seen() store.Head { return c.fresh.lastSeen() }

// Follow is the [store.Follow] of this process's writes. It marks what they find
// or make changed, which spares the next request from reading those events.
func (c *Cache) Follow(from, to store.Head, events []*store.Event) { c.fresh.advance(from, to, events) }

// An entry is a fact as it was loaded. Its value is shared, and never changed.
type entry struct {
	value     any
	dependsOn []stripe
	// tick is that of the freshness clock, from before the load began.
	tick uint64
	// eventsBefore is how many uncommitted changes the write could see that loaded it, if one did.
	eventsBefore int
	bytes        uint32
	// exists is false if the ID named nothing. Only a reader keeps such an entry.
	exists bool
	// room spares dependsOn an allocation of its own.
	room [5]stripe
}

// entryBytes, like each loader's estimate, is a little over what a heap profile shows.
const entryBytes = 180
