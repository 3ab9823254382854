package signin

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"github.com/kith-server/kith/internal/store"
)

const (
	// refreshAfter is also how long a key that the provider has withdrawn may still be trusted.
	refreshAfter = 10 * time.Minute
	// After a failure the next fetch comes soon, and sooner if there is nothing to serve meanwhile.
	retryAfter, urgentRetryAfter = 30 * time.Second, 2 * time.Second
	// patience is how long a request waits for a fetch, when the last answer is still good to use.
	patience = 2 * time.Second

	forever time.Duration = 0
)

// A remembered value is something that the provider publishes. It is fetched again
// from time to time, and while that fails the last answer serves for the rest of its life.
type remembered[T any] struct {
	fetch func(context.Context) (T, error)
	life  time.Duration
	now   func() store.Instant
	log   *slog.Logger
	// pace bounds the fetches, since anyone can cause one with a forged token.
	pace *rate.Limiter

	mu               sync.Mutex
	value            T
	fetchedAt, dueAt store.Instant
	// failure is why the last fetch failed, if it did.
	failure error
	// running is the fetch in hand, which all who wait share.
	running *fetching
}

type fetching struct {
	// done closes when the fetch ends. overdue closes then too, or once patience has run out.
	done    chan struct{}
	overdue <-chan struct{}
	err     error
}

func remember[T any](of *provider, life time.Duration, fetch func(context.Context) (T, error)) *remembered[T] {
	return &remembered[T]{fetch: fetch, life: life, now: of.engine.Now, log: of.log, pace: rate.NewLimiter(1, 10)}
}

// get returns the value, fetched again if that is due, or UNAVAILABLE if none may serve.
func (r *remembered[T]) get(ctx context.Context) (none T, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.now() >= r.dueAt {
		f := r.start()
		until := f.overdue
		if !r.serves() {
			until = f.done
		}
		if err := r.await(ctx, until); err != nil {
			return none, err
		}
	}
	if !r.serves() {
		return none, providerDown()
	}
	return r.value, nil
}

// fresh returns the value as the provider has it now, or UNAVAILABLE.
func (r *remembered[T]) fresh(ctx context.Context) (none T, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	f := r.start()
	if r.await(ctx, f.done) != nil || f.err != nil {
		return none, providerDown()
	}
	return r.value, nil
}

// last returns the last answer, however old.
func (r *remembered[T]) last() T {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.value
}

// lastFailure returns why the last fetch failed, or nil.
func (r *remembered[T]) lastFailure() error {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.failure
}

// serves reports whether there is an answer that is still within its life. The caller holds the lock.
func (r *remembered[T]) serves() bool {
	return r.fetchedAt != 0 && (r.life == forever || r.now() < r.fetchedAt.Add(r.life))
}

// await lets go of the caller's lock while it waits.
func (r *remembered[T]) await(ctx context.Context, until <-chan struct{}) error {
	r.mu.Unlock()
	defer r.mu.Lock()
	select {
	case <-until:
		return nil
	case <-ctx.Done():
		return providerDown()
	}
}

// start returns the fetch in hand, and begins one if there is none. It outlasts the
// request that began it. The caller holds the lock.
func (r *remembered[T]) start() *fetching {
	if r.running != nil {
		return r.running
	}
	waiting, stopWaiting := context.WithTimeout(context.Background(), patience)
	f := &fetching{done: make(chan struct{}), overdue: waiting.Done()}
	r.running = f
	go func() {
		defer stopWaiting()
		defer close(f.done)
		time.Sleep(r.pace.Reserve().Delay())
		var value T
		value, f.err = r.fetch(context.Background())
		r.finish(value, f.err)
	}()
	return f
}

func (r *remembered[T]) finish(value T, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.running, r.failure = nil, err
	switch now := r.now(); {
	case err == nil:
		r.value, r.fetchedAt, r.dueAt = value, now, now.Add(refreshAfter)
	case r.serves():
		r.log.Warn("cannot use the sign-in provider, so what it said last goes on serving", "since", r.fetchedAt.Time(), "error", err)
		r.dueAt = now.Add(retryAfter)
	default:
		r.log.Warn("cannot use the sign-in provider", "error", err)
		r.dueAt = now.Add(urgentRetryAfter)
	}
}
