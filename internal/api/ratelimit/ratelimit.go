// Package ratelimit counts what callers do, in bounded memory, in one process.
//
// A [Limiter] gives each key an allowance, and [Proxies] finds the address that a
// request came from. The limits themselves are set in package server.
package ratelimit

import (
	"sync/atomic"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/kith-server/kith/internal/base/fault"
)

// maxKeys bounds a limiter. Beyond it the least active keys are forgotten, so a
// flood of new ones does not free a busy one.
const maxKeys = 50_000

// A Limiter allows each key a number of units at once, and gives them back
// evenly over a period. It is safe for concurrent use.
type Limiter struct {
	what   string
	units  int
	period time.Duration
	clock  func() time.Time
	// fullAt holds, in nanoseconds since 1970, when each key's allowance is whole again.
	fullAt *otter.Cache[string, *atomic.Int64]
}

// New returns a limiter. What names the units, after the words "Too many".
func New(what string, units int, period time.Duration, clock func() time.Time) *Limiter {
	return &Limiter{
		what: what, units: units, period: period, clock: clock,
		fullAt: otter.Must(&otter.Options[string, *atomic.Int64]{MaximumSize: maxKeys}),
	}
}

// Take spends n units, or none if the key has fewer: then it is RATE_LIMITED,
// with the seconds to wait as retryAfter. More than the whole allowance costs
// the whole allowance.
func (l *Limiter) Take(key string, n int) error { return l.Borrow(key, min(n, l.units), 0) }

// Borrow is Take that spends more units beyond the n, into debt if need be.
func (l *Limiter) Borrow(key string, n, more int) error {
	fullAt, now := l.entry(key), l.clock().UnixNano()
	for {
		before := fullAt.Load()
		after := max(before, now) + l.cost(n)
		if wait := time.Duration(after-now) - l.period; wait > 0 {
			return fault.TooSoon(wait, "Too many %s.", l.what)
		}
		if fullAt.CompareAndSwap(before, after+l.cost(more)) {
			return nil
		}
	}
}

// Adjust corrects a Take once its true cost is known: it spends n more units,
// into debt if need be, or gives them back if n is negative.
func (l *Limiter) Adjust(key string, n int) { l.entry(key).Add(l.cost(n)) }

func (l *Limiter) cost(n int) int64 { return int64(n) * (int64(l.period) / int64(l.units)) }

func (l *Limiter) entry(key string) *atomic.Int64 {
	entry, found := l.fullAt.GetIfPresent(key)
	if !found {
		entry, _ = l.fullAt.SetIfAbsent(key, new(atomic.Int64))
	}
	return entry
}
