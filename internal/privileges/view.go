package privileges

import (
	"context"
	"sync"
	"sync/atomic"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/store"
)

// A View is one caller's window on the facts, for one request. It is safe for
// concurrent use.
type View struct {
	engine *Engine
	ctx    context.Context
	caller Caller
	now    atomic.Int64
	seq    atomic.Int64
	// write is set in the view of a transaction.
	write *writeLog

	mu       sync.Mutex
	loaded   map[key]*entry
	expected map[topic][]store.ID
	memos    map[any]*memo
}

type viewKey struct{}

// From returns the view that Begin or System put in the context. It panics
// without one, since nothing may be decided before the freshness check.
func From(ctx context.Context) *View {
	v, ok := Find(ctx)
	if !ok {
		panic("privileges: the context has no view")
	}
	return v
}

// Find is From for code that may run before a request has begun.
func Find(ctx context.Context) (*View, bool) {
	v, ok := ctx.Value(viewKey{}).(*View)
	return v, ok
}

func (e *Engine) newView(ctx context.Context, caller Caller) *View {
	v := &View{engine: e, caller: caller}
	v.ctx = context.WithValue(ctx, viewKey{}, v)
	return v
}

// Renew makes a view as fresh as a new one, and checks its caller again. A
// subscription calls it before each event.
func (v *View) Renew() error {
	head, err := v.engine.fresh.refresh(v.ctx)
	if err != nil {
		return Unavailable(err)
	}
	v.forget(head)
	return v.authenticate()
}

// Unavailable is the refusal for when the database cannot be read. The cause is
// for the log, and never reaches the caller.
func Unavailable(cause error) error {
	refusal := fault.New(fault.Unavailable, "Kith cannot reach its database just now. Try again in a moment.")
	refusal.Cause = cause
	return refusal
}

// forget moves the view on to the present, and drops what it has remembered.
func (v *View) forget(head store.Head) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.now.Store(int64(v.engine.Now()))
	v.seq.Store(head.Seq)
	v.loaded, v.expected, v.memos = nil, nil, nil
}

// Context returns a context that carries this view.
func (v *View) Context() context.Context { return v.ctx }

// Now is the instant at which the view judges time limits.
func (v *View) Now() store.Instant { return store.Instant(v.now.Load()) }

// Seq is the number of the last event that the view is sure to reflect.
func (v *View) Seq() int64 { return v.seq.Load() }

// DB starts a query: in the transaction if this is the view of one.
func (v *View) DB() *gorm.DB {
	if v.write != nil {
		return v.write.DB
	}
	return v.engine.store.Read(v.ctx)
}

// Future refuses a time that is set and has already come.
func (v *View) Future(field string, at store.Instant) error {
	if at.Passed(v.Now()) {
		return fault.Input(field, "%s is in the past. Give a later time, or leave it out.", field)
	}
	return nil
}

type memo struct {
	once  sync.Once
	value any
	err   error
}

// Remember runs load once for each key, until the view's next write or renewal.
// It spares a list from repeating one query for every item. As with a context,
// the key should be of the caller's own type. A transaction remembers nothing.
func Remember[T any](v *View, key any, load func() (T, error)) (T, error) {
	if v.write != nil {
		return load()
	}
	v.mu.Lock()
	m := v.memos[key]
	if m == nil {
		if v.memos == nil {
			v.memos = map[any]*memo{}
		}
		m = &memo{}
		v.memos[key] = m
	}
	v.mu.Unlock()
	m.once.Do(func() { m.value, m.err = load() })
	value, _ := m.value.(T)
	return value, m.err
}
