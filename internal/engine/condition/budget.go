package condition

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"

	"github.com/kith-server/kith/internal/base/fault"
)

// Limits are the size of a Budget, in steps.
type Limits struct {
	// Pool is for whatever a Session spends beyond its allowance.
	Pool int
	// Total bounds the pool and all the allowances together.
	Total int
}

// The limits of a request, and of one attempt at a write, for which others may be waiting.
var (
	RequestLimits = Limits{Pool: 4_000_000, Total: 60_000_000}
	WriteLimits   = Limits{Pool: 750_000, Total: 1_000_000}
)

const (
	// allowance is what each Session may spend without drawing on the pool. So a
	// list of any length can ask a few cheap conditions about each of its items,
	// even after some other tree's costly ones have emptied the pool.
	allowance = 1000
	// recallSteps is the cost of an answer that is remembered.
	recallSteps   = 1
	maxSituations = 16
)

var errCutShort = errors.New("the budget for conditions is spent")

// A Budget bounds the work that one request, or one write, spends on conditions.
// It is safe for concurrent use.
//
// A condition that it cannot pay for fails, and so allows nothing. The "no" that
// follows may be wrong, so whoever hands out an answer or commits a write must
// first call [Budget.Check].
type Budget struct {
	ctx    context.Context
	limits Limits
	// cutShort says that some condition has gone unanswered.
	cutShort atomic.Bool

	mu            sync.Mutex
	pooled, total int
	// overdrawn are the trees that have run out, and get nothing more.
	overdrawn map[string]bool
	// situations are the inputs that were last asked about, the latest first.
	situations []*situation
	roleReads  map[roleRead]bool
}

// Open sets a budget's limits. It pays for nothing once the context has ended.
func (b *Budget) Open(ctx context.Context, limits Limits) { b.ctx, b.limits = ctx, limits }

// Refill makes a budget as good as new.
func (b *Budget) Refill() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.pooled, b.total = 0, 0
	b.overdrawn, b.situations, b.roleReads = nil, nil, nil
	b.cutShort.Store(false)
}

// Check returns the outcome of some work, unless a condition has gone unanswered.
// Then it returns LIMIT_EXCEEDED, or the context's error if that has ended.
func (b *Budget) Check(outcome error) error {
	switch {
	case !b.cutShort.Load():
		return outcome
	case b.ctx.Err() != nil:
		return b.ctx.Err()
	}
	return fault.New(fault.LimitExceeded,
		"The conditions of the roles and policies there take too much work for one request. Ask for less at a time, or have an Owner simplify them.")
}

// Apart runs work whose answer stands alone. If a condition goes unanswered in
// it, refusal is what Check would say, and later checks are not affected.
func (b *Budget) Apart(work func()) (refusal error) {
	before := b.cutShort.Swap(false)
	defer b.cutShort.Store(before)
	work()
	return b.Check(nil)
}
