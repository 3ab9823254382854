// Package engine begins requests. Each gets a [View]: one caller's window on the
// facts, as fresh as the moment at which the request arrived.
//
// The packages below this folder do the rest, each with one job:
//
//	callers  who is calling
//	facts    actors, places and trees, which package cache keeps fresh
//	decide   may they, and may they see it? See decide.Ask
//	ceiling  may they hand that out, and for how long?
//	write    the transaction, its events and the reactions to them
//
// Packages condition and verdict are pure. They judge a permission's condition,
// and whom a community's admission settings let in.
package engine

import (
	"cmp"
	"context"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/store"
)

// Options tune an Engine. The zero value works.
type Options struct {
	// Clock defaults to time.Now.
	Clock func() time.Time
	// CacheBytes bounds the estimated size of the cache.
	CacheBytes uint64
	// DecisionLog, if set, receives every decision.
	DecisionLog *slog.Logger
}

// Decisions is the record of what has been decided.
type Decisions struct {
	// Allowed and Denied count decisions on one action, and Listed those on all privileges at once.
	Allowed, Denied, Listed atomic.Int64
	// Log, if set, receives each of them.
	Log *slog.Logger
}

// An Engine serves one process's views of one store.
type Engine struct {
	Cache     *cache.Cache
	Decisions Decisions
	// Uses are the tokens whose use has yet to be saved.
	Uses callers.Uses
	// Restarts counts the times that a write has met another, and started again.
	Restarts atomic.Int64

	store *store.Store
	clock func() time.Time
}

// New returns an engine with an empty cache.
func New(s *store.Store, options Options) *Engine {
	if options.Clock == nil {
		options.Clock = time.Now
	}
	return &Engine{
		Cache:     cache.New(s, cmp.Or(options.CacheBytes, cache.DefaultBytes)),
		Decisions: Decisions{Log: options.DecisionLog},
		store:     s,
		clock:     options.Clock,
	}
}

// Store returns the engine's store.
func (e *Engine) Store() *store.Store { return e.store }

// Now reads the engine's clock.
func (e *Engine) Now() store.Instant { return store.At(e.clock()) }

// Begin starts a request: it catches up with the log, identifies the caller and
// returns a context with their view. It fails with UNAVAILABLE if the log cannot
// be read, UNAUTHENTICATED for a bad token, and FORBIDDEN for a false admin.
func (e *Engine) Begin(ctx context.Context, credentials callers.Credentials) (context.Context, error) {
	v := e.newView(ctx, credentials.Claim(), nil)
	err := v.Renew()
	if credentials.FromCookie && fault.Is(err, fault.Unauthenticated) {
		return e.Begin(ctx, callers.Credentials{ActFor: credentials.ActFor})
	}
	return v.ctx, err
}

// System is Begin for Kith's own work, which holds every privilege.
func (e *Engine) System(ctx context.Context) (context.Context, error) {
	v := e.newView(ctx, callers.Caller{Admin: true, System: true}, nil)
	return v.ctx, v.Renew()
}

// Unavailable is the refusal for when the database cannot be read. The cause is
// for the log, and never reaches the caller.
func Unavailable(cause error) error {
	refusal := fault.New(fault.Unavailable, "Kith cannot reach its database just now. Try again in a moment.")
	refusal.Cause = cause
	return refusal
}
