package engine

import (
	"context"
	"sync/atomic"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/condition"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A View is one caller's window on the facts, for one request or one write. A
// request's is safe for concurrent use.
type View struct {
	// Facts finds actors, places and trees. It checks no privilege.
	Facts facts.Reader
	// Cache is for an area's own loaders, and for cache.Remember.
	Cache *cache.Reader
	// Conditions bounds the work that the view spends on conditions.
	Conditions condition.Budget
	// ReadOnly is set for a query or a subscription, under which no write may begin.
	ReadOnly bool

	engine *Engine
	ctx    context.Context
	caller callers.Caller
	now    atomic.Int64
	seq    atomic.Int64
	// reader is what Cache points to, which spares each request an allocation.
	reader cache.Reader
}

type viewKey struct{}

// From returns the view that Begin or System put in the context. It panics
// without one, since nothing may be decided before the freshness check.
func From(ctx context.Context) *View {
	v, ok := Find(ctx)
	if !ok {
		panic("engine: the context has no view")
	}
	return v
}

// Find is From for code that may run before a request has begun.
func Find(ctx context.Context) (*View, bool) {
	v, ok := ctx.Value(viewKey{}).(*View)
	return v, ok
}

func (e *Engine) newView(ctx context.Context, caller callers.Caller, tx *store.Tx) *View {
	v := &View{engine: e, caller: caller}
	v.ctx = context.WithValue(ctx, viewKey{}, v)
	v.reader = e.Cache.Reader(v.ctx, tx)
	v.Cache = &v.reader
	v.Facts = facts.NewReader(v.Cache)
	if tx == nil {
		v.Conditions.Open(ctx, condition.RequestLimits)
	} else {
		v.Conditions.Open(ctx, condition.WriteLimits)
	}
	return v
}

// Renew makes a view as fresh as a new one, and checks its caller again. A
// subscription calls it before each event.
func (v *View) Renew() error {
	head, err := v.engine.Cache.Refresh(v.ctx)
	if err != nil {
		return Unavailable(err)
	}
	v.moveTo(head)
	v.Conditions.Refill()
	if err := callers.Verify(&v.caller, v.Cache, v.Now()); err != nil {
		return err
	}
	v.engine.Uses.Note(v.caller, v.Now())
	return nil
}

// BeginWrite returns the view of a write that the context's caller has
// just begun, and checks that caller again inside it. It is for package write.
func (e *Engine) BeginWrite(ctx context.Context, tx *store.Tx) (*View, error) {
	v := e.newView(ctx, From(ctx).caller, tx)
	v.moveTo(tx.Before)
	return v, callers.Verify(&v.caller, v.Cache, v.Now())
}

// EndWrite has the context's view reflect a write that has committed. It is for package write.
func (e *Engine) EndWrite(ctx context.Context) { From(ctx).moveTo(e.Cache.Seen()) }

// moveTo moves the view on to the present, and drops what it has remembered.
func (v *View) moveTo(head store.Head) {
	v.now.Store(int64(v.engine.Now()))
	v.seq.Store(head.Seq)
	v.Cache.Forget()
}

// Context returns a context that carries this view.
func (v *View) Context() context.Context { return v.ctx }

// Caller says who the view is for.
func (v *View) Caller() callers.Caller { return v.caller }

// Viewer returns the caller's actor, which is anonymous for the system too.
func (v *View) Viewer() (*facts.Actor, error) { return v.caller.Actor(v.Facts) }

// Now is the instant at which the view judges time limits.
func (v *View) Now() store.Instant { return store.Instant(v.now.Load()) }

// Seq is the number of the last event that the view is sure to reflect.
func (v *View) Seq() int64 { return v.seq.Load() }

// DB starts a query: in the transaction, if this is the view of one.
func (v *View) DB() *gorm.DB { return v.Cache.DB() }

// Decisions returns the record in which package decide notes its answers.
func (v *View) Decisions() *Decisions { return &v.engine.Decisions }

// RequireFuture refuses a time that is set and has already come.
func (v *View) RequireFuture(field string, at store.Instant) error {
	if at.Passed(v.Now()) {
		return fault.Input(field, "%s is in the past. Give a later time, or leave it out.", field)
	}
	return nil
}
