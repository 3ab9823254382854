// Package privileges answers what a caller may do, from facts that are cached
// and never stale.
//
// A request begins by reading the end of the event log and dropping what the
// new events changed. It then holds a [View], through which it loads actors and
// places, and assesses a [Standing]: one actor before one community. A change
// goes through [Engine.Write], whose [Tx] is a view of the transaction itself.
package privileges

import (
	"cmp"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/kith-server/kith/internal/store"
)

// DefaultCacheBytes is the size of the cache unless one is given.
const DefaultCacheBytes = 128 << 20

// Options tune an Engine. The zero value works.
type Options struct {
	// Clock defaults to time.Now.
	Clock func() time.Time
	// CacheBytes bounds the estimated size of the cache.
	CacheBytes uint64
	// DecisionLog, if set, receives every decision.
	DecisionLog *slog.Logger
}

// Stats count what an Engine has done.
type Stats struct {
	CacheHits, CacheMisses atomic.Int64
	// Allowed and Denied count decisions on one action, and Listed those on all privileges at once.
	Allowed, Denied, Listed atomic.Int64
}

// An Engine serves one process's views of one store.
type Engine struct {
	Stats Stats

	store       *store.Store
	clock       func() time.Time
	decisionLog *slog.Logger
	cache       *otter.Cache[key, *entry]
	fresh       *freshness
	reactions   map[store.EventType][]Reaction

	bulkReactions []func(*Tx, []*store.Event) error
}

// New returns an engine with an empty cache.
func New(s *store.Store, options Options) *Engine {
	if options.Clock == nil {
		options.Clock = time.Now
	}
	return &Engine{
		store:       s,
		clock:       options.Clock,
		decisionLog: options.DecisionLog,
		fresh:       newFreshness(s),
		reactions:   map[store.EventType][]Reaction{},
		cache: otter.Must(&otter.Options[key, *entry]{
			MaximumWeight: cmp.Or(options.CacheBytes, DefaultCacheBytes),
			Weigher:       func(_ key, e *entry) uint32 { return e.bytes },
		}),
	}
}

// Store returns the engine's store.
func (e *Engine) Store() *store.Store { return e.store }

// Now reads the engine's clock.
func (e *Engine) Now() store.Instant { return store.At(e.clock()) }
